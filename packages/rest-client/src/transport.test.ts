import { expect, test } from 'vitest';
import { failureOf, recorder, responding } from '../test/recorder.ts';
import { NetworkError, restClient } from './index.ts';

const redirecting = (status, location) => (req, res) =>
  req.url === '/old' ? res.writeHead(status, { location }).end('moved') : res.json({ ok: true });

test.each([
  [301, 'PUT', 'PUT'],
  [301, 'POST', 'GET'],
  [302, 'DELETE', 'DELETE'],
  [302, 'POST', 'GET'],
  [303, 'PUT', 'GET'],
  [307, 'POST', 'POST'],
  [308, 'PATCH', 'PATCH'],
])('a %i to a %s is followed with %s', async (status, method, followed) => {
  const { origin, seen } = await recorder(redirecting(status, 'new'));
  const client = restClient({ baseUrl: origin, headers: { licence: 'k' } });
  expect(await client.exchange(method, '/old', { body: [1] })).toMatchObject({ status: 200, url: `${origin}/new` });
  const { line, headers, text } = seen[1];
  const body = followed === 'GET' ? [undefined, ''] : ['application/json', '[1]'];
  expect([line, headers.licence, headers['content-type'], text]).toEqual([`${followed} /new`, 'k', ...body]);
});

test('a Location in raw UTF-8 is followed', async () => {
  const { origin, seen } = await recorder(redirecting(302, Buffer.from('/é').toString('latin1')));
  await restClient({ baseUrl: origin }).getForObject('/old');
  expect(decodeURIComponent(seen[1].line)).toBe('GET /é');
});

test('another origin gets the body and its precondition, but no header that could be a credential', async () => {
  const other = await recorder((_req, res) => res.redirect(307, `${home.origin}/back`));
  const home = await recorder(redirecting(307, `${other.origin}/there`));
  const sign = (request, next) => {
    request.headers.set('signature', 'secret');
    return next(request);
  };
  const client = restClient({ baseUrl: home.origin, headers: { licence: 'secret' }, interceptors: [sign] });
  await client.put('/old', [1], {}, { headers: { 'x-key': 'secret', 'if-match': '"7"' } });
  expect(home.seen[0].headers).toMatchObject({ licence: 'secret', signature: 'secret', 'x-key': 'secret' });
  for (const { headers, text } of [other.seen[0], home.seen[1]]) {
    expect([text, headers['content-type'], headers['if-match']]).toEqual(['[1]', 'application/json', '"7"']);
    expect(JSON.stringify(headers)).not.toContain('secret');
  }
});

test.each([
  ['/loop', /more than 20 redirects/, 21],
  ['data:text/plain,a', /http or https/, 1],
])('a redirect to %s is a NetworkError', async (location, message, requests) => {
  const { origin, seen } = await recorder(responding(302, { location }));
  const error = await failureOf(restClient().getForObject(origin));
  expect(error).toBeInstanceOf(NetworkError);
  expect([error.message, seen.length]).toEqual([expect.stringMatching(message), requests]);
});

test('a redirect with no Location is the final response', async () => {
  const { origin } = await recorder(responding(302, {}));
  expect((await restClient().getForEntity(origin)).status).toBe(302);
});

test('an interceptor can turn following off', async () => {
  const { origin } = await recorder(redirecting(301, '/new'));
  const stay = (request, next) => next(new Request(request, { redirect: 'manual' }));
  const { status, headers } = await restClient({ baseUrl: origin, interceptors: [stay] }).put('/old', [1]);
  expect([status, headers.get('location')]).toEqual([301, '/new']);
});

test.each([301, 302, 303])('a PATCH that a %i sends back to its own URL is applied once', async (status) => {
  const { origin, seen } = await recorder((req, res) =>
    req.method === 'GET' ? res.json(1) : res.redirect(status, '/a'),
  );
  const options = { headers: { 'if-match': '"1"', 'if-none-match': '"0"' } };
  expect(await restClient({ baseUrl: origin }).patchForObject('/a', [1], {}, options)).toBe(1);
  expect(seen.map(({ line, headers }) => [line, headers['if-match'], headers['if-none-match']])).toEqual([
    ['PATCH /a', '"1"', '"0"'],
    ['GET /a', undefined, undefined],
  ]);
});
