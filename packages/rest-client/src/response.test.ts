import { expect, test } from 'vitest';
import { failureOf, recorder, responding } from '../test/recorder.ts';
import { NetworkError, ResponseError, restClient } from './index.ts';

const csv = { mediaTypes: ['text/csv'], read: (bytes, type) => [type, ...Buffer.from(bytes).toString().split(',')] };

async function get(status, type, body, converters = [csv]) {
  const { origin } = await recorder(responding(status, type ? { 'content-type': type } : {}, body));
  return restClient({ baseUrl: origin, converters }).getForObject('/a?key=secret');
}

test.each([
  ['application/json', '{"a":"é"}', { a: 'é' }],
  ['application/hal+json', '\ufeff[9007199254740995, 7]', [9007199254740995n, 7]],
  ['application/json', '', undefined],
  ['text/plain', '{"a":"é"}', '{"a":"é"}'],
  ['text/plain; charset=windows-1252', Buffer.of(0x80), '€'],
  ['text/plain; charset=utf-8', Buffer.from('\ufeffé', 'utf16le'), 'é'],
  ['application/atom+xml', '<a/>', '<a/>'],
  ['application/x-www-form-urlencoded', 'a=b+c', new URLSearchParams({ a: 'b c' })],
  ['application/pdf', Buffer.of(0, 255), Uint8Array.of(0, 255)],
  [undefined, 'a', Uint8Array.of(97)],
  ['text/csv; header=absent', 'a,b', ['text/csv; header=absent', 'a', 'b']],
])('reads %s: %o', async (type, body, value) => {
  expect(await get(200, type, body)).toStrictEqual(value);
});

test('reads a multipart form', async () => {
  const body = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--b--\r\n';
  expect([...(await get(200, 'multipart/form-data; boundary=b', body))]).toEqual([['a', '1']]);
});

test.each([204, 304])('a %i has no body, and is no error', async (status) => {
  expect(await get(status, 'application/json')).toBeUndefined();
});

test('a converter comes before the built-in types, and canRead decides for it', async () => {
  const length = {
    mediaTypes: ['application/json'],
    canRead: (type) => /json/.test(type),
    read: (bytes) => bytes.length,
  };
  expect(await get(200, 'application/hal+json', '[ ]', [length])).toBe(3);
});

test('Accept asks for JSON, then for what the converters read', async () => {
  const { origin, seen } = await recorder();
  await restClient({ converters: [csv, { mediaTypes: ['text/html'], write: String }] }).getForObject(origin);
  expect(seen[0].headers.accept).toBe('application/json, text/csv;q=0.9, */*;q=0.8');
});

test.each([
  ['a problem', 409, 'application/problem+json', '{"detail":"Taken."}', { detail: 'Taken.' }, /409: Taken\.$/],
  ["a proxy's page", 502, 'text/html', '<h1>Down</h1>', '<h1>Down</h1>', /502: Bad Gateway$/],
  ['a page that is labelled as JSON', 503, 'application/json', '<h1>Down</h1>', '<h1>Down</h1>', /503/],
  ['an empty body', 404, 'application/json', '', undefined, /404: Not Found$/],
  ['a success that cannot be read', 200, 'application/json', '{"a":', '{"a":', /cannot be read as application\/json/],
  ['text that is not in its charset', 200, 'text/plain', Buffer.of(0xe9), '\ufffd', /cannot be read/],
])('a ResponseError carries %s', async (_name, status, type, sent, body, message) => {
  const error = await failureOf(get(status, type, sent));
  expect(error).toBeInstanceOf(ResponseError);
  expect(error).toMatchObject({ name: 'ResponseError', status, body, message: expect.stringMatching(message) });
  expect(error.headers.get('content-type')).toBe(type);
  expect(error.message).toMatch(/^GET http:\/\/127\.0\.0\.1:\d+\/a was/);
});

test.each([
  ['before the headers', (_req, res) => res.destroy()],
  ['in mid-body', (_req, res) => res.write('half', () => res.destroy())],
])('a connection that breaks %s is a NetworkError', async (_name, respond) => {
  const error = await failureOf(restClient().getForObject((await recorder(respond)).origin));
  expect(error).toBeInstanceOf(NetworkError);
  expect(error).toMatchObject({ name: 'NetworkError', cause: expect.any(TypeError) });
});

test('a server that has stopped is a NetworkError that says why', async () => {
  const { origin, close } = await recorder();
  close();
  const error = await failureOf(restClient().getForObject(origin));
  expect([error.name, error.message]).toEqual(['NetworkError', expect.stringContaining('ECONNREFUSED')]);
});
