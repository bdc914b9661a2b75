import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { serve } from '#support/http';
import { warnings } from '#support/warnings';
import { int, reply, slashAgnosticRouter } from '../index.ts';

const input = (req) => req.input;
const httpError = (status) => Object.assign(new Error('rejected'), { status });

test('the awaited result is in req.input for the returned resource and below it, and for no other route', async () => {
  const api = slashAgnosticRouter();
  const item = api.resource('/:id');
  const loaded = item.load('row', (req) => tick({ id: req.params.id }));
  loaded.get(input).resource('/below').get(input);
  item.put(input).get('/beside', input);
  const send = await serve(api);
  expect((await send('GET /7')).json.row).toEqual({ id: '7' });
  expect((await send('GET /8/below')).json.row).toEqual({ id: '8' });
  expect((await send('PUT /7')).json).not.toHaveProperty('row');
  expect((await send('GET /7/beside')).json).not.toHaveProperty('row');
});

test.each([
  [undefined, 404],
  [null, 404],
  [false, 404],
  [0, 200],
  ['', 200],
])('a result of %j gives %i, and passes where the loader is optional', async (value, status) => {
  const api = slashAgnosticRouter();
  api.load('row', async () => value).put('/needed', input);
  api.load('row', () => value, { optional: true }).put('/optional', input);
  const send = await serve(api);
  const response = await send('PUT /needed');
  expect([response.status, response.json.type]).toEqual([status, status === 404 ? 'resource.not.found' : undefined]);
  const optional = await send('PUT /optional');
  expect([optional.status, optional.json.row]).toEqual([200, value]);
});

test.each([
  [
    'throws',
    () => {
      throw httpError(401);
    },
  ],
  ['rejects', () => Promise.reject(httpError(401))],
  ['responds', (_req, res) => void res.status(401).end()],
  ['responds late', (_req, res) => tick().then(() => res.sendStatus(401))],
  ['returns a reply', () => reply(401)],
])('a loader that %s ends the request', async (_name, loader) => {
  let ran = false;
  const api = slashAgnosticRouter();
  api.load('user', loader, { optional: true }).get((_req) => {
    ran = true;
  });
  expect((await (await serve(api))('GET /')).status).toBe(401);
  expect(ran).toBe(false);
});

test('loaders run after all use handlers and in the order of the chain, each with its own path parameters', async () => {
  const seen = [];
  const note = (name) => (req) => seen.push([name, req.params]);
  const api = slashAgnosticRouter();
  const task = api.resource('/:project').load('a', note('a')).resource('/:task').load('b', note('b'));
  task.get('/:part', note('route'));
  api.resource('/:p/:t').use((req, _res, next) => next(void note('use')(req)));
  await (await serve(api))('GET /x/y/z');
  expect(seen).toEqual([
    ['use', { p: 'x', t: 'y' }],
    ['a', { project: 'x' }],
    ['b', { project: 'x', task: 'y' }],
    ['route', { project: 'x', task: 'y', part: 'z' }],
  ]);
});

test("across next('route') a loader runs again only if its path parameters differ", async () => {
  const loads = [];
  const pass = (_req, _res, next) => next('route');
  const child = slashAgnosticRouter();
  child.get('/b', pass).get('/:last', input);
  const api = slashAgnosticRouter();
  const loaded = api.load('user', () => loads.push('user'));
  loaded
    .resource('/same/:id')
    .load('row', (req) => loads.push(req.params.id))
    .use(child);
  const moving = loaded.resource('/other{/:id}').load('row', (req) => loads.push(req.params.id ?? 'none'));
  moving.get('/b', pass).get('/:x/:y', input);
  const send = await serve(api);
  expect((await send('GET /same/a/b')).json).toMatchObject({ user: 1, row: 2 });
  expect(loads.splice(0)).toEqual(['user', 'a']);
  expect((await send('GET /other/a/b')).status).toBe(200);
  expect(loads.toSorted()).toEqual(['a', 'none', 'user']);
});

test('input that is declared before a loader is validated before it, and the rest after', async () => {
  const api = slashAgnosticRouter();
  api
    .load('user', (req) => req.headers.authorization ?? Promise.reject(httpError(401)))
    .resource('/:id', { params: { id: int() } })
    .load('row', (req) => req.input.params.id === 7 && 'seven')
    .get({ query: { n: int() } }, input);
  const send = await serve(api);
  const signed = { headers: { authorization: 'ana' } };
  expect((await send('GET /x')).status).toBe(401);
  expect((await send('GET /x', signed)).json.errors).toMatchObject([{ name: 'id' }]);
  expect((await send('GET /8', signed)).status).toBe(404);
  expect((await send('GET /7', signed)).json.errors).toMatchObject([{ name: 'n' }]);
  expect((await send('GET /7?n=1', signed)).json).toMatchObject({ params: { id: 7 }, query: { n: 1 }, row: 'seven' });
});

test.each([
  [['user', (_req, _res, _next) => 1], 'gets no "next"'],
  ...['params', 'query', 'headers', 'body'].map((name) => [[name, () => 1], `req.input.${name} is taken`]),
  [['user'], 'needs a function'],
  [[() => 1], 'needs a name'],
  [['user', () => 1, { optinal: true }], 'unknown option "optinal"'],
])('a wrong declaration throws: %#', (args, message) => {
  expect(() => slashAgnosticRouter().load(...args)).toThrow(message);
});

test('a loaded resource with no route and no mount warns at the first request, once', async () => {
  const emitted = warnings();
  const child = slashAgnosticRouter();
  child.load('idle', () => 1);
  const api = slashAgnosticRouter().get('/', input);
  api.load('mounted', () => 1).use('/child', child);
  api
    .load('outer', () => 1)
    .load('inner', () => 1)
    .get('/a', input);
  const send = await serve(api);
  expect(emitted).toEqual([]);
  await send('GET /');
  await send('GET /');
  expect(emitted).toEqual([expect.stringMatching(/^RESTWELL_IDLE_LOADER: .*load\('idle'\) on \/child has no route/)]);
});
