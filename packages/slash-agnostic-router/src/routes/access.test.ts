import { setImmediate as tick } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { JSON_TYPE, serve } from '#support/http';
import { warnings } from '#support/warnings';
import { int, reply, slashAgnosticRouter } from '../index.ts';

const input = (req) => req.input;
const secret = () => 'the secret';
const findUser = (req) => req.get('authorization');
const ANA = { headers: { authorization: 'ana' } };

describe('authorize', () => {
  test.each([
    ['true', () => true, 200],
    ['a promise of true', () => tick(true), 200],
    ['false', () => false, 403],
    ['a promise of false', () => tick(false), 403],
    ['nothing', () => {}, 403],
    ['1', () => 1, 403],
    ['the text "true"', () => 'true', 403],
    ['an empty list of rows', async () => [], 403],
    ['an Error', () => new Error('no'), 403],
    ['a reply', () => reply(200, 'yes'), 403],
  ])('a predicate that gives %s leads to the right status', async (_title, predicate, status) => {
    const api = slashAgnosticRouter();
    api.authorize(predicate).get(input);
    const response = await (await serve(api))('GET /');
    expect([response.status, response.json.type]).toEqual([status, status === 403 ? 'access.denied' : undefined]);
  });

  test.each([
    ['throws', () => JSON.parse('{'), 500],
    ['rejects', () => Promise.reject(Object.assign(new Error('later'), { status: 503 })), 503],
    ['rejects with nothing', () => Promise.reject(), 500],
    ['responds and then returns true', (_req, res) => Boolean(res.sendStatus(402)), 402],
  ])('a predicate that %s ends the request', async (_title, predicate, status) => {
    let hasRun = false;
    const api = slashAgnosticRouter();
    api.authorize(predicate).get((_req) => {
      hasRun = true;
    });
    expect([(await (await serve(api))('GET /')).status, hasRun]).toEqual([status, false]);
  });

  test('it applies to the resource that it returns, to those below and to mounted routers, and to no others', async () => {
    const api = slashAgnosticRouter();
    const closed = api.authorize(() => false);
    closed.get('/own', secret).resource('/below').get(secret);
    closed.use('/mounted', slashAgnosticRouter().get(secret));
    api.get('/open', secret);
    const send = await serve(api);
    const responses = await Promise.all(['own', 'below', 'mounted', 'open'].map((path) => send(`GET /${path}`)));
    expect(responses.map(({ status }) => status)).toEqual([403, 403, 403, 200]);
  });

  test('it runs in the order of the chain, sees what came before it, and adds nothing to req.input', async () => {
    const seen = [];
    const api = slashAgnosticRouter();
    api
      .load('user', findUser)
      .resource('/:id', { params: { id: int() } })
      .authorize((req) => seen.push(structuredClone({ ...req.input })) > 0)
      .load('task', () => 'paint')
      .get(input);
    const { json } = await (await serve(api))('GET /7', ANA);
    expect(seen).toEqual([{ params: { id: 7 }, query: {}, headers: {}, user: 'ana' }]);
    expect(json).toEqual({ ...seen[0], task: 'paint' });
  });

  test('the 403 comes before the 400 of an invalid body', async () => {
    const api = slashAgnosticRouter();
    api.authorize((req) => findUser(req) === 'ana').post({ body: int() }, input);
    const send = await serve(express.json(), api);
    const post = (headers) => send('POST /', { headers: { ...JSON_TYPE, ...headers }, body: '{}' });
    expect([(await post({})).status, (await post(ANA.headers)).status]).toEqual([403, 400]);
  });

  test("it runs again for the next route after next('route')", async () => {
    const verdicts = [true, false];
    const api = slashAgnosticRouter();
    api
      .authorize(() => verdicts.shift())
      .get('/a', (_req, _res, next) => next('route'))
      .get('/:name', secret);
    expect((await (await serve(api))('GET /a')).status).toBe(403);
  });

  test('one with no route below it warns at the first request', async () => {
    const emitted = warnings();
    const api = slashAgnosticRouter();
    api.authorize(() => false);
    await (await serve(api.get(secret)))('GET /');
    expect(emitted).toEqual([expect.stringMatching(/^RESTWELL_IDLE_LOADER: .*authorize\(\) on \/ has no route/)]);
  });

  test.each([
    [undefined, 'needs a function'],
    [(_req, _res, _next) => true, 'gets no "next"'],
  ])('a wrong predicate throws at declaration: %#', (predicate, message) => {
    expect(() => slashAgnosticRouter().authorize(predicate)).toThrow(message);
  });
});

