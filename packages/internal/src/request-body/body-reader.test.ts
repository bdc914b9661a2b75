import { AsyncLocalStorage } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import { brotliCompressSync, constants, deflateSync, gzipSync } from 'node:zlib';
import express from 'express';
import { expect, test } from 'vitest';
import { cut, echo, pause } from '#support/handlers';
import { JSON_TYPE, serve } from '#support/http';
import { bodyReader } from './body-reader.ts';

const reader = (options = {}) => bodyReader(options, (bytes) => bytes.toString('latin1'));
const encodedAs = (encoding) => (encoding ? { 'content-encoding': encoding } : {});

const ENCODINGS = [
  ['', Buffer.from],
  ['Identity', Buffer.from],
  ['GZIP', gzipSync],
  ['x-gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
];

test.each(ENCODINGS)('the encoding %j is read up to the limit, in the async context', async (encoding, encode) => {
  const context = new AsyncLocalStorage();
  const send = await serve(
    (_req, _res, next) => context.run('kept', next),
    reader({ limit: 100, keepRaw: true }),
    (req, res) => res.json([req.body, req.rawBody.toString(), context.getStore()]),
  );
  const put = (text) => send('PUT /', { headers: encodedAs(encoding), body: cut(encode(text), [3, 9]) });
  expect((await put('a'.repeat(100))).json).toEqual(['a'.repeat(100), 'a'.repeat(100), 'kept']);
  expect(await put('a'.repeat(101))).toMatchObject({ status: 413, json: { type: 'entity.too.large' } });
});

test.each(ENCODINGS)('the encoding %j is read after a wait, and a later parser skips it', async (encoding, encode) => {
  const send = await serve(pause, reader(), express.json(), echo);
  const response = await send('PUT /', { headers: { ...JSON_TYPE, ...encodedAs(encoding) }, body: encode('{}') });
  expect(response.json.body).toBe('{}');
});

test('bytes that do not compress may fill the limit', async () => {
  const send = await serve(reader({ limit: 5000 }), echo);
  const response = await send('PUT /', { headers: encodedAs('gzip'), body: gzipSync(randomBytes(5000)) });
  expect(response.json.body).toHaveLength(5000);
});

test('padding after the compressed stream is ignored', async () => {
  const body = [deflateSync('abc'), Buffer.alloc(200_000), Buffer.alloc(200_000)];
  expect((await (await serve(reader(), echo))('PUT /', { headers: encodedAs('deflate'), body })).json.body).toBe('abc');
});

const unended = (bytes) => gzipSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH });
const EMPTY_BLOCK = Buffer.from([0, 0, 0, 0xff, 0xff]);

test.each([
  ['a declared length', { 'content-length': 9999 }, []],
  ['a declared compressed length', { 'content-length': 99_999, ...encodedAs('gzip') }, []],
  ['an endless upload', {}, ['a'.repeat(1001)]],
  ['an endless bomb', encodedAs('gzip'), [unended(Buffer.alloc(100_000))]],
  [
    'endless blocks that inflate to nothing',
    encodedAs('gzip'),
    [unended(''), Buffer.concat(Array(500).fill(EMPTY_BLOCK))],
  ],
])('%s past the limit gets 413 at once', async (_name, headers, body) => {
  const send = await serve(reader({ limit: 1000 }), echo);
  expect((await send('PUT /', { headers, body, unfinished: true })).status).toBe(413);
});

test.each([['not gzip'], [gzipSync('abcdef').subarray(0, -6)]])('%#: broken gzip gets 400', async (body) => {
  const response = await (await serve(reader(), echo))('PUT /', { headers: encodedAs('gzip'), body });
  expect(response).toMatchObject({ status: 400, json: { type: 'encoding.invalid' } });
});

test.each(['compress', 'gzip, br'])('the encoding %j gets 415', async (encoding) => {
  expect(await (await serve(reader(), echo))('PUT /', { headers: encodedAs(encoding), body: 'a' })).toMatchObject({
    status: 415,
    headers: { 'accept-encoding': 'gzip, deflate, br' },
    json: { type: 'encoding.unsupported' },
  });
});

test.each([[''], [[]]])('%#: an empty body is empty whatever its encoding', async (body) => {
  expect((await (await serve(reader(), echo))('PUT /', { headers: encodedAs('gzip'), body })).json.body).toBe('');
});

test('the bytes are kept only when asked for', async () => {
  const send = await serve(reader(), (req, res) => res.json('rawBody' in req));
  expect((await send('PUT /', { body: 'a' })).json).toBe(false);
});
