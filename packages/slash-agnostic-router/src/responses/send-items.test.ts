import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter, on, once } from 'node:events';
import http from 'node:http';
import { connect } from 'node:net';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as sleep, setImmediate as tick } from 'node:timers/promises';
import express from 'express';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { listen, serve } from '#support/http';
import { event, reply, requestSignal, slashAgnosticRouter } from '../index.ts';

const EVENTS = { produces: 'text/event-stream' };
const LINES = { produces: 'application/jsonl' };

/** Serves one route. `reported` has the errors that it passed on. */
async function serveItems(options, handler, ...ahead) {
  const reported = [];
  const send = await serve(...ahead, slashAgnosticRouter().get(options, handler), (error, _req, _res, next) => {
    reported.push(error.message);
    if (!_res.headersSent) next(error);
  });
  return Object.assign(send, { reported });
}

async function open({ origin }) {
  const request = http.get(origin, { agent: false }).on('error', () => {});
  const [response] = await once(request, 'response');
  const chunks = response.setEncoding('utf8')[Symbol.asyncIterator]();
  return { response, read: async () => (await chunks.next()).value, leave: () => request.destroy() };
}

const untilAborted = (req) => once(requestSignal(req), 'abort');

describe.each([false, true])('items (with pauses: %s)', (pauses) => {
  const yielding = (items) =>
    async function* () {
      for (const item of items) yield pauses ? tick(item) : item;
    };
  const mixed = [{ a: 1n }, 'x\ny', event(new Set([1]), { id: 7, name: 'b' }), undefined];
  const lines = '{"a":1}\n"x\\ny"\n[1]\nnull\n';
  const events = 'data: {"a":1}\n\ndata: "x\\ny"\n\nid: 7\nevent: b\ndata: [1]\n\ndata: null\n\n';

  test.each([
    [undefined, mixed, 'application/json; charset=utf-8', '[{"a":1},"x\\ny",[1],null]'],
    ['application/a+json', [], 'application/a+json; charset=utf-8', '[]'],
    ['application/jsonl', mixed, 'application/jsonl; charset=utf-8', lines],
    ['application/x-ndjson', mixed, 'application/x-ndjson; charset=utf-8', lines],
    ['text/event-stream', mixed, 'text/event-stream; charset=utf-8', events],
    ['text/event-stream', [], 'text/event-stream; charset=utf-8', ''],
    ['text/csv', ['é,', Buffer.from('b'), event(',c'), ''], 'text/csv; charset=utf-8', 'é,b,c'],
    ['image/png', [new Uint8Array([97]), 'b', Uint8Array.of(99).buffer], 'image/png', 'abc'],
  ])('are sent as %s (%#)', async (produces, items, type, text) => {
    const send = await serveItems({ produces }, yielding(items));
    expect(await send('GET /')).toMatchObject({ status: 200, headers: { 'content-type': type }, text });
    expect(await send('HEAD /')).toMatchObject({ status: 200, headers: { 'content-type': type }, text: '' });
  });

  test.each([
    ['text/csv', { a: 1 }],
    [undefined, Buffer.from('a')],
  ])('that %s cannot hold give 500', async (produces, item) => {
    const send = await serveItems({ produces }, yielding([item]));
    expect(await send('GET /')).toMatchObject({ status: 500, json: { type: 'converter.missing' } });
  });

  test.each([{}, EVENTS])(
    'give an error response if the source fails before the first, on HEAD too (%j)',
    async (options) => {
      const send = await serveItems(options, async function* () {
        yield* yielding([])();
        if (pauses) await sleep(20);
        throw Object.assign(new Error('Gone'), { status: 410 });
      });
      const response = await send('GET /');
      expect([response.status, response.json, response.headers['cache-control']]).toEqual([
        410,
        { message: 'Gone' },
        undefined,
      ]);
      expect((await send('HEAD /')).status).toBe(410);
    },
  );

  test('arrive up to a later error, which aborts the connection and is reported once', async () => {
    const send = await serveItems(LINES, async function* () {
      yield* yielding([1])();
      throw new Error('disk gone');
    });
    const [response] = await once(http.get(send.origin, { agent: false }), 'response');
    let text = '';
    response.on('data', (chunk) => {
      text += chunk;
    });
    await expect(once(response, 'end')).rejects.toThrow('aborted');
    expect([text, send.reported]).toEqual(['1\n', ['disk gone']]);
  });
});

