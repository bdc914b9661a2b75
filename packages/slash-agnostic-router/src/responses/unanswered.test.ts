import { once } from 'node:events';
import http from 'node:http';
import { Readable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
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
const serveReturning = (make) => serveRoute({}, (_req, res) => make(res));

async function serveRoute(options, handler, routerOptions) {
  const responses = [];
  const record = (_req, res, next) => {
    responses.push(res);
    next();
  };
  const { origin } = await serve(slashAgnosticRouter(routerOptions).get('/rows/:id', options, record, handler));
  return async () => {
    const request = http.get(`${origin}/rows/1`, { agent: false }).on('error', () => {});
    while (responses.length === 0) await tick();
    await tick();
    return { request, res: responses.pop() };
  };
}

test.each([
  ['Row', () => new Row()],
  ['Map', () => new Map()],
  ['String', () => 'text'],
  ['Readable', () => Readable.from([])],
])('an ignored %s with no response after two seconds gives one warning, which names the route', async (name, make) => {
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

test('a handler that responds later gives no warning, and leaves no timer', async () => {
  const { res } = await (await serveReturning(() => new Row()))();
  await once(res.end(), 'close');
  expect([warnings, vi.getTimerCount()]).toEqual([[], 0]);
});

test.each([
  ['a timer', () => setImmediate(() => {})],
  ['the request', (res) => res.req.on('data', () => {})],
  ['a stream that it reads', () => new Readable({ read() {} }).resume()],
])('a slow handler that returns %s gives no warning', async (_title, make) => {
  await (await serveReturning(make))();
  vi.advanceTimersByTime(60_000);
  expect(warnings).toEqual([]);
});

describe('undefined', () => {
  const Item = z.object({ id: z.int() });

  test.each([
    ['a route with returns', { returns: Item }, async (_req, _res) => {}],
    ['a route with yields', { yields: Item }, (_req, _res, _next) => {}],
    ['an async handler with no parameters', {}, async () => {}],
    ['a handler with no parameters', {}, () => {}],
  ])('from %s gives a warning after two seconds, which names autoRespond', async (_title, options, handler) => {
    await (await serveRoute(options, handler))();
    vi.advanceTimersByTime(1999);
    expect(warnings).toEqual([]);
    vi.advanceTimersByTime(1);
    expect(warnings).toEqual([
      [
        expect.stringMatching(/GET \/rows\/:id returned undefined.*autoRespond: true/),
        { type: 'RestwellWarning', code: 'RESTWELL_UNANSWERED' },
      ],
    ]);
  });

  test.each([
    ['responds in time', { returns: Item }, (_req, res) => void setTimeout(() => res.end(), 1999)],
    ['has piped a silent stream', { returns: Item }, (_req, res) => void new Readable({ read() {} }).pipe(res)],
    ['is an ordinary Express handler', {}, (_req, _res) => {}],
    ['declares next under autoRespond', { returns: Item }, (_req, _res, _next) => {}, { autoRespond: true }],
  ])('gives no warning if the handler %s', async (_title, options, handler, routerOptions) => {
    await (await serveRoute(options, handler, routerOptions))();
    vi.advanceTimersByTime(60_000);
    expect(warnings).toEqual([]);
  });

  test('gives the handler its two seconds even if the client leaves sooner', async () => {
    const { request, res } = await (await serveRoute({ returns: Item }, (_req, _res) => {}))();
    request.destroy();
    await once(res, 'close');
    expect(warnings).toEqual([]);
    vi.advanceTimersByTime(2000);
    expect(warnings).toHaveLength(1);
  });
});
