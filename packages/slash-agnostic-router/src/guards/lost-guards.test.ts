import express from 'express';
import { expect, test } from 'vitest';
import { serve } from '#support/http';
import { warnings } from '#support/warnings';
import { slashAgnosticRouter } from '../index.ts';

const auth = (_req, _res, next) => next();
const wrapped = (...args) => auth(...args);
const end = (_req) => ({});
const oldStyle = function () {
  // biome-ignore lint/complexity/noArguments: as in the wrappers that older packages make.
  return auth(...arguments);
};

function declare(...routes) {
  const emitted = warnings();
  const api = slashAgnosticRouter();
  for (const [line, ...handlers] of routes) api[line.split(' ')[0]](line.split(' ')[1], ...handlers);
  return emitted;
}

test('one warning names both routes and shows the use to write', () => {
  const emitted = declare(['all /admin/*rest', auth], ['get /admin/users', end], ['get /admin/logs', end]);
  expect(emitted).toEqual([
    expect.stringMatching(/ALL \/admin\/\*rest .* GET \/admin\/users.* router\.resource\('\/admin'\)\.use\(guard\)/),
  ]);
});

test.each([
  ['all /a', auth, 'get /a'],
  ['all /a/:id', auth, 'delete /a/:name'],
  ['all /{*rest}', wrapped, 'post /a'],
  ['all /*rest', oldStyle, 'get /a/:id'],
  ['get /a/*rest', auth, 'get /a/b'],
  ['all /a{/*rest}', auth, 'get /a'],
])('%s is reported as skipped: %#', (earlier, handler, later) => {
  expect(declare([earlier, handler], [later, end])).toHaveLength(1);
});

test.each([
  ['a catch-all declared last', ['get /a', end], ['all /*rest', auth]],
  ['a parameter beside a literal', ['get /:id', auth], ['get /new', end]],
  ['a wildcard that responds', ['all /*rest', auth, (_req, res) => res.end()], ['get /a', end]],
  ['another method', ['get /*rest', auth], ['put /a', end]],
  ['another path', ['all /admin/*rest', auth], ['get /users/a', end]],
  ['a route that is less specific', ['all /a/b', auth], ['get /a/:id', end]],
])('%s gives no warning', (_name, ...routes) => {
  expect(declare(...routes)).toEqual([]);
});

test("a parent's route is compared with a mounted one, and a child's pair is reported once", () => {
  const emitted = warnings();
  slashAgnosticRouter().all('/x/*rest', auth).use('/x', slashAgnosticRouter().get('/a', end));
  const child = slashAgnosticRouter().all('/b', auth).get('/b', end);
  slashAgnosticRouter().use('/v1', child).use('/v2', child);
  expect(emitted).toEqual([expect.stringContaining('GET /x/a'), expect.stringContaining('GET /b')]);
});

test('an express.Router or an app in use warns, and a middleware does not', () => {
  const emitted = warnings();
  slashAgnosticRouter().use(express.Router(), auth).resource('/a').use([express()], express.json());
  expect(emitted).toEqual([
    expect.stringContaining('use() on / was given an express.Router'),
    expect.stringContaining('use() on /a was given an Express app'),
  ]);
});

test("one resource's error handlers run in the order declared, and the innermost resource's first", async () => {
  const add = (name) => (error, _req, _res, next) => next(new Error(error.message + name));
  const api = slashAgnosticRouter().use(add('4')).use(add('5'));
  api.resource('/a').use(add('1'), add('2')).use(add('3'));
  api.get('/a', (_req) => Promise.reject(new Error('0')));
  expect((await (await serve(api))('GET /a')).json.message).toBe('012345');
});

test('an all that passes the request on hides neither the 405 nor the response to OPTIONS', async () => {
  const send = await serve(slashAgnosticRouter().get('/a', end).all('/*rest', auth));
  expect(await send('PUT /a')).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD, OPTIONS' } });
  expect(await send('OPTIONS /a')).toMatchObject({ status: 204, headers: { allow: 'GET, HEAD, OPTIONS' } });
  expect((await send('PUT /other')).status).toBe(404);
});