test("items follow the app's JSON settings, but stay on one line", async () => {
  const app = express().set('json spaces', 2).enable('json escape').set('json replacer', ['a']);
  const send = await listen(app.use(slashAgnosticRouter().get(LINES, () => [{ a: '<', b: 1 }].values())));
  expect((await send('GET /')).text).toBe('{"a":"\\u003c"}\n');
});

test("Node's and web streams stay bytes where yields is not declared", async () => {
  for (const wrap of [(source) => source, Readable.toWeb]) {
    const send = await serveItems(LINES, () => wrap(Readable.from([Buffer.from('1\n'), Buffer.from('2\n')])));
    expect((await send('GET /')).text).toBe('1\n2\n');
  }
});

test('a source is not read ahead of a client that does not read, and goes on when it does', async () => {
  let count = 0;
  const send = await serveItems(LINES, async function* () {
    for (; count < 1000; count++) yield 'x'.repeat(65_533);
  });
  const { response } = await open(send);
  for (let before = -1; before !== count; await sleep(50)) before = count;
  expect(count).toBeLessThan(500);
  let length = 0;
  response.on('data', (text) => {
    length += text.length;
  });
  await once(response, 'end');
  expect(length).toBe(65_536_000);
});

test('a source that never waits does not block the event loop', async () => {
  let isStopped = false;
  const send = await serveItems({ produces: 'text/plain' }, async function* () {
    setTimeout(() => {
      isStopped = true;
    }, 1);
    while (!isStopped) yield '';
    yield 'end';
  });
  expect((await send('GET /')).text).toBe('end');
});

test('an event stream sends its headers within a second, and a comment after 15 s of silence', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const feed = new EventEmitter();
  const send = await serveItems(EVENTS, () => on(feed, 'item'));
  const subscribed = new Promise((resolve) => feed.once('newListener', resolve));
  const opened = open(send);
  await subscribed;
  vi.advanceTimersByTime(999);
  const { response, read, leave } = await opened;
  expect(response.headers).toMatchObject({ 'cache-control': 'no-cache', 'x-accel-buffering': 'no' });
  for (const item of [1, 2]) {
    vi.advanceTimersByTime(14_000);
    feed.emit('item', item);
    expect(await read()).toBe(`data: [${item}]\n\n`);
  }
  for (const _beat of [1, 2]) {
    vi.advanceTimersByTime(15_000);
    expect(await read()).toBe(':\n\n');
  }
  leave();
  while (feed.listenerCount('item') > 0) await tick();
  expect(vi.getTimerCount()).toBe(0);
});

