import { createHook } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { formBodyForPut, hiddenHeader, hiddenMethod, jsonBody, shallowEtag } from 'restwell';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fullStack } from '#support/full-stack';
import { pause } from '#support/handlers';
import { FORM, JSON_TYPE, listen, MULTIPART, multipart, serve } from '#support/http';
import { connect, statusesOf, wire } from '#support/socket';

const listenersOf = (emitter) => emitter.eventNames().flatMap((name) => emitter.listeners(name));
const GZIP = { 'content-encoding': 'gzip' };

test.each([
  ['hiddenMethod', [hiddenMethod()], FORM, 'a=1'],
  ['hiddenHeader', [hiddenHeader()], MULTIPART, '--cut-here\r\n'],
  ['formBodyForPut', [formBodyForPut()], FORM, 'a=1'],
  ['jsonBody', [jsonBody()], JSON_TYPE, '[1,'],
  ['jsonBody, inflating', [jsonBody()], { ...JSON_TYPE, ...GZIP }, gzipSync('[1]').subarray(0, 14)],
  ['hiddenMethod, reached too late', [pause, hiddenMethod()], FORM, 'a=1'],
  ['jsonBody, reached too late', [pause, jsonBody()], JSON_TYPE, '[1,'],
])(
  'a client that leaves %s in mid-body is reported once, and leaves nothing behind',
  async (_name, stack, headers, body) => {
    const outcomes = [];
    const { port, server } = await serve(
      ...stack,
      () => outcomes.push('handled'),
      (error, req, _res, _next) => outcomes.push([error.type, listenersOf(req), req.push === Readable.prototype.push]),
    );
    const socket = await connect(port);
    socket.write(wire('POST /', { ...headers, 'content-length': 1000 }, body));
    await once(server, 'request');
    socket.destroy();
    await vi.waitFor(() => expect(outcomes).not.toEqual([]), 5000);
    await nextTurn();
    expect(outcomes).toEqual([['request.aborted', [], true]]);
  },
);

test('a client that leaves while its response is held leaves no timer or listener, and later writes are harmless', async () => {
  const holdMs = 3_600_000;
  const timers = new Set();
  const hook = createHook({
    init: (id, type, _trigger, timer) => void (type === 'Timeout' && timer._idleTimeout === holdMs && timers.add(id)),
    destroy: (id) => void timers.delete(id),
  }).enable();
  onTestFinished(() => hook.disable());

  let before;
  const { port, server } = await serve(shallowEtag({ holdMs }), (_req, res) => {
    before = listenersOf(res);
    res.write('held');
  });
  const socket = await connect(port);
  socket.write(wire('GET /'));
  const [, res] = await once(server, 'request');
  expect(timers.size).toBe(1);
  socket.destroy();
  await once(res, 'close');
  res.write('more');
  res.end('last');
  await vi.waitFor(() => expect(timers.size).toBe(0), 5000);
  expect(listenersOf(res)).toEqual(before);
});

test('a client that leaves in mid-download stops the source, with no error', async () => {
  const source = new Readable({ read: () => source.push(Buffer.alloc(65_536)) });
  const { app, errors } = fullStack((api) => api.get('/', () => source));
  const socket = await connect((await listen(app)).port);
  socket.write(wire('GET /'));
  await once(socket, 'data');
  socket.destroy();
  await vi.waitFor(() => expect(source.destroyed).toBe(true), 5000);
  expect(errors).toEqual([]);
});

const FILLER = 'a'.repeat(400_000);
const HUGE = FILLER.repeat(4);
const chunked = (text) => `${text.length.toString(16)}\r\n${text}\r\n0\r\n\r\n`;

test.each([
  ['a mistyped method', 400, 'POST /', FORM, `_method=DELTE&a=${FILLER}`],
  [
    'a cross-site form',
    403,
    'POST /',
    { ...FORM, 'sec-fetch-site': 'cross-site' },
    `_header=k&_if_match=1&a=${FILLER}`,
  ],
  ['an upload that was peeked at to the limit', 404, 'POST /nowhere', MULTIPART, multipart(['f', Buffer.from(HUGE)])],
  ['an upload for a method with no route', 405, 'POST /', MULTIPART, multipart(['f', Buffer.from(FILLER)])],
  ['a declared length past the limit', 413, 'PUT /', JSON_TYPE, HUGE],
  ['a chunked form past the limit', 413, 'PUT /', { ...FORM, 'transfer-encoding': 'chunked' }, chunked(HUGE)],
  [
    'a bomb',
    413,
    'PUT /',
    { ...JSON_TYPE, ...GZIP },
    gzipSync(Buffer.concat([Buffer.from(HUGE), randomBytes(300_000)])),
  ],
  ['broken gzip', 400, 'PUT /', { ...JSON_TYPE, ...GZIP }, FILLER],
  ['an unknown encoding', 415, 'PUT /', { ...JSON_TYPE, 'content-encoding': 'lzw' }, FILLER],
  ['an unknown format', 406, 'PUT /?format=none-such', { 'content-type': 'text/xml' }, FILLER],
])('%s gets %i and does not block the next request', async (_name, status, line, headers, body) => {
  for (const before of [[], [pause]]) {
    const { port } = await listen(fullStack((api) => api.get('/', () => ({})), before).app);
    const statuses = await statusesOf(port, wire(line, headers, body), wire('GET /', { connection: 'close' }));
    expect(statuses).toEqual([status, 200]);
  }
});