describe('a loader with security', () => {
  test.each([
    [{}, 'Bearer'],
    [{ challenge: 'Basic realm="api"' }, 'Basic realm="api"'],
  ])('and %j gives 401 when it finds nothing', async (options, challenge) => {
    const api = slashAgnosticRouter();
    api.load('user', findUser, { security: ['token'], ...options }).get(input);
    const send = await serve(api);
    expect(await send('GET /')).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': challenge },
      json: { type: 'authentication.required' },
    });
    expect((await send('GET /', ANA)).json.user).toBe('ana');
  });

  test('lets the request go on if it is optional', async () => {
    const api = slashAgnosticRouter();
    api.load('user', findUser, { security: ['token'], optional: true }).get((req) => [req.input.user ?? 'nobody']);
    expect((await (await serve(api))('GET /')).json).toEqual(['nobody']);
  });

  test('must be passed as well as the one that it is chained to', async () => {
    const api = slashAgnosticRouter();
    api
      .load('user', findUser, { security: ['token'] })
      .load('client', (req) => req.get('x-key'), { security: ['key'], challenge: 'Key' })
      .get(input);
    const send = await serve(api);
    expect((await send('GET /', { headers: { 'x-key': 'k' } })).headers['www-authenticate']).toBe('Bearer');
    expect((await send('GET /', ANA)).headers['www-authenticate']).toBe('Key');
    expect((await send('GET /', { headers: { ...ANA.headers, 'x-key': 'k' } })).status).toBe(200);
  });

  test.each([
    [{ security: [] }, 'at least one scheme'],
    [{ challenge: 'Basic' }, 'at least one scheme'],
    [{ security: 'token' }, '"security"'],
    [{ security: ['token'], challenge: 'Bearer\r\nX: 1' }, '"challenge"'],
    [{ security: ['token'], challenge: '' }, '"challenge"'],
  ])('%j throws at declaration', (options, message) => {
    expect(() => slashAgnosticRouter().load('user', findUser, options)).toThrow(message);
  });
});

test.each([
  ['403', (api) => api.authorize(() => false)],
  ['401', (api) => api.load('user', findUser, { security: ['token'] })],
])("a route's error handler that swallows the %s does not resume the route", async (_status, protect) => {
  const api = slashAgnosticRouter();
  protect(api).get((_error, _req, _res, next) => next(), secret);
  expect((await (await serve(api))('GET /')).status).toBe(404);
});

describe('a loader that returns', () => {
  const gone = (error) => Object.assign(error, { status: 410 });

  test.each([
    ['an Error', () => gone(new Error('gone'))],
    ['a promise of an Error', () => tick(gone(new RangeError('gone')))],
    ['an Error of another realm', () => gone(runInNewContext('new Error("gone")'))],
    ['an object that inherits from Error', () => gone(Object.create(Error.prototype))],
  ])('%s has thrown it, even if it is optional', async (_title, loader) => {
    const api = slashAgnosticRouter();
    api.load('row', loader, { optional: true }).get(secret);
    expect((await (await serve(api))('GET /')).status).toBe(410);
  });

  test('a row with the fields of an Error has found it', async () => {
    const row = { name: 'Error', message: 'hello', stack: 'MERN' };
    const api = slashAgnosticRouter();
    api.load('row', () => row).get(input);
    expect((await (await serve(api))('GET /')).json.row).toEqual(row);
  });
});
