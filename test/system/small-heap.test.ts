import { fork } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { clientFor, FORM, JSON_TYPE, MULTIPART } from '#support/http';
import { formOf, part } from '#support/multipart';
import { connect, statusesOf, wire } from '#support/socket';

const MB = 1024 * 1024;
const XML = { 'content-type': 'application/xml' };
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

let child;
let send;
const memory = async () => (await send('GET /memory')).json;

beforeEach(async () => {
  child = fork(new URL('small-heap-app.mjs', import.meta.url), {
    execArgv: ['--max-old-space-size=128', '--expose-gc'],
  });
  send = clientFor((await once(child, 'message'))[0]);
});
afterEach(() => child.kill());

test('a body over the limit gets 413 while the upload is still open', async () => {
  const zeros = Buffer.alloc(200 * MB);
  const quickly = { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } };
  for (const type of [FORM, JSON_TYPE, XML]) {
    for (const [encoding, bytes] of [
      ['identity', zeros.subarray(0, MB + 1)],
      ['gzip', Buffer.concat(Array(200).fill(gzipSync(zeros.subarray(0, MB))))],
      ['br', brotliCompressSync(zeros, quickly)],
    ]) {
      const headers = { ...type, 'content-encoding': encoding };
      expect((await send('POST /', { headers, body: [bytes], unfinished: true })).status).toBe(413);
    }
  }
  expect((await memory()).peak).toBeLessThan(200 * MB);
});

test('the worst bodies within the byte limit get a response', async () => {
  for (const [headers, body, status] of [
    [FORM, 'a&'.repeat(MB / 2), 413],
    [FORM, `a${'[b]'.repeat(300_000)}=1`, 400],
    [FORM, times(5000, (index) => `k${index}${'[1000]'.repeat(32)}`).join('&'), 200],
    [FORM, times(10_000, (index) => `${index}${'[9]'.repeat(32)}`).join('&'), 200],
    [FORM, times(10_000, (index) => `${index}${'[]'.repeat(32)}`).join('&'), 200],
    [JSON_TYPE, '['.repeat(MB), 400],
    [JSON_TYPE, '['.repeat(MB / 2) + ']'.repeat(MB / 2), 400],
    [JSON_TYPE, `[${'{},'.repeat(340_000)}9007199254740993]`, 200],
    [XML, '<a>'.repeat(300_000), 400],
    [XML, `<r>${'<a/>'.repeat(250_000)}</r>`, 200],
    [MULTIPART, '--cut-here\r\n\r\n'.repeat(70_000), 200],
  ]) {
    expect((await send('POST /', { headers, body })).status, body.slice(0, 30)).toBe(status);
  }
});

// V8 reserves 12 kB for a plain object that is assigned the key "1023".
test('numeric keys do not fill the heap, whichever parser builds the objects', async () => {
  const JSON_PATCH = { 'content-type': 'application/json-patch+json' };
  const MERGE_PATCH = { 'content-type': 'application/merge-patch+json' };
  const rows = (count) => `[${times(count, () => '{"1023":0}')}]`;
  const members = (count, value) => `{${times(count, (index) => `"${index.toString(36)}":${value}`)}}`;
  const add = (path, value) => `{"op":"add","path":"${path}","value":${value}}`;
  const doubling = times(16, () => '{"op":"copy","from":"/list","path":"/list/-"}');
  const deep = `${'{"1023":'.repeat(200)}{}${'}'.repeat(200)}`;
  const entering = times(350, (index) => [add(`/${index}`, deep), add(`/${index}${'/1023'.repeat(201)}`, 0)]);
  const fields = times(10_000, (index) => part(`name="k${index}${'[1023]'.repeat(32)}"`, ''));

  for (const [title, line, headers, body] of [
    ['JSON', 'POST /', JSON_TYPE, rows(95_000)],
    ['JSON with a large integer', 'POST /', JSON_TYPE, `[${rows(95_000)},9007199254740993]`],
    ['XML elements', 'POST /', XML, `<r>${'<a><_x0031_023/></a>'.repeat(52_000)}</r>`],
    ['XML attributes', 'POST /', XML, `<r>${'<a n:1023=""/>'.repeat(74_000)}</r>`],
    ['a multipart form', 'POST /upload', MULTIPART, formOf(...fields)],
    ['a merge patch', 'PATCH /resource', MERGE_PATCH, members(50_000, '{"1023":0}')],
    ['a merge patch with nulls', 'PATCH /resource', MERGE_PATCH, members(38_000, '{"1023":0,"":null}')],
    ['a form as a patch', 'PATCH /resource', FORM, times(5000, (index) => `k${index}${'[1023]'.repeat(32)}`).join('&')],
    ['a JSON Patch that adds', 'PATCH /resource', JSON_PATCH, `[${add('/list', rows(95_000))}]`],
    ['a JSON Patch that copies', 'PATCH /resource', JSON_PATCH, `[${add('/list', rows(1))},${doubling}]`],
    ['a JSON Patch with long paths', 'PATCH /resource', JSON_PATCH, `[${entering}]`],
  ]) {
    expect((await send(line, { headers, body })).status, title).toBe(200);
  }
});

