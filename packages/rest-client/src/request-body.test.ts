import { runInNewContext } from 'node:vm';
import PackageForm from 'form-data';
import { expect, test } from 'vitest';
import { recorder } from '../test/recorder.ts';
import { restClient } from './index.ts';

const csv = { mediaTypes: ['text/csv'], canWrite: Array.isArray, write: (cells) => cells.join() };
const FORM = 'application/x-www-form-urlencoded;charset=UTF-8';

test.each([
  ['an object', { a: 'é', id: 2n ** 64n }, undefined, 'application/json', '{"a":"é","id":18446744073709551616}'],
  ['null', null, undefined, 'application/json', 'null'],
  ['an array, with a converter that was not asked for', [1], undefined, 'application/json', '[1]'],
  ['a patch', { a: null }, 'application/merge-patch+json', 'application/merge-patch+json', '{"a":null}'],
  ['text', 'é', undefined, 'text/plain; charset=utf-8', 'é'],
  ['text in a type', '{"a":1}', 'application/json', 'application/json', '{"a":1}'],
  ['text under another charset', 'é', 'text/html; charset=latin1', 'text/html; charset=utf-8', 'é'],
  ['part of a buffer', Buffer.from('abcd').subarray(1, 3), undefined, 'application/octet-stream', 'bc'],
  ['an ArrayBuffer', Uint8Array.of(97).buffer, 'image/png', 'image/png', 'a'],
  ["another realm's ArrayBuffer", runInNewContext('Uint8Array.of(97).buffer'), 'image/png', 'image/png', 'a'],
  ['a Blob', new Blob(['a'], { type: 'image/png' }), undefined, 'image/png', 'a'],
  ['a form', new URLSearchParams({ a: 'é +' }), 'application/json', FORM, 'a=%C3%A9+%2B'],
  ["a converter's type", ['a', 'b'], 'text/csv', 'text/csv; charset=utf-8', 'a,b'],
  ['nothing', undefined, 'application/json', undefined, ''],
])('sends %s', async (_name, body, asked, type, text) => {
  const { origin, seen } = await recorder();
  await restClient({ baseUrl: origin, converters: [csv], headers: { 'content-type': asked } }).put('/', body);
  expect([seen[0].headers['content-type'], seen[0].text]).toEqual([type, text]);
});

test('sends FormData under its own boundary, whatever type was set', async () => {
  const { origin, seen } = await recorder();
  const form = new FormData();
  form.set('logo', new Blob(['bytes']), 'logo.png');
  await restClient({ baseUrl: origin }).put('/', form, {}, { headers: { 'content-type': 'multipart/form-data' } });
  const [{ bytes, headers }] = seen;
  const received = await new Response(bytes, { headers: { 'content-type': headers['content-type'] } }).formData();
  expect(await received.get('logo').text()).toBe('bytes');
});

test.each([
  ['a type that nothing writes', {}, 'application/xml', /add a converter/],
  ['a value that the converter declines', {}, 'text/csv', /nothing writes/],
  ['a stream', new Blob(['a']).stream(), undefined, /stream/],
  ['a form of the package form-data', new PackageForm(), undefined, /use the global FormData/],
  ["a library's Blob", { [Symbol.toStringTag]: 'Blob' }, undefined, /use the global one/],
  ['a promise', Promise.resolve({}), undefined, /await/],
])('rejects %s', async (_name, body, type, message) => {
  const { origin, seen } = await recorder();
  const client = restClient({ baseUrl: origin, converters: [csv], headers: { 'content-type': type } });
  await expect(client.put('/', body)).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringMatching(message),
  });
  expect(seen).toEqual([]);
});
