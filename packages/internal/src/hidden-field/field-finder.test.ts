import { AsyncLocalStorage } from 'node:async_hooks';
import { gzipSync } from 'node:zlib';
import express from 'express';
import fc from 'fast-check';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { cut, echo, echoRaw, pause, sha1 } from '#support/handlers';
import { FORM, MULTIPART, multipart, serve } from '#support/http';
import { property } from '#support/property';
import { fieldFinder } from './field-finder.ts';

/** Puts the field `_f` in the header `found`. */
function find(limit) {
  const findFields = fieldFinder(['_f'], limit, (req, [value]) => {
    req.headers.found = value;
  });
  return (req, _res, next) => findFields(req, ['_f'], next);
}

const file = Buffer.from(
  '\r\n--cut-her\r\nContent-Disposition: form-data; name="_f"\r\n\r\nin a file\r\n'.repeat(3000),
);

describe.each([
  ['at once', () => [find()]],
  ['after a wait', () => [pause, find()]],
  ['twice, then a wait', () => [find(), find(), pause]],
])('peeking %s', (_title, stack) => {
  test.each([
    ['a form', FORM, 'a=1&_f=x+y&_f=z', 'x y'],
    ['an escaped name', FORM, '%5F%66=x', 'x'],
    ['a name in another case', FORM, '_F=x', undefined],
    ['a byte-order mark', FORM, '\ufeff_f=x', 'x'],
    ['a long form', FORM, `a=${'b'.repeat(300_000)}&_f=x`, 'x'],
    ['a form past the limit', FORM, `a=${'b'.repeat(1_100_000)}&_f=x`, undefined],
    ['a field ahead of a long rest', FORM, `_f=x&a=${'b'.repeat(3_000_000)}`, 'x'],
    ['an empty chunked body', FORM, [], undefined],
    ['a compressed form', { ...FORM, 'content-encoding': 'gzip' }, gzipSync('_f=x', { level: 0 }), undefined],
    ['a field after a file', MULTIPART, multipart(['up', file], ['_f', 'x'], ['_f', 'z']), 'x'],
    ['a file of that name', MULTIPART, multipart(['_f', Buffer.from('x')]), undefined],
    ['a part after the last', MULTIPART, Buffer.concat([multipart(['a', '1']), multipart(['_f', 'x'])]), undefined],
    ['a part that is cut short', MULTIPART, multipart(['_f', 'DELETE']).subarray(0, -20), undefined],
    ['a part with endless headers', MULTIPART, multipart(['a'.repeat(17_000), '1'], ['_f', 'x']), undefined],
    ['a preamble that mentions the boundary', MULTIPART, `See --cut-here--.\r\n${multipart(['_f', 'x'])}`, 'x'],
    ['a boundary in the middle of a line', MULTIPART, `a${multipart(['_f', 'preamble'], ['_f', 'x'])}`, 'x'],
    ['a first boundary after a bare line feed', MULTIPART, `hello\n${multipart(['_f', 'x'])}`, 'x'],
    ['a first boundary after a byte-order mark', MULTIPART, `\ufeff${multipart(['_f', 'x'])}`, 'x'],
    ['text after a boundary', MULTIPART, String(multipart(['_f', 'x'])).replace('here', 'here2'), undefined],
    ['no boundary', { 'content-type': 'multipart/form-data' }, multipart(['_f', 'x']), undefined],
    [
      "a preamble, and .NET's bare names",
      { 'content-type': 'Multipart/Form-Data; charset=utf-8; boundary="a b"' },
      'hello\r\n--a b \r\ncontent-type: text/plain\r\nCONTENT-DISPOSITION: form-data;\r\n name=_f\r\n\r\nx\r\n--a b--',
      'x',
    ],
  ])('at %s leaves every byte for the next reader', async (_name, headers, body, found) => {
    const { json } = await (await serve(...stack(), echoRaw))('POST /', { headers, body });
    expect([json.headers.found, json.sha1]).toEqual([found, sha1(Array.isArray(body) ? '' : body)]);
  });
});

