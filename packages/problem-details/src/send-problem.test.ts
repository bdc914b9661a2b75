import { once } from 'node:events';
import net from 'node:net';
import express from 'express';
import createError from 'http-errors';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '#support/http';
import { problemDetails } from './index.ts';

const CHUNK = `1000\r\n${'x'.repeat(0x1000)}\r\n`;
const putHeaders = (path, more = 'Transfer-Encoding: chunked') =>
  `PUT ${path} HTTP/1.1\r\nHost: localhost\r\n${more}\r\n\r\n`;

/** A raw connection to an app that rejects a PUT, unread, with the status in its path. */
async function connect(options) {
  const rejected = [];
  const app = express();
  app.put('/:status', (req, _res, next) => {
    rejected.push({ req, socket: req.socket, closeListeners: req.socket.listenerCount('close') });
    next(createError(Number(req.params.status)));
  });
  app.get('/', (_req, res) => res.send('next response'));
  const { port } = await listen(app.use(problemDetails(options)));
  const socket = net.connect({ port, host: '127.0.0.1', allowHalfOpen: true }).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  let received = '';
  socket.on('data', (chunk) => (received += chunk));
  const receives = (text) => vi.waitFor(() => expect(received).toContain(text), { timeout: 10_000, interval: 5 });
  return { socket, rejected, receives, closed: new Promise((resolve) => socket.on('close', resolve)) };
}

/** Follows the timers that wait for an upload, which are known by their callback's name. */
function watchTimers() {
  const [set, clear] = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'clearTimeout')];
  onTestFinished(() => void vi.restoreAllMocks());
  const started = () => set.mock.results.filter((_result, index) => set.mock.calls[index][0].name === 'settle');
  const pending = () => started().filter(({ value }) => !clear.mock.calls.some(([timer]) => timer === value));
  return { started, pending };
}

test('a 413 in an errorFormat does not wait for the upload to end', async () => {
  const { socket, rejected, receives } = await connect({ errorFormat: { body: ({ status }) => ({ failed: status }) } });
  socket.write(putHeaders('/413') + CHUNK);
  await receives('{"failed":413}');
  expect(rejected[0].req.complete).toBe(false);
});

test.each(['keep-alive', 'close'])(
  'an endless upload with Connection: %s reads its 413, and is then cut off',
  async (connection) => {
    const { socket, rejected, receives, closed } = await connect();
    socket.write(putHeaders('/413', `Transfer-Encoding: chunked\r\nConnection: ${connection}`));
    const uploading = setInterval(() => socket.write(CHUNK), 2);
    onTestFinished(() => clearInterval(uploading));
    await receives('"status":413');
    await closed;
    expect(rejected[0].socket.destroyed).toBe(true);
  },
);

test('an upload that stalls is cut off too', async () => {
  const { socket, receives } = await connect();
  socket.write(putHeaders('/413', 'Content-Length: 5000000000'));
  await Promise.all([receives('"status":413'), once(socket, 'end')]);
});

test('a client that asks to close, and reads only after it has sent everything, gets its 413', async () => {
  const { socket, rejected, receives } = await connect();
  const body = Buffer.alloc(12_000_000);
  socket.pause().write(putHeaders('/413', `Content-Length: ${body.length}\r\nConnection: close`));
  expect(await new Promise((resolve) => socket.write(body, resolve))).toBeFalsy();
  socket.resume();
  await receives('"status":413');
  await vi.waitFor(() => expect(rejected[0].socket.destroyed).toBe(true), 10_000);
});

test('an upload that ends after its 413 keeps its connection, and leaves no timer or listener', async () => {
  const timers = watchTimers();
  const { socket, rejected, receives } = await connect();
  socket.write(putHeaders('/413') + CHUNK);
  await receives('"status":413');
  socket.write(`${CHUNK}0\r\n\r\nGET / HTTP/1.1\r\nHost: localhost\r\n\r\n`);
  await receives('next response');
  expect([timers.started().length, timers.pending().length]).toEqual([1, 0]);
  expect(rejected[0].socket.listenerCount('close')).toBeLessThan(rejected[0].closeListeners);
  expect(rejected[0].req.listeners('end').map(({ name }) => name)).not.toContain('settle');
});

test('a client that leaves after its 413 leaves no timer', async () => {
  const timers = watchTimers();
  const { socket, rejected, receives } = await connect();
  socket.write(putHeaders('/413') + CHUNK);
  await receives('"status":413');
  socket.destroy();
  await new Promise((resolve) => rejected[0].socket.on('close', resolve));
  expect([timers.started().length, timers.pending().length]).toEqual([1, 0]);
});

test('any other error leaves the connection alone', async () => {
  const timers = watchTimers();
  const { socket, receives } = await connect();
  socket.write(putHeaders('/415') + CHUNK);
  await receives('"status":415');
  socket.write('0\r\n\r\nGET / HTTP/1.1\r\nHost: localhost\r\n\r\n');
  await receives('next response');
  expect(timers.started()).toEqual([]);
});
