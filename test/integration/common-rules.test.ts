import { AsyncLocalStorage } from 'node:async_hooks';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import * as restwell from 'restwell';
import { expect, test } from 'vitest';
import { frontMiddleware } from '#support/full-stack';
import { FORM, JSON_TYPE, MULTIPART, multipart, serve } from '#support/http';

test.each([
  ...['hiddenMethod', 'hiddenHeader', 'formBodyForPut', 'jsonBody', 'shallowEtag', 'slashAgnosticRouter'],
  ...['contentNegotiation', 'problemDetails', 'xmlConverter', 'multipartBody'],
])('%s is a named factory that rejects an unknown option by name', (name) => {
  const factory = Reflect.get(restwell, name);
  expect(factory.name).toBe(name);
  expect(() => factory({ misspelt: true })).toThrow(TypeError);
  expect(() => factory({ misspelt: true })).toThrow(new RegExp(`^${name}: .*misspelt`));
});

test('patchBody is a named factory that rejects any option by name', () => {
  expect(restwell.patchBody.name).toBe('patchBody');
  expect(() => restwell.patchBody(() => ({}), { misspelt: true })).toThrow(/^patchBody: .*misspelt/);
});

const MERGE = { 'content-type': 'application/merge-patch+json' };
const XML = { 'content-type': 'text/xml' };

/** Serves the middlewares, each in a context of its name, and gives the context of each call of `next`. */
async function contextsOf(stack, line, request) {
  const context = new AsyncLocalStorage();
  const calls = [];
  const watched = stack.map((middleware) => (req, res, next) => {
    context.run(middleware.name, middleware, req, res, (error) => next(calls.push(context.getStore()) && error));
  });
  const send = await serve(...watched, (req, res) =>
    req.readableEnded ? res.end() : req.resume().on('end', () => res.end()),
  );
  return { status: (await send(line, request)).status, calls };
}

test.each([
  ['GET /', {}, undefined],
  ['POST /', FORM, ['a=1&_met', 'hod=PUT&b', '=2']],
  ['POST /', MULTIPART, [multipart(['_header', 'k'])]],
  ['PUT /', JSON_TYPE, ['[1', ']']],
  ['PUT /', XML, ['<a>1', '</a>']],
])('%#: each middleware calls next once, in its own async context', async (line, headers, body) => {
  const last = [
    restwell.multipartBody(),
    restwell.deepEtag(async () => ({ version: 1 })),
    restwell.slashAgnosticRouter(),
  ];
  const stack = [...frontMiddleware(), ...last];
  expect(await contextsOf(stack, line, { headers, body })).toEqual({
    status: 200,
    calls: stack.map(({ name }) => name),
  });
});

test.each([
  ['patchBody', restwell.patchBody(() => ({})), MERGE, ['{', '}'], 200],
  ['patchBody', restwell.patchBody(async () => ({})), MERGE, ['{', '}'], 200],
  ['patchBody', restwell.patchBody(async () => undefined), MERGE, ['{', '}'], 404],
  [
    'multipartBody',
    restwell.multipartBody({ fileLimit: 0 }),
    MULTIPART,
    [multipart(['f', Buffer.from('x')]), ' '],
    413,
  ],
])('%s calls next once, in its own async context (%#)', async (name, middleware, headers, body, status) => {
  expect(await contextsOf([middleware], 'PATCH /', { headers, body })).toEqual({ status, calls: [name] });
});

function failToRead() {
  throw new Error('That cannot be read.');
}
const negotiation = (options) =>
  restwell.contentNegotiation({ converters: [restwell.jsonConverter(), restwell.xmlConverter()], ...options });

test.each([
  ['jsonBody', restwell.jsonBody(), JSON_TYPE, '{"secret":'],
  ['a strict jsonBody', restwell.jsonBody({ strict: true }), JSON_TYPE, '"secret"'],
  ["a user's converter", negotiation({ converters: [{ mediaTypes: ['text/xml'], read: failToRead }] }), XML, 'secret'],
  ['xmlConverter', negotiation(), XML, '<p>secret'],
  ['multipartBody', restwell.multipartBody(), MULTIPART, '--cut-here\r\nsecret'],
  ['patchBody', restwell.patchBody(() => ({})), MERGE, '{"secret":'],
])(
  'a parse error of %s is a SyntaxError with the body, which a log does not show',
  async (_name, reader, headers, body) => {
    // The handler that apps have for body-parser.
    const send = await serve(reader, (error, _req, res, next) => {
      if (!(error instanceof SyntaxError && error.status === 400 && 'body' in error)) return next(error);
      res.json({ type: error.type, body: error.body, logged: inspect(error) });
    });
    const { json } = await send('PATCH /', { headers, body });
    expect(json).toEqual({ type: 'entity.parse.failed', body, logged: expect.not.stringContaining('secret') });
  },
);

test.each([
  ['jsonBody', restwell.jsonBody, JSON_TYPE, (text) => `{"a":"${text}"}`],
  ['formBodyForPut', restwell.formBodyForPut, FORM, (text) => `a=${text}`],
  ['multipartBody', restwell.multipartBody, MULTIPART, (text) => multipart(['a', text])],
  ['contentNegotiation', negotiation, XML, (text) => `<p><a>${text}</a></p>`],
])('%s takes Infinity for its limit, also on a compressed body', async (_name, factory, type, bodyOf) => {
  const send = await serve(factory({ limit: Infinity }), (req, res) => res.json(req.body.a.length));
  const headers = { ...type, 'content-encoding': 'gzip' };
  expect((await send('PUT /', { headers, body: gzipSync(bodyOf('x'.repeat(1_100_000))) })).json).toBe(1_100_000);
});

test('the peeks and shallowEtag take Infinity for their limit', async () => {
  const limit = Infinity;
  const front = [restwell.hiddenHeader({ limit }), restwell.hiddenMethod({ limit }), restwell.shallowEtag({ limit })];
  const send = await serve(...front, (req, res) => req.resume().on('end', () => res.end(req.method)));
  const response = await send('POST /', { headers: FORM, body: `a=${'x'.repeat(1_100_000)}&_method=PUT` });
  expect(response.text).toBe('PUT');
});