describe('when the client leaves', () => {
  test.each([
    ['its next yield', () => sleep(5)],
    ['once, where it waits for the signal', untilAborted],
    ['once, where the signal makes it throw', (req) => sleep(60_000, 0, { signal: requestSignal(req) })],
    ['once, where it waits for the client', () => 'x'.repeat(100_000)],
  ])("a generator is closed at %s, in its request's context, and nothing is reported", async (_title, wait) => {
    const context = new AsyncLocalStorage();
    const closings = [];
    async function* endless(req) {
      try {
        for (yield 1; ; ) yield await wait(req);
      } finally {
        closings.push([context.getStore(), requestSignal(req).aborted]);
      }
    }
    const send = await serveItems(EVENTS, endless, (_req, _res, next) => context.run('kept', next));
    (await open(send)).leave();
    await expect.poll(() => closings).toEqual([['kept', true]]);
    await send('GET /unknown');
    expect(send.reported).toEqual([]);
  });

  test.each([
    ["Node's", (source) => source],
    ['a web', (source) => Readable.toWeb(source)],
  ])('%s stream of items is destroyed while it waits', async (_title, wrap) => {
    const source = new PassThrough({ objectMode: true }).on('error', () => {});
    source.write(1);
    const send = await serveItems({ yields: z.int() }, () => wrap(source));
    (await open(send)).leave();
    await expect.poll(() => source.destroyed).toBe(true);
    expect(send.reported).toEqual([]);
  });

  test('an error in closing is reported', async () => {
    const send = await serveItems(LINES, () => ({
      [Symbol.asyncIterator]: () => ({
        next: () => sleep(1, { value: 1 }),
        return: () => Promise.reject(Error('stuck')),
      }),
    }));
    (await open(send)).leave();
    await expect.poll(() => send.reported).toEqual(['stuck']);
  });

  test('a source that is returned afterwards is closed unread', async () => {
    const calls = [];
    const send = await serveItems({}, async (req) => {
      request.destroy();
      await untilAborted(req);
      return { [Symbol.asyncIterator]: () => ({ next: () => calls.push('next'), return: () => calls.push('return') }) };
    });
    const request = http.get(send.origin, { agent: false }).on('error', () => {});
    await expect.poll(() => calls).toEqual(['return']);
  });

  test('the source of a pipelined request is closed too', async () => {
    let running = 0;
    const send = await serveItems(EVENTS, async function* (req) {
      running++;
      await untilAborted(req);
      running--;
      yield 1;
    });
    const socket = connect(send.port, '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(2));
    await expect.poll(() => running).toBe(2);
    socket.destroy();
    await expect.poll(() => running).toBe(0);
  });
});

test.each([
  ['HEAD', 200],
  ['GET', 204],
])('%s with the status %i takes one item of an endless source, and closes it', async (method, status) => {
  const steps = [];
  async function* endless() {
    try {
      for (;;) yield steps.push('item');
    } finally {
      steps.push('closed');
    }
  }
  const send = await serveItems(LINES, () => reply(status, endless()));
  expect(await send(`${method} /`)).toMatchObject({ status, text: '' });
  await expect.poll(() => steps).toEqual(['item', 'closed']);
});

test('a stream that other code ends is closed', async () => {
  let isClosed = false;
  const send = await serveItems(LINES, async function* (_req, res) {
    try {
      yield 1;
      await sleep(5);
      res.end();
      for (;;) yield 2;
    } finally {
      isClosed = true;
    }
  });
  expect((await send('GET /')).text).toBe('1\n');
  await expect.poll(() => isClosed).toBe(true);
  expect(send.reported).toEqual([]);
});

describe('requestSignal', () => {
  test('is the same throughout a request, and does not abort after a complete response or a body that was read', async () => {
    const signals = [];
    const api = slashAgnosticRouter().post(async (req) => {
      signals.push(requestSignal(req), requestSignal(req));
      req.res.on('close', () => signals.push('closed'));
      return sleep(5, {});
    });
    await (await serve(express.text({ type: () => true }), api))('POST /', { body: 'a' });
    await expect.poll(() => signals.length).toBe(3);
    expect([signals[0] === signals[1], signals[0].aborted]).toEqual([true, false]);
  });

  test('has aborted already when it is asked for too late, outside the router too', async () => {
    let signal;
    const send = await serve(async (req, res) => {
      request.destroy();
      await once(res, 'close');
      signal = requestSignal(req);
    });
    const request = http.get(send.origin, { agent: false }).on('error', () => {});
    await expect.poll(() => signal?.reason.name).toBe('AbortError');
  });
});

describe('event', () => {
  test.each([{ id: 'a\nb' }, { id: 'a\r' }, { id: 'a\0' }, { id: {} }, { name: '\n' }, { type: 'a' }])(
    'throws for %j',
    (options) => expect(() => event(1, options)).toThrow(/^event: /),
  );

  test('is just its data outside a stream', () => {
    expect(JSON.stringify([event(new Date(0), { id: 1 }), event(2)])).toBe('["1970-01-01T00:00:00.000Z",2]');
  });
});
