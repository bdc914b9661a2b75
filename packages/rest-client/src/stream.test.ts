import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '#support/property';
import { failureOf, recorder, responding } from '../test/recorder.ts';
import { NetworkError, ResponseError, restClient, TimeoutError } from './index.ts';

const LINES = 'application/jsonl';
const EVENTS = 'text/event-stream';

async function all(items, into = []) {
  for await (const item of items) into.push(item);
  return into;
}

async function streamOf(type, body, status = 200) {
  const { origin } = await recorder(responding(status, { 'content-type': type }, body));
  return restClient().stream(origin);
}

/** A stream that has sent the item 1 and stays open, with the server's side of it. */
async function opened(options, callOptions) {
  let server;
  const { origin } = await recorder((_req, res) => {
    server = { res, closed: once(res, 'close') };
    res.writeHead(200, { 'content-type': LINES }).write('1\n');
  });
  const items = restClient(options).stream(origin, {}, callOptions);
  expect(await items.next()).toEqual({ done: false, value: 1 });
  return { items, ...server };
}

test.each([
  [LINES, '\uFEFF{"a":"é"}\r\n\r\n9007199254740993\nnull', [{ a: 'é' }, 9007199254740993n, null]],
  ['application/x-ndjson; charset=utf-8', '1\n2\n', [1, 2]],
  [LINES, '', []],
  [EVENTS, ': hello\n\nid: 1\nevent: a\ndata: {"a":\ndata: 1}\n\nretry: 5\n\ndata: "2"\n\n', [{ a: 1 }, '2']],
  [EVENTS, 'data: [DONE]\r\n\r\ndata:\r\rdata: a\rdata: b\r\r: bye', ['[DONE]', '', 'a\nb']],
  [EVENTS, Buffer.from('data: 1\n\ndata: café\n\ndata: 3\n\n', 'latin1'), [1, 'caf\uFFFD', 3]],
  [EVENTS, 'data: 83e4512\n\ndata: -1E999\n\ndata: 83e1\n\n', ['83e4512', '-1E999', 830]],
])('reads %s: %j', async (type, body, items) => {
  expect(await all(await streamOf(type, body))).toEqual(items);
});

test('a 204 has no items', async () => {
  expect(await all(await streamOf('text/plain', '', 204))).toEqual([]);
});

test("asks for both formats over the client's Accept, and for the call's own over them", async () => {
  const { origin, seen } = await recorder(responding(200, { 'content-type': LINES }));
  const client = restClient({ baseUrl: origin, headers: { accept: 'application/xml', licence: 'k' } });
  await all(client.stream('/{a}{?b}', { a: 1, b: 2 }));
  await all(client.stream('/', {}, { headers: { accept: EVENTS } }));
  expect(seen).toMatchObject([
    { line: 'GET /1?b=2', headers: { accept: `${LINES}, application/x-ndjson, ${EVENTS}`, licence: 'k' } },
    { headers: { accept: EVENTS } },
  ]);
});

test.each([
  [
    'an error status',
    403,
    'application/problem+json',
    '{"detail":"No."}',
    { status: 403, body: { detail: 'No.' } },
    [],
  ],
  ['another type', 200, 'application/json', '[1]', { message: expect.stringContaining('application/json, not') }, []],
  ['a line that is not JSON', 200, LINES, '1\n{"a":\n2\n', { status: 200, body: '{"a":' }, [1]],
  ['JSON with a forbidden key', 200, EVENTS, 'data: {"__proto__":1}\n\n', { body: '{"__proto__":1}' }, []],
  ['JSON with too large a number', 200, EVENTS, 'data: [83e4512]\n\n', { body: '[83e4512]' }, []],
  ['a line that is not UTF-8', 200, LINES, Buffer.from('"é"\n', 'latin1'), { status: 200 }, []],
  ['an endless line', 200, LINES, 'a'.repeat(2 ** 24 + 1), { message: expect.stringContaining('longer than') }, []],
  ['an endless event', 200, EVENTS, 'a'.repeat(2 ** 24 + 1), { message: expect.stringContaining('longer than') }, []],
])('%s is a ResponseError', async (_name, status, type, body, expected, before) => {
  const items = [];
  const error = await failureOf(all(await streamOf(type, body, status), items));
  expect(error).toBeInstanceOf(ResponseError);
  expect([error, items]).toMatchObject([expected, before]);
});

test('a broken connection, and an end in the middle of an event, are NetworkErrors', async () => {
  const { items, res } = await opened();
  res.destroy();
  await expect(items.next()).rejects.toBeInstanceOf(NetworkError);
  await expect(all(await streamOf(EVENTS, 'data: 1\n\ndata: 2'))).rejects.toBeInstanceOf(NetworkError);
});

test.each([
  ['', []],
  [', also when an interceptor holds a clone', [async (request, next) => (await next(request)).clone()]],
])('leaving the loop closes the connection%s', async (_name, interceptors) => {
  const { items, res, closed } = await opened({ interceptors });
  await items.return();
  await closed;
  expect(res.writableEnded).toBe(false);
});

test('an abort ends the wait for an item with its reason, and closes the connection', async () => {
  const controller = new AbortController();
  const { items, closed } = await opened({}, { signal: controller.signal });
  const next = items.next();
  controller.abort(new Error('Enough'));
  await expect(next).rejects.toBe(controller.signal.reason);
  await closed;
});

test('timeout covers the wait for the headers, and no more', async () => {
  const silent = await recorder(() => {});
  await expect(all(restClient({ timeout: 50 }).stream(silent.origin))).rejects.toBeInstanceOf(TimeoutError);

  // The response is ready, so that no load on the machine can make its headers late.
  const { readable, writable } = new TransformStream();
  const fetch = async () => new Response(readable, { headers: { 'content-type': LINES } });
  const items = all(restClient({ timeout: 50, fetch }).stream(silent.origin));
  await sleep(150);
  await new Blob(['1\n']).stream().pipeTo(writable);
  expect(await items).toEqual([1]);
});

property('the items are the same wherever the chunks are cut', () => {
  const values = fc.array(fc.string({ unit: 'grapheme' }));
  const framing = fc.constantFrom(
    ...['\n', '\r\n'].map((end) => [LINES, (json) => json + end]),
    ...['\n', '\r\n', '\r'].map((end) => [EVENTS, (json) => `data: ${end}data: ${json}${end}${end}`]),
  );
  return fc.asyncProperty(values, framing, fc.infiniteStream(fc.nat(9)), async (items, [type, frame], sizes) => {
    let rest = Buffer.from(items.map((item) => frame(JSON.stringify(item))).join(''));
    const pull = (controller) => {
      if (rest.length === 0) return controller.close();
      const size = sizes.next().value;
      controller.enqueue(rest.subarray(0, size));
      rest = rest.subarray(size);
    };
    const fetch = async () => new Response(new ReadableStream({ pull }), { headers: { 'content-type': type } });
    expect(await all(restClient({ fetch }).stream('http://127.0.0.1/'))).toEqual(items);
  });
});
