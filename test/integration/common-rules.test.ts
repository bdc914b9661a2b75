import { AsyncLocalStorage } from 'node:async_hooks';
import * as restwell from 'restwell';
import { expect, test } from 'vitest';
import { frontMiddleware } from '#support/full-stack';
import { FORM, JSON_TYPE, MULTIPART, multipart, serve } from '#support/http';

test.each([
  ...['hiddenMethod', 'hiddenHeader', 'formBodyForPut', 'jsonBody', 'shallowEtag', 'slashAgnosticRouter'],
  ...['contentNegotiation', 'problemDetails', 'xmlConverter'],
])('%s is a named factory that refuses an unknown option by name', (name) => {
  const factory = Reflect.get(restwell, name);
  expect(factory.name).toBe(name);
  expect(() => factory({ misspelt: true })).toThrow(TypeError);
  expect(() => factory({ misspelt: true })).toThrow(new RegExp(`^${name}: .*misspelt`));
});

test.each([
  ['GET /', {}, undefined],
  ['POST /', FORM, ['a=1&_met', 'hod=PUT&b', '=2']],
  ['POST /', MULTIPART, [multipart(['_header', 'k'])]],
  ['PUT /', JSON_TYPE, ['[1', ']']],
  ['PUT /', { 'content-type': 'text/xml' }, ['<a>1', '</a>']],
])('%#: each middleware calls next once, in its own async context', async (line, headers, body) => {
  const context = new AsyncLocalStorage();
  const calls = [];
  const stack = [...frontMiddleware(), restwell.deepEtag(async () => ({ version: 1 })), restwell.slashAgnosticRouter()];
  const watched = stack.map((middleware) => (req, res, next) => {
    context.run(middleware.name, middleware, req, res, (error) => next(calls.push(context.getStore()) && error));
  });
  const send = await serve(...watched, (req, res) =>
    req.readableEnded ? res.end() : req.resume().on('end', () => res.end()),
  );
  expect((await send(line, { headers, body })).status).toBe(200);
  expect(calls).toEqual(stack.map(({ name }) => name));
});
