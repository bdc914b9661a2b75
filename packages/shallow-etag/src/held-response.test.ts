import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { serve } from '#support/http';
import { shallowEtag } from './index.ts';

const NO_TIMEOUT = { holdMs: 3_600_000 };

/** Resolves to the response as soon as its headers arrive, and leaves the body unread. */
async function open(options, handler, headers) {
  const { origin } = await serve(shallowEtag(options), handler);
  return (await once(http.get(origin, { headers }), 'response'))[0];
}

test.each([
  ['an event stream', NO_TIMEOUT, (res) => res.type('text/event-stream').write('ab')],
  [
    'an event stream by writeHead',
    NO_TIMEOUT,
    (res) => res.writeHead(200, ['Content-Type', 'text/event-stream']).write('ab'),
  ],
  ['flushHeaders, then a write', NO_TIMEOUT, (res) => res.flushHeaders() ?? res.write('ab')],
  ['a write, then flushHeaders', NO_TIMEOUT, (res) => res.write('ab') && res.flushHeaders()],
  ['more than the limit', { ...NO_TIMEOUT, limit: 1 }, (res) => res.write('a') && res.write('b')],
  ['a response still open after holdMs', {}, (res) => res.write('ab')],
  ['a stream with its own ETag', NO_TIMEOUT, (res) => res.set('etag', '"own"').write('ab')],
])('%s is not held', async (name, options, respond) => {
  const response = await open(options, (_req, res) => respond(res));
  expect(response.headers.etag).toBe(name.includes('own') ? '"own"' : undefined);
  expect(String((await once(response, 'data'))[0])).toMatch(/^a/);
});

test("a stream's own ETag gives its 304 before the stream ends", async () => {
  const handler = (_req, res) => res.set('etag', '"own"').write('a');
  expect((await open(NO_TIMEOUT, handler, { 'if-none-match': '"own"' })).statusCode).toBe(304);
});

test.each([
  ['the limit', { ...NO_TIMEOUT, limit: 3 }],
  ['the wait', { holdMs: 0 }],
])('past %s every byte arrives in order, with no ETag', async (_name, options) => {
  const send = await serve(shallowEtag(options), async (_req, res) => {
    res.write('ab');
    await sleep(20);
    res.end('cd');
  });
  const { text, headers } = await send('GET /');
  expect([text, headers.etag]).toEqual(['abcd', undefined]);
});

test('while it is held, the response behaves as one whose headers were sent', async () => {
  const send = await serve(shallowEtag(NO_TIMEOUT), (_req, res) => {
    const before = res.headersSent;
    res.write('');
    const codes = [() => res.setHeader('a', '1'), () => res.writeHead(500), () => res.write(7)].map((change) => {
      try {
        return change();
      } catch (error) {
        return error.code;
      }
    });
    res.end(JSON.stringify([before, res.headersSent, ...codes]));
  });
  const { status, text } = await send('GET /');
  expect([status, ...JSON.parse(text)]).toEqual([
    200,
    false,
    true,
    'ERR_HTTP_HEADERS_SENT',
    'ERR_HTTP_HEADERS_SENT',
    'ERR_INVALID_ARG_TYPE',
  ]);
});

test('a writer may wait for its callbacks and reuse its buffer', async () => {
  let finish;
  const finished = new Promise((resolve) => {
    finish = resolve;
  });
  const send = await serve(shallowEtag(NO_TIMEOUT), async (_req, res) => {
    const buffer = Buffer.alloc(2);
    for (const letter of 'abc') await new Promise((written) => res.write(buffer.fill(letter), written));
    res.statusCode = 500;
    res.end(finish);
  });
  expect(await send('GET /')).toMatchObject({ status: 200, text: 'aabbcc', headers: { etag: expect.any(String) } });
  await finished;
});

test('writeHead keeps its reason and repeated headers', async () => {
  const response = await open({}, (_req, res) =>
    res.writeHead(201, 'Made', ['Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']).end('a'),
  );
  expect(response).toMatchObject({
    statusMessage: 'Made',
    headers: { 'set-cookie': ['a=1', 'b=2'], etag: expect.any(String) },
  });
});

test('back-pressure reaches the writer', async () => {
  let written = 0;
  let drained;
  const response = await open(NO_TIMEOUT, (_req, res) => {
    while (written < 100 && res.write(Buffer.alloc(100_000))) written++;
    drained = once(res, 'drain');
  });
  expect(written).toBe(10);
  response.resume();
  await drained;
});

test('an error after a partial write aborts the connection', async () => {
  const send = await serve(shallowEtag(NO_TIMEOUT), (_req, res, next) => next(res.write('part') && new Error('broke')));
  await expect(send('GET /')).rejects.toMatchObject({ code: 'ECONNRESET' });
});