test('type coercion fills the heap neither with numeric keys nor with a JSON field', async () => {
  const xml = `<r>${'<row n:1023="" count="1"/>'.repeat(40_000)}</r>`;
  expect((await send('POST /rows', { headers: XML, body: xml })).status).toBe(200);
  const form = formOf(part('name="row"', `[${'{},'.repeat(3 * MB)}{}]`));
  expect((await send('POST /rows', { headers: MULTIPART, body: form })).status).toBe(413);
});

test('a megabyte sent one byte at a time costs no more than a megabyte', async () => {
  const request = wire(
    'POST /',
    { ...FORM, 'transfer-encoding': 'chunked', connection: 'close' },
    `${'1\r\na\r\n'.repeat(MB)}0\r\n\r\n`,
  );
  const xml = Buffer.from(String(request).replace(FORM['content-type'], 'text/xml'));
  expect(await Promise.all([request, request, xml].map((bytes) => statusesOf(send.port, bytes)))).toEqual([
    [200],
    [200],
    [400],
  ]);
});

test('a download of a gigabyte to a client that stalls keeps memory flat', async () => {
  const before = await memory();
  const [response] = await once(http.get(`${send.origin}/gigabyte`), 'response');
  await sleep(500);
  expect((await memory()).live - before.live).toBeLessThan(40 * MB);
  let received = 0;
  for await (const chunk of response) received += chunk.length;
  expect(received).toBe(1024 * MB);
  expect((await memory()).peak - before.peak).toBeLessThan(200 * MB);
});

test('headers that never repeat do not fill the caches', async () => {
  const padding = 'x'.repeat(400);
  const flood = (round) => {
    const requests = times(10_000, (index) => {
      const type = `application/json;n=${round}-${index}${padding}`;
      return wire('GET /offers', {
        accept: type,
        'content-type': type,
        connection: index < 9999 ? 'keep-alive' : 'close',
      });
    });
    return statusesOf(send.port, ...requests);
  };
  await flood(0);
  const before = await memory();
  expect(await flood(1)).toEqual(Array(10_000).fill(200));
  expect((await memory()).live - before.live).toBeLessThan(2 * MB);
});

test('uploads that are abandoned leave no buffer behind', async () => {
  const before = await memory();
  for (let round = 0; round < 90; round++) {
    const socket = await connect(send.port);
    const headers = { ...[FORM, JSON_TYPE, MULTIPART][round % 3], 'content-length': MB };
    socket
      .on('error', () => {})
      .resume()
      .end(wire('POST /', headers, 'a'.repeat(MB / 2)));
    await once(socket, 'close');
  }
  await expect.poll(async () => (await memory()).live - before.live, { timeout: 10_000 }).toBeLessThan(4 * MB);
});
