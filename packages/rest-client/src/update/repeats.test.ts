import { expect, test, vi } from 'vitest';
import { failureOf, recorder } from '../../test/recorder.ts';
import { restClient } from '../index.ts';

/** An account that tests `If-Match` on every method. `/old` leads to it, and `respond` follows a write. */
async function account({ respond = (res) => res.sendStatus(204), moved = 301, ...options } = {}) {
  const state = { balance: 100, version: 1 };
  const { origin } = await recorder((req, res) => {
    const etag = `"${state.version}"`;
    if (req.url === '/old') return res.redirect(moved, '/account');
    if ((req.get('if-match') ?? etag) !== etag) return res.sendStatus(412);
    if (req.method !== 'PUT') return res.set('etag', etag).json({ balance: state.balance });
    Object.assign(state, JSON.parse(req.body)).version++;
    respond(res);
  });
  const client = restClient({ baseUrl: origin, ...options });
  const withdraw = (path, meanwhile = () => {}) =>
    client.update(path, {}, ({ balance }) => {
      meanwhile();
      return { balance: balance - 10 };
    });
  return { state, withdraw };
}

test.each([
  [303, '/account'],
  [303, '/elsewhere'],
  [302, '/account'],
  [301, '/account#balance'],
])('a write that gets %i to %s is applied once, and gives the result', async (status, location) => {
  const { state, withdraw } = await account({ respond: (res) => res.redirect(status, location) });
  expect([(await withdraw('/account')).body, state.balance]).toEqual([{ balance: 90 }, 90]);
});

test.each([
  [301, '/account'],
  [302, '/account'],
  [302, '/old'],
])('a 412 after a write got %i to another URL is not tried again, from %s', async (status, path) => {
  const { state, withdraw } = await account({ respond: (res) => res.redirect(status, '/elsewhere') });
  const error = await failureOf(withdraw(path));
  expect([error.status, error.message, state.balance]).toEqual([412, expect.stringMatching(/may have been taken/), 90]);
});

test.each([301, 302, 307, 308])('a conflict at a resource that a %i has moved is tried again', async (moved) => {
  const { state, withdraw } = await account({ moved });
  const rival = vi.fn().mockImplementationOnce(() => Object.assign(state, { balance: 50, version: 7 }));
  await withdraw('/old', rival);
  expect(state.balance).toBe(40);
});

test.each([
  ['a broken connection', (res) => res.destroy()],
  ['a 502', (res) => res.sendStatus(502)],
])("a 412 for an interceptor's second try, after %s, is not tried again", async (_name, respond) => {
  const retry = async (request, next) => {
    const response = await next(request).catch(() => undefined);
    return response && response.status < 500 ? response : next(request);
  };
  const { state, withdraw } = await account({ respond, interceptors: [retry] });
  await expect(withdraw('/account')).rejects.toThrow(/may have been taken/);
  expect(state.balance).toBe(90);
});

test.each(['W/"7"', '"7-gzip"', '"7-br"', '"7-zstd"'])(
  'stops after one PUT when the ETag %s fails and stays',
  async (etag) => {
    const { origin, seen } = await recorder((req, res) =>
      req.method === 'PUT' ? res.sendStatus(412) : res.set({ etag }).json({}),
    );
    const change = vi.fn();
    const error = await failureOf(restClient({ baseUrl: origin }).update('/', {}, change));
    expect(error).toMatchObject({ status: 412, message: expect.stringContaining(`${etag} is weak`) });
    expect([seen.map(({ line }) => line), change.mock.calls.length]).toEqual([['GET /', 'PUT /', 'GET /'], 1]);
  },
);

test('a weak ETag that has changed was a real conflict', async () => {
  let version = 0;
  const { origin } = await recorder((req, res) =>
    req.method === 'PUT' ? res.sendStatus(version < 3 ? 412 : 204) : res.set('etag', `W/"${++version}"`).json({}),
  );
  expect((await restClient({ baseUrl: origin }).update('/', {}, () => {})).status).toBe(204);
});

test.each([206, 304])('a read that gets %i is not written back', async (status) => {
  const { origin, seen } = await recorder((_req, res) => res.status(status).set('etag', '"1"').type('text').end('a'));
  await expect(restClient({ baseUrl: origin }).update('/', {}, () => {})).rejects.toThrow(/whole resource/);
  expect(seen).toHaveLength(1);
});
