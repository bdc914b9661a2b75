import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import http from 'node:http';
import { connect } from 'node:net';
import { PassThrough, Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { serve } from '#support/http';
import { reply, slashAgnosticRouter } from '../index.ts';

const serveStream = (handler) => serve(slashAgnosticRouter().get({ produces: 'text/csv' }, handler));

async function firstChunkOf(send) {
  const request = http.get(send.origin, { agent: false });
  const [response] = await once(request, 'response');
  const [chunk] = await once(response, 'data');
  return { request, response, text: chunk.toString() };
}

test.each([
  ['a stream of bytes', () => new PassThrough().end('a,b')],
  ['a stream of strings', () => Readable.from(['a,', 'b'])],
  ['a web stream', () => new Blob(['a,', 'b']).stream()],
  ['a Blob', () => new Blob(['a,', 'b'])],
  ['a stream in a reply', (_req, _res) => reply(200, Readable.from(['a,b']))],
])('%s is sent as it is', async (_title, handler) => {
  const response = await (await serveStream(handler))('GET /');
  expect(response).toMatchObject({ status: 200, text: 'a,b', headers: { 'content-type': 'text/csv' } });
});

test.each([
  ['a missing file', () => createReadStream(`${import.meta.dirname}/missing`), /ENOENT/],
  ['a stream of objects', () => Readable.from([{ a: 1 }]), /chunk/],
  ['a destroyed stream', () => new PassThrough().destroy(), /Premature close/],
])('%s gives an error response', async (_title, handler, message) => {
  const response = await (await serveStream(handler))('GET /');
  expect(response).toMatchObject({ status: 500, json: { message: expect.stringMatching(message) } });
});

test('an error after the first byte aborts the connection, and is reported in its context', async () => {
  const source = new PassThrough();
  const reported = [];
  const context = new AsyncLocalStorage();
  source.write('a');
  const send = await serve(
    (_req, _res, next) => context.run('kept', next),
    slashAgnosticRouter().get(() => source),
    (error, _req, _res, _next) => reported.push(error.message, context.getStore()),
  );
  const { response } = await firstChunkOf(send);
  source.destroy(new Error('disk gone'));
  await expect(once(response, 'end')).rejects.toThrow('aborted');
  expect(reported).toEqual(['disk gone', 'kept']);
});

test.each([false, true])(
  'a stream is not buffered, and is destroyed when the client leaves (objects: %s)',
  async (objectMode) => {
    const source = new PassThrough({ objectMode });
    const reported = [];
    source.write('a');
    const send = await serve(
      slashAgnosticRouter().get(() => source),
      (error, _req, _res, _next) => reported.push(error),
    );
    const { request, text } = await firstChunkOf(send);
    request.destroy();
    await once(source, 'close');
    await send('GET /unknown');
    expect([text, reported]).toEqual(['a', []]);
  },
);

test('a stream that is returned after the client has gone is destroyed', async () => {
  const source = new PassThrough();
  const send = await serveStream(async (req) => {
    request.destroy();
    await once(req.res, 'close');
    return source;
  });
  const request = http.get(send.origin, { agent: false }).on('error', () => {});
  await once(source, 'close');
  expect(source.destroyed).toBe(true);
});

test('HEAD does not read the stream', async () => {
  const source = new PassThrough();
  expect(await (await serveStream(() => source))('HEAD /')).toMatchObject({
    status: 200,
    headers: { 'content-type': 'text/csv' },
  });
  expect(source.destroyed).toBe(true);
});

// HTTP/1.0 has no chunks, so a connection that merely closed would look like the end of the body.
test.each([
  ['a Node stream', {}, (source) => source],
  ['a web stream', {}, (source) => Readable.toWeb(source)],
  ['a web Response', {}, (source) => new Response(Readable.toWeb(source))],
  ['a generator', { produces: 'text/csv' }, (source) => source.iterator()],
  ['a JSON array of items', { yields: z.string() }, (source) => source.map(String)],
  ['an event stream', { yields: z.string(), produces: 'text/event-stream' }, (source) => source.map(String)],
])('%s that fails midway resets an HTTP/1.0 connection', async (_title, options, wrap) => {
  const source = new PassThrough();
  source.write('first');
  const { port } = await serve(
    slashAgnosticRouter().get(options, () => wrap(source)),
    (_error, _req, _res, _next) => {},
  );
  const socket = connect(port, '127.0.0.1');
  socket.write('GET / HTTP/1.0\r\n\r\n');
  socket.on('data', (chunk) => chunk.includes('first') && source.destroy(new Error('disk gone')));
  await expect(once(socket, 'end')).rejects.toMatchObject({ code: 'ECONNRESET' });
});
