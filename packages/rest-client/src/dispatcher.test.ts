import inspector from 'node:inspector';
import { expect, onTestFinished, test, vi } from 'vitest';
import { recorder } from '../test/recorder.ts';
import { restClient } from './index.ts';

/** A dispatcher that records each request, and has Node's own dispatcher send it. */
function spyDispatcher() {
  const lines = [];
  function dispatch(options, handler) {
    lines.push(`${options.method} ${options.origin}${options.path}`);
    return globalThis[Symbol.for('undici.globalDispatcher.1')].dispatch(options, handler);
  }
  return { lines, dispatch };
}

const through = (dispatcher) => (request, next) => next(new Request(request, { dispatcher }));

test("an interceptor's dispatcher carries every hop, and another origin still gets no credentials", async () => {
  const other = await recorder();
  const home = await recorder((req, res) => res.redirect(307, req.url === '/a' ? '/b' : `${other.origin}/c`));
  const dispatcher = spyDispatcher();
  const copy = (request, next) => next(new Request(request));
  const interceptors = [through(dispatcher), copy];
  await restClient({ baseUrl: home.origin, headers: { licence: 'k' }, interceptors }).put('/a', [1]);
  expect(dispatcher.lines).toEqual([`PUT ${home.origin}/a`, `PUT ${home.origin}/b`, `PUT ${other.origin}/c`]);
  expect([other.seen[0].text, other.seen[0].headers.licence]).toEqual(['[1]', undefined]);
});

test('a dispatcher that fails is not bypassed', async () => {
  const { origin, seen } = await recorder();
  const dispatch = () => {
    throw new Error('The proxy is down');
  };
  const call = restClient({ interceptors: [through({ dispatch })] }).getForObject(origin);
  await expect(call).rejects.toThrow('The proxy is down');
  expect(seen).toEqual([]);
});

test.each([
  ['with a dispatcher', spyDispatcher()],
  ['with none', undefined],
])('a stubbed fetch gets a string URL when an interceptor makes a new Request %s', async (_name, dispatcher) => {
  const { origin } = await recorder();
  const stub = vi.fn(async () => Response.json(1));
  vi.stubGlobal('fetch', stub);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(await restClient({ interceptors: [through(dispatcher)] }).getForObject(`${origin}/a`)).toBe(1);
  const [url, init] = stub.mock.calls[0];
  expect(url).toBe(`${origin}/a`);
  expect(init.dispatcher).toBe(dispatcher);
});

test('where the inspector is forbidden, the call goes on with one warning', async () => {
  const { origin } = await recorder();
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  vi.spyOn(inspector.Session.prototype, 'connect').mockImplementation(() => {
    throw new Error('Access to this API has been restricted');
  });
  onTestFinished(() => void vi.restoreAllMocks());
  // A clone has no dispatcher symbol on Node 20 either, so the inspector is tried there too.
  const client = restClient({ interceptors: [(request, next) => next(request.clone())] });
  expect([await client.getForObject(origin), await client.getForObject(origin)]).toEqual([{ ok: true }, { ok: true }]);
  expect(warn.mock.calls.map(([, { code }]) => code)).toEqual(['RESTWELL_DISPATCHER']);
});
