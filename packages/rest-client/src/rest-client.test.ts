import { describe, expect, test, vi } from 'vitest';
import { recorder, responding } from '../test/recorder.ts';
import { restClient } from './index.ts';

const entity = { status: 200, headers: expect.any(Headers), body: { ok: true }, url: expect.stringMatching(/\/a\/7$/) };
const [variables, options, body] = [{ id: 7 }, { headers: { 'x-call': 'yes' } }, { n: 1 }];

test.each([
  ['getForObject', 'GET', [], { ok: true }],
  ['getForEntity', 'GET', [], entity],
  ['postForObject', 'POST', [body], { ok: true }],
  ['postForEntity', 'POST', [body], entity],
  ['postForLocation', 'POST', [body], undefined],
  ['patchForObject', 'PATCH', [body], { ok: true }],
  ['put', 'PUT', [body], entity],
  ['putForObject', 'PUT', [body], { ok: true }],
  ['delete', 'DELETE', [], entity],
  ['headForHeaders', 'HEAD', [], expect.any(Headers)],
  ['optionsForAllow', 'OPTIONS', [], new Set()],
])('%s sends %s with its variables and options', async (call, method, bodies, result) => {
  const { origin, seen } = await recorder();
  const { [call]: detached } = restClient({ baseUrl: origin });
  expect(await detached('/a/{id}', ...bodies, variables, options)).toEqual(result);
  expect(seen).toMatchObject([{ line: `${method} /a/7`, text: bodies.length ? '{"n":1}' : '', ...options }]);
});

test('delete sends options.body, and no other call takes that option', async () => {
  const { origin, seen } = await recorder();
  const client = restClient({ baseUrl: origin });
  expect(await client.delete('/a/{id}', variables, { body, ...options })).toEqual(entity);
  await expect(client.getForObject('/', {}, { body })).rejects.toThrow(/unknown option "body"/);
  await expect(client.delete('/', {}, { data: body })).rejects.toThrow(/unknown option "data"/);
  const headers = { ...options.headers, 'content-type': 'application/json' };
  expect(seen).toMatchObject([{ line: 'DELETE /a/7', text: '{"n":1}', headers }]);
});

test('exchange sends any method, in capitals', async () => {
  const { origin, seen } = await recorder();
  expect(await restClient({ baseUrl: origin }).exchange('patch', '/a/{id}', { body, variables, ...options })).toEqual(
    entity,
  );
  expect(seen).toMatchObject([{ line: 'PATCH /a/7', text: '{"n":1}', ...options }]);
});

test.each(['/api/items/7', 'items/7'])('postForLocation makes %s absolute', async (location) => {
  const { origin } = await recorder(responding(201, { location }));
  expect(await restClient({ baseUrl: `${origin}/api` }).postForLocation('/items', {})).toBe(`${origin}/api/items/7`);
});

test('optionsForAllow gives the methods', async () => {
  const { origin } = await recorder(responding(204, { allow: ['GET,HEAD', 'PUT, OPTIONS'] }));
  expect(await restClient().optionsForAllow(origin)).toEqual(new Set(['GET', 'HEAD', 'PUT', 'OPTIONS']));
});

test("a call's headers add to the client's, replace them, and remove them", async () => {
  const { origin, seen } = await recorder();
  const client = restClient({ baseUrl: origin, headers: new Headers({ a: '1', b: '1', c: '1' }) });
  await client.getForObject('/', {}, { headers: { B: '2', C: undefined, d: '2' } });
  await client.getForObject('/');
  expect(seen.map(({ headers: { a, b, c, d } }) => [a, b, c, d])).toEqual([
    ['1', '2', undefined, '2'],
    ['1', '1', '1', undefined],
  ]);
});

test('the fetch option sends the requests', async () => {
  const { origin } = await recorder();
  const spy = vi.fn(fetch);
  expect(await restClient({ baseUrl: origin, fetch: spy }).getForObject('/a')).toEqual({ ok: true });
  expect(spy).toHaveBeenCalledExactlyOnceWith(`${origin}/a`, expect.objectContaining({ method: 'GET' }));
});

describe('interceptors', () => {
  test('wrap the call, the first outermost', async () => {
    const { origin, seen } = await recorder();
    const named = (name) => async (request, next) => {
      request.headers.append('way', name);
      return Response.json([await (await next(request)).json(), name]);
    };
    const client = restClient({ baseUrl: origin, interceptors: [named('outer'), named('inner')] });
    expect(await client.getForEntity('/a')).toMatchObject({
      body: [[{ ok: true }, 'inner'], 'outer'],
      url: `${origin}/a`,
    });
    expect(seen[0].headers.way).toBe('outer, inner');
  });

  test('see a failure before it is thrown, and may send the same request again', async () => {
    const { origin, seen } = await recorder((req, res) => res.sendStatus(req.get('token') ? 204 : 401));
    const logIn = async (request, next) => {
      const response = await next(request);
      request.headers.set('token', 'fresh');
      return response.status === 401 ? next(request) : response;
    };
    expect((await restClient({ baseUrl: origin, interceptors: [logIn] }).put('/', body)).status).toBe(204);
    expect(seen.map(({ text }) => text)).toEqual(['{"n":1}', '{"n":1}']);
  });

  test.each([
    ['throws', () => Promise.reject(new RangeError('mine')), /^mine$/],
    ['returns nothing', async (request, next) => void (await next(request)), /must return/],
    ['passes nothing', (_request, next) => next(), /must pass/],
    ['reads the request', (request, next) => request.text().then(() => next(request)), /clone/],
    [
      'reads the response',
      (request, next) => next(request).then((response) => response.text().then(() => response)),
      /clone/,
    ],
  ])('one that %s is not taken for a network failure', async (_name, interceptor, message) => {
    const { origin } = await recorder();
    await expect(restClient({ baseUrl: origin, interceptors: [interceptor] }).put('/', body)).rejects.toThrow(message);
  });
});

test.each([
  { baseUrl: '/api' },
  { baseUrl: 'localhost:3000' },
  { baseUrl: 'http://user:secret@localhost' },
  { headers: { licence: 'a\nb' } },
  { timeout: 0 },
  { timeout: 2 ** 31 },
  { converters: [{}] },
  { interceptors: () => {} },
  { fetch: 'fetch' },
  { baseURL: 'http://localhost' },
])('the options %o throw at start-up', (given) => {
  expect(() => restClient(given)).toThrow(TypeError);
  expect(() => restClient(given)).toThrow(`"${Object.keys(given)[0]}"`);
});

test('an unknown option of a call is rejected, so that no write goes out without its precondition', async () => {
  const { origin, seen } = await recorder();
  const call = restClient({ baseUrl: origin }).put('/', body, {}, { header: { 'if-match': '"1"' } });
  await expect(call).rejects.toThrow(/unknown option "header"/);
  expect(seen).toEqual([]);
});
