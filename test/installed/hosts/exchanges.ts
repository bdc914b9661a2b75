// What app.cjs must respond with on every host.
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { FORM, JSON_TYPE, MULTIPART, multipart } from '#support/http';

const NOTE = { id: 1, text: 'café' };
const LONG = 'x'.repeat(150_000);
const json = (body, headers = {}) => ({ headers: { ...JSON_TYPE, ...headers }, body });
const form = (body) => ({ headers: FORM, body });
const patch = (type, body) => ({ headers: { 'content-type': `application/${type}-patch+json` }, body });
const upload = (...fields) => ({ headers: MULTIPART, body: multipart(...fields) });
const file = ['file', Buffer.alloc(300_000)];
const uploaded = { json: { name: 'upload.bin', size: 300_000 } };

/** A title, a request line, the request, and what the response must have. */
export const EXCHANGES = [
  ['a returned value', 'GET /v1/value/', {}, { status: 200, json: NOTE }],
  ['HEAD', 'HEAD /v1/value', {}, { status: 200, headers: { 'content-type': expect.stringContaining('json') } }],
  ['XML', 'GET /v1/value', { headers: { accept: 'application/xml' } }, { text: expect.stringContaining('>café<') }],
  ['404', 'GET /nowhere', {}, { status: 404, json: { status: 404 } }],
  ['405', 'DELETE /v1/value', {}, { status: 405, headers: { allow: expect.stringContaining('GET') } }],
  ['the OpenAPI document', 'GET /openapi.json', {}, { json: { info: { title: 'Notes' } } }],
  ['JSON', 'POST /v1/echo', json('{"a":"é"}'), { json: { body: { a: 'é' } } }],
  ['JSON in pieces', 'POST /v1/echo', json(['{"a"', ':1}']), { json: { body: { a: 1 } } }],
  ['long JSON', 'POST /v1/echo', json(`["${LONG}"]`), { json: { body: [LONG] } }],
  ['gzip', 'POST /v1/echo', json(gzipSync('[1]'), { 'content-encoding': 'gzip' }), { json: { body: [1] } }],
  ['bad JSON', 'POST /v1/echo', json('{'), { status: 400 }],
  ['too much JSON', 'POST /v1/echo', json(`["${LONG}${LONG}"]`), { status: 413, json: { status: 413 } }],
  ['a form for PUT', 'PUT /v1/echo', form('a=%C3%A9'), { json: { body: { a: 'é' } } }],
  [
    'hidden fields',
    'POST /v1/echo',
    form('_method=PUT&_token=t&a=1'),
    { json: { method: 'PUT', token: 't', body: { a: '1' } } },
  ],
  [
    'hidden fields in pieces',
    'POST /v1/echo',
    form([`a=${LONG}&_met`, 'hod=PUT&_to', 'ken=t']),
    { json: { method: 'PUT', token: 't', body: { a: LONG } } },
  ],
  ['an upload', 'PUT /v1/upload', upload(file), uploaded],
  ['an upload with a hidden field first', 'POST /v1/upload', upload(['_method', 'PUT'], file), uploaded],
  ['an upload with a hidden field last', 'POST /v1/upload', upload(file, ['_method', 'PUT']), uploaded],
  ['a merge patch', 'PATCH /v1/notes/1', patch('merge', '{"text":"b"}'), { json: { body: { id: 1, text: 'b' } } }],
  ['a JSON patch', 'PATCH /v1/notes/1', patch('json', '[{"op":"test","path":"/id","value":2}]'), { status: 409 }],
  ['a stream of items', 'GET /v1/items', {}, { status: 200, text: '1\n2\n' }],
  ['a body in pieces', 'GET /v1/pieces', {}, { text: `${'a'.repeat(2000)}b`, headers: { etag: expect.any(String) } }],
];

export async function expectExchanges(send) {
  for (const [title, line, request, expected] of EXCHANGES) {
    expect.soft(await send(line, request), title).toMatchObject(expected);
  }
  for (const line of ['GET /v1/notes/1', 'GET /v1/value', 'GET /v1/pieces']) {
    const { etag = 'none' } = (await send(line)).headers;
    const again = await send(line, { headers: { 'if-none-match': etag } });
    expect.soft(again, `${line} again`).toMatchObject({ status: 304, text: '' });
  }
}

/** What needs a connection. `firstItemOf` leaves once it has the first bytes of a response. */
export async function expectOverAConnection(send, firstItemOf) {
  expect.soft((await send('HEAD /v1/value')).text, 'HEAD').toBe('');
  const late = await send('POST /v1/late', form('a=1'));
  expect.soft(late.json, "Express's parser after a peek").toEqual({ method: 'POST', body: { a: '1' } });
  const zipped = await send('GET /zipped/pieces', { headers: { 'accept-encoding': 'gzip' } });
  expect.soft(gunzipSync(zipped.bytes).toString(), 'compression').toBe(`${'a'.repeat(2000)}b`);
  const rejected = await send('POST /v1/echo', { ...json([LONG, LONG]), unfinished: true });
  expect.soft(rejected.status, 'an endless upload').toBe(413);
  await expect.soft(send('GET /v1/broken'), 'a stream that fails').rejects.toThrow();

  expect(await firstItemOf('/v1/endless')).toBe('1\n');
  await expect
    .poll(async () => (await send('GET /v1/streams')).json, { timeout: 5000 })
    .toEqual({ open: 1, aborted: 1 });
}
