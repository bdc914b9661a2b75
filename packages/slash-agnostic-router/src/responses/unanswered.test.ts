import { once } from 'node:events';
import http from 'node:http';
import { Readable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { serve } from '#support/http';
import { slashAgnosticRouter } from '../index.ts';

class Row {}

let warnings;
beforeEach(() => {
  warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {}).mock.calls;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => vi.useRealTimers().restoreAllMocks());

/** Serves a handler that declares `res`. Gives a function that resolves once it has returned to a new request. */
async function serveReturning(make) {
  const responses = [];
  const { origin } = await serve(
    slashAgnosticRouter().get('/rows/:id', (_req, res) => {
      responses.push(res);
      return make(res);
    }),
  );
  return async () => {
    const request = http.get(`${origin}/rows/1`, { agent: false }).on('error', () => {});
    while (responses.length === 0) await tick();
    return { request, res: responses.pop() };
  };
}

test.each([
  ['Row', () => new Row()],
  ['Map', () => new Map()],
  ['String', () => 'text'],
  ['Readable', () => Readable.from([])],
])('an ignored %s with no answer after two seconds gives one warning, which names the route', async (name, make) => {
  const request = await serveReturning(make);
  await request();
  await request();
  vi.advanceTimersByTime(1999);
  expect(warnings).toEqual([]);
  vi.advanceTimersByTime(1);
  await request();
  vi.advanceTimersByTime(2000);
  expect(warnings).toEqual([
    [
      expect.stringContaining(`GET /rows/:id returned an instance of ${name}, and has not answered`),
      { type: 'RestwellWarning', code: 'RESTWELL_UNANSWERED' },
    ],
  ]);
});

test('the warning comes sooner when the client gives up', async () => {
  const { request, res } = await (await serveReturning(() => new Row()))();
  request.destroy();
  await once(res, 'close');
  expect(warnings).toHaveLength(1);
});

test('a handler that answers later gives none, and leaves no timer', async () => {
  const { res } = await (await serveReturning(() => new Row()))();
  await once(res.end(), 'close');
  expect([warnings, vi.getTimerCount()]).toEqual([[], 0]);
});

test.each([
  ['a timer', () => setImmediate(() => {})],
  ['the request', (res) => res.req.on('data', () => {})],
  ['a stream that it reads', () => new Readable({ read() {} }).resume()],
])('a slow handler that returns %s gives none', async (_title, make) => {
  await (await serveReturning(make))();
  vi.advanceTimersByTime(60_000);
  expect(warnings).toEqual([]);
});
