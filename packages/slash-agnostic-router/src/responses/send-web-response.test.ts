import { once } from 'node:events';
import http from 'node:http';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { listen, serve } from '#support/http';
import { reply, slashAgnosticRouter } from '../index.ts';

const TEXT = 'Many words that repeat. '.repeat(200);
const COOKIES = ['a=1; Expires=Wed, 01 Jan 2031 00:00:00 GMT', 'b=2'];
const serveRoute = (...handlers) => serve(slashAgnosticRouter().all(...handlers));
const sendTo = async (line, ...handlers) => (await serveRoute(...handlers))(line);

/** The URL of a server that responds with exactly these headers and bytes. */
async function upstream(headers, body) {
  const response = (_req, res) => res.writeHead(200, { 'content-length': body.length, ...headers }).end(body);
  return (await listen(express().use(response))).origin;
}

describe('a web Response', () => {
  test.each([
    ['from a handler with no parameters', (response) => () => response],
    ['from a handler that declares res', (response) => async (_req, _res) => response],
  ])('is sent with its status, headers and body, %s', async (_title, returning) => {
    const response = Response.json({ a: 1 }, { status: 202, headers: { 'X-A': 'b' } });
    expect(await sendTo('POST /', returning(response))).toMatchObject({
      status: 202,
      headers: { 'x-a': 'b', 'content-type': 'application/json' },
      text: '{"a":1}',
    });
  });

  test('adds every cookie, and its Vary, to those that were set before', async () => {
    const headers = [...COOKIES.map((cookie) => ['Set-Cookie', cookie]), ['Vary', 'Cookie']];
    const response = await sendTo('GET /', { produces: 'text/csv' }, (_req, res) => {
      res.cookie('c', '3');
      return new Response('a', { headers });
    });
    expect(response.headers).toMatchObject({ 'set-cookie': ['c=3; Path=/', ...COOKIES], vary: 'Accept, Cookie' });
  });

  test.each([
    [() => Response.redirect('http://localhost/a', 307), { status: 307, headers: { location: 'http://localhost/a' } }],
    [() => new Response(null, { status: 204 }), { status: 204 }],
    [() => new Response(null, { headers: { 'Content-Length': '5' } }), { status: 200 }],
  ])('may have no body (%#)', async (handler, expected) => {
    expect(await sendTo('GET /', handler)).toMatchObject({ ...expected, text: '' });
  });

  test.each(['1', '99'])('is sent whole although it claims a length of %s', async (length) => {
    expect((await sendTo('GET /', () => new Response('abc', { headers: { 'Content-Length': length } }))).text).toBe(
      'abc',
    );
  });

  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
  ])('keeps the encoding %s of bytes that the handler has encoded', async (encoding, encode) => {
    const response = await sendTo(
      'GET /',
      () => new Response(encode(TEXT), { headers: { 'Content-Encoding': encoding } }),
    );
    expect([response.headers['content-encoding'], response.bytes]).toEqual([encoding, encode(TEXT)]);
  });

  test.each([
    ['a network error', () => Response.error(), 'the status 0'],
    ['within a reply', () => reply(200, new Response('a')), 'a whole answer'],
    [
      'read already',
      async () => {
        const response = new Response('a');
        await response.text();
        return response;
      },
      'has been read',
    ],
  ])('gives 500 when it is %s', async (_title, handler, cause) => {
    expect(await sendTo('GET /', handler)).toMatchObject({
      status: 500,
      json: { message: expect.stringContaining(cause) },
    });
  });

  test('whose body fails at once leaves none of its headers on the error', async () => {
    const body = new ReadableStream({ pull: (controller) => controller.error(new Error('broken')) });
    const { status, headers, json } = await sendTo('GET /', () => new Response(body, { headers: { 'X-A': 'b' } }));
    expect([status, headers['x-a'], json]).toEqual([500, undefined, { message: 'broken' }]);
  });

  test('has its body cancelled on HEAD', async () => {
    let isCancelled = false;
    const body = new ReadableStream({
      cancel() {
        isCancelled = true;
      },
    });
    expect(await sendTo('HEAD /', () => new Response(body, { status: 203 }))).toMatchObject({ status: 203, text: '' });
    await expect.poll(() => isCancelled).toBe(true);
  });
});

describe('a Response from fetch', () => {
  describe.each([
    ['as it is', (response) => response],
    ['cloned', (response) => response.clone()],
    ['wrapped in another', (response) => new Response(response.body, response)],
    ['read into another', async (response) => new Response(await response.arrayBuffer(), response)],
  ])('%s', (_title, pass) => {
    test.each([
      ['gzip', TEXT, gzipSync],
      ['gzip', '', gzipSync],
      ['deflate', TEXT, deflateSync],
      ['br', TEXT, brotliCompressSync],
      ['gzip, br', TEXT, (text) => brotliCompressSync(gzipSync(text))],
    ])('loses the encoding %s that fetch has decoded, and its length (%#)', async (encoding, text, encode) => {
      const origin = await upstream({ 'content-encoding': encoding, 'set-cookie': COOKIES }, encode(text));
      const { headers, text: received } = await sendTo('GET /', async () => pass(await fetch(origin)));
      expect([received, headers['content-encoding'], headers['set-cookie']]).toEqual([text, undefined, COOKIES]);
      expect(headers['content-length']).toBeOneOf([undefined, String(text.length)]);
    });
  });

  test('keeps the encoding zstd only if this version of fetch has not decoded it', async () => {
    // A frame with one raw block, "abc".
    const frame = Buffer.from('28b52ffd2003190000616263', 'hex');
    const origin = await upstream({ 'content-encoding': 'zstd' }, frame);
    const { headers, bytes } = await sendTo('GET /', () => fetch(origin));
    expect(bytes).toEqual(headers['content-encoding'] === 'zstd' ? frame : Buffer.from('abc'));
  });

  test('keeps an encoding that fetch does not know', async () => {
    const origin = await upstream({ 'content-encoding': 'compress' }, 'abc');
    expect(await sendTo('GET /', () => fetch(origin))).toMatchObject({ headers: { 'content-encoding': 'compress' } });
  });

  test.each(['GET', 'HEAD'])('keeps a true length on %s, but no hop-by-hop header', async (method) => {
    const origin = await upstream({ connection: 'close, X-Hop', 'x-hop': '1' }, 'abc');
    const { headers } = await sendTo(`${method} /`, () => fetch(origin, { method }));
    expect([headers['content-length'], headers.connection, headers['x-hop']]).toEqual(['3', 'keep-alive', undefined]);
  });

  test('that was fetched with HEAD does not give its length to a GET', async () => {
    const origin = await upstream({}, 'abc');
    expect((await sendTo('GET /', () => fetch(origin, { method: 'HEAD' }))).headers['content-length']).toBe('0');
  });

  test('forwards the headers of a silent event stream, and cancels it when the client leaves', async () => {
    let closed;
    const { origin } = await serve((_req, res) => {
      closed = once(res, 'close');
      res.type('text/event-stream').flushHeaders();
    });
    const request = http.get((await serveRoute(() => fetch(origin))).origin, { agent: false });
    const [response] = await once(request, 'response');
    expect(response.headers['content-type']).toMatch('text/event-stream');
    response.destroy();
    await closed;
  });
});
