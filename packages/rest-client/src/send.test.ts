import { getEventListeners, once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, recorder } from '../test/recorder.ts';
import { restClient, TimeoutError } from './index.ts';

const never = () => new Promise(() => {});

function useFakeTimeouts() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

test.each([
  ['before the headers', () => {}],
  ['in mid-body', (_req, res) => res.type('json').write('[1,')],
])('a server that stalls %s gives a TimeoutError', async (_name, respond) => {
  const { origin } = await recorder(respond);
  const error = await failureOf(restClient({ baseUrl: origin, timeout: 100 }).getForObject('/a'));
  expect(error).toBeInstanceOf(TimeoutError);
  expect([error.name, error.message]).toEqual([
    'TimeoutError',
    `GET ${origin}/a was not answered in full within 100 ms`,
  ]);
});

test.each([
  [undefined, undefined, 30_000],
  [50, 70_000, 70_000],
  [Number.POSITIVE_INFINITY, 50, 50],
])("with the client's timeout %s and the call's %s, even an interceptor gets %i ms", async (timeout, own, ms) => {
  useFakeTimeouts();
  const client = restClient({ baseUrl: 'http://localhost', timeout, interceptors: [never] });
  const failed = vi.fn();
  client.getForObject('/', {}, { timeout: own }).catch(failed);
  await vi.advanceTimersByTimeAsync(ms - 1);
  expect(failed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(failed).toHaveBeenCalledWith(expect.any(TimeoutError));
});

test('a call that ends leaves no timer, and no listener on its signal', async () => {
  useFakeTimeouts();
  const { signal } = new AbortController();
  const client = restClient({ baseUrl: 'http://localhost', interceptors: [async () => Response.json(1)] });
  expect(await client.getForObject('/', {}, { signal })).toBe(1);
  expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
});

test("an abort in mid-body rejects with the signal's reason and closes the connection, also after a garbage collection", async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  let closed;
  const { origin } = await recorder((_req, res) => {
    closed = once(res, 'close');
    res.write('half');
  });
  const controller = new AbortController();
  const reason = new Error('The user left.');
  const abortAfterHeaders = async (request, next) => {
    const response = await next(new Request(request));
    setImmediate(() => {
      collectGarbage();
      controller.abort(reason);
    });
    return response;
  };
  const client = restClient({ baseUrl: origin, interceptors: [abortAfterHeaders] });
  await expect(client.getForObject('/', {}, { signal: controller.signal })).rejects.toBe(reason);
  await closed;
});

test('a signal that has already aborted sends nothing', async () => {
  const { origin, seen } = await recorder();
  const error = await failureOf(restClient().delete(origin, {}, { signal: AbortSignal.abort() }));
  expect([error.name, seen]).toEqual(['AbortError', []]);
});