test('a field must end within the limit', async () => {
  const send = await serve(find(6), echoRaw);
  const found = async (body) => (await send('POST /', { headers: FORM, body })).json.headers.found;
  expect([await found('_f=abc'), await found('_f=abcd'), await found('_f=ab&cd')]).toEqual(['abc', undefined, 'ab']);
});

test('it does not wait for the rest once the field is found', async () => {
  const response = await (await serve(find(), echo))('POST /', { headers: FORM, body: ['_f=x&a'], unfinished: true });
  expect(response.json.headers.found).toBe('x');
});

test.each([
  [
    'express.urlencoded',
    express.urlencoded({ extended: true }),
    { ...FORM, 'content-encoding': 'gzip' },
    gzipSync('_f=x&_f=z'),
  ],
  ['express.text', express.text({ type: '*/*' }), FORM, '_f=x&_f=z'],
  ['express.raw', express.raw({ type: '*/*' }), MULTIPART, multipart(['_f', 'x'])],
  ['express.json, which skips it', express.json(), FORM, '_f=x'],
  ['multer', multer().any(), MULTIPART, multipart(['_f', 'x'], ['_f', 'z'])],
])('after %s the first value is found', async (_name, parser, headers, body) => {
  expect((await (await serve(parser, find(), echo))('POST /', { headers, body })).json.headers.found).toBe('x');
});

test('the field stays in the body', async () => {
  const send = await serve(find(), express.urlencoded({ extended: false }), find(), echo);
  expect((await send('POST /', { headers: FORM, body: '_f=x&a=1' })).json.body).toEqual({ _f: 'x', a: '1' });
});

test('an earlier listener gets each byte once, and a later parser gets them too', async () => {
  let tapped = '';
  const tap = (req, _res, next) => {
    req.on('data', (chunk) => {
      tapped += chunk;
    });
    next();
  };
  const send = await serve(tap, find(), express.urlencoded({ extended: false }), echo);
  const { json } = await send('POST /', { headers: FORM, body: ['a=1&', '_f=x&', 'b=2'] });
  expect([tapped, json.body]).toEqual(['a=1&_f=x&b=2', { a: '1', _f: 'x', b: '2' }]);
});

test('the request can still be the body of a fetch Response', async () => {
  const send = await serve(pause, find(), async (req, res) => res.send(await new Response(req).text()));
  expect((await send('POST /', { headers: FORM, body: '_f=x' })).text).toBe('_f=x');
});

test('the async context is kept', async () => {
  const context = new AsyncLocalStorage();
  const enter = (_req, _res, next) => context.run('kept', next);
  const send = await serve(enter, find(), (_req, res) => res.send(context.getStore()));
  expect((await send('POST /', { headers: FORM, body: ['a=1', '&_f=x'] })).text).toBe('kept');
});

const tricky = fc.string({ unit: fc.constantFrom('_f', '=', '&', '%', '+', 'é', '\r\n', '--cut-her', '"', 'a') });
const fields = fc.array(fc.tuple(fc.constantFrom('_f', '_f2', 'a_f', 'a'), tricky), { maxLength: 5 });

property('the same field is found and the same bytes are left, however the body is split', async () => {
  const sends = [
    await serve(find(), find(), echoRaw),
    await serve((_q, _s, next) => setTimeout(next, 2), find(), echoRaw),
  ];
  return fc.asyncProperty(
    fields,
    fc.boolean(),
    fc.array(fc.nat(), { maxLength: 6 }),
    fc.nat(1),
    async (pairs, isUpload, offsets, which) => {
      const bytes = isUpload ? multipart(...pairs) : Buffer.from(new URLSearchParams(pairs).toString());
      for (const body of [bytes, cut(bytes, offsets)]) {
        const { json } = await sends[which]('POST /', { headers: isUpload ? MULTIPART : FORM, body });
        expect([json.headers.found, json.sha1]).toEqual([pairs.find(([name]) => name === '_f')?.[1], sha1(bytes)]);
      }
    },
  );
});
