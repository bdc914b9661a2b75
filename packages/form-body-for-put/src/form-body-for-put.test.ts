import { gzipSync } from 'node:zlib';
import express from 'express';
import fc from 'fast-check';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { echo, echoRaw, sha1 } from '#support/handlers';
import { FORM, JSON_TYPE, MULTIPART, multipart, serve } from '#support/http';
import { property } from '#support/property';
import { formBodyForPut, parameters } from './index.ts';

const labelled = (label) => (label ? { 'content-type': `${FORM['content-type']}; charset=${label}` } : FORM);
const put = async (options, body, label) =>
  (await serve(formBodyForPut(options), echo))('PUT /', { headers: labelled(label), body });
const listParameters = (req, res) => res.json([...parameters(req)]);

test.each([
  ['', {}],
  [undefined, {}],
  ['a=1+2&b=%26%3D&c&=d&&e==', { a: '1 2', b: '&=', c: '', '': 'd', e: '=' }],
  ['a=5%+%C3%A9%4', { a: '5% é%4' }],
  ['a=é&b=%EF%BF%BD', { a: 'é', b: '\ufffd' }],
  ['\ufeffa=\ufeff', { a: '\ufeff' }],
  ['a[b]=1&a[]=2', { 'a[b]': '1', 'a[]': '2' }],
  ['constructor=1&toString=2&toString=3', { constructor: '1', toString: ['2', '3'] }],
  ['t=a&'.repeat(5000), { t: Array(5000).fill('a') }],
])('%#: a form is parsed', async (body, form) => expect((await put({}, body)).json.body).toEqual(form));

test.each([
  ['POST', undefined, true],
  ['PATCH', undefined, true],
  ['DELETE', undefined, true],
  ['GET', undefined, false],
  ['GET', ['get'], true],
  ['POST', ['PUT'], false],
])('%s with the methods %j is parsed: %s', async (method, methods, isParsed) => {
  const send = await serve(formBodyForPut({ methods }), echo);
  expect((await send(`${method} /`, { headers: FORM, body: 'a=1' })).json.body).toEqual(
    isParsed ? { a: '1' } : undefined,
  );
});

describe('charsets', () => {
  test.each([
    ['utf8', 'a=%C3%A9', 'é'],
    ['"UTF-8"', 'a=%C3%A9', 'é'],
    ['GBK', 'a=%CF%EE%C4%BF', '项目'],
    ['gb2312', Buffer.from('a=\xcf\xee', 'latin1'), '项'],
    ['Big5', 'a=%A4%A4%88b', '中Ê̄'],
    ['Shift_JIS', 'a=%95%5C', '表'],
    ['EUC-KR', 'a=%8Cc', '똠'],
    ['ISO-8859-1', 'a=%80%93%81', '€“\x81'],
    ['iso-2022-jp', 'a=%1B%24BF%7C%1B%28B', '日'],
    ['utf-16', 'a=%C3%A9', 'é'],
    ['utf-16le', Buffer.from('a=é', 'utf16le'), 'é'],
    [undefined, Buffer.from('\ufeffa=é', 'utf16le'), 'é'],
    ['gbk', '\ufeffa=é', 'é'],
  ])('%s is read (%#)', async (label, body, text) =>
    expect((await put({}, body, label)).json.body).toEqual({ a: text }),
  );

  test("Content-Type's comes before _charset_'s, and that before the option's", async () => {
    const read = async (body, label) => (await put({ charset: 'koi8-r' }, body, label)).json.body.a;
    expect(await read('a=%E9&_charset_=windows-1253', 'latin1')).toBe('é');
    expect(await read('a=%E9&_charset_=windows-1253')).toBe('ι');
    expect(await read('a=%E9&_charset_=')).toBe('И');
  });

  test.each([
    [undefined, 'a=%E9', 'utf-8'],
    [undefined, '%ED%A0%80=1', 'utf-8'],
    ['GBK', 'a=%81', 'gbk'],
    ['sjis', 'a=%81+', 'shift_jis'],
  ])('bytes that are invalid in %s get a 400 that names it', async (label, body, name) => {
    const json = { type: 'charset.invalid', message: expect.stringContaining(name) };
    expect(await put({}, body, label)).toMatchObject({ status: 400, json });
  });

  test.each([['base64'], ['utf-7'], ['iso-2022-kr'], [undefined, '_charset_=klingon']])(
    '%s gets 415',
    async (label, body = 'a=1') => {
      expect(await put({}, body, label)).toMatchObject({ status: 415, json: { type: 'charset.unsupported' } });
    },
  );
});

describe('nested', () => {
  test.each([
    ['a[b][c]=1&a%5Bd%5D=2&a[d]=3', { a: { b: { c: '1' }, d: ['2', '3'] } }],
    ['a[]=1', { a: ['1'] }],
    ['a=1&a[]=2&a=3', { a: ['1', '2', '3'] }],
    ['a[][b]=1&a[][b]=2&c[][]=3', { a: [{ b: '1' }, { b: '2' }], c: [['3']] }],
    ['a[1][n]=y&a[0][n]=x', { a: [{ n: 'x' }, { n: 'y' }] }],
    [Array.from({ length: 40 }, (_, index) => `a[${39 - index}]=x`).join('&'), { a: Array(40).fill('x') }],
    ['qty[7]=2&qty[31]=5&n[0]=a&n[2]=b&z[00]=c', { qty: { 7: '2', 31: '5' }, n: { 0: 'a', 2: 'b' }, z: { '00': 'c' } }],
    ['a[4294967294]=1&a[50]=2', { a: { 50: '2', 4294967294: '1' } }],
    ['tree[0]=oak&tree[1]=elm&tree[]=ash', { tree: ['oak', 'elm', 'ash'] }],
    // As jQuery writes lists that mix values with objects and lists.
    ['t[0][a]=1&t[]=x&t[2][a]=2&t[2][b]=3&t[]=y', { t: [{ a: '1' }, 'x', { a: '2', b: '3' }, 'y'] }],
    ['t[]=x&t[1][]=1&t[1][1][a]=2&t[1][]=3', { t: ['x', ['1', { a: '2' }, '3']] }],
    ['0=a&1=b', { 0: 'a', 1: 'b' }],
    ['a[b=1&[c]=2&d[e]f=3', { 'a[b': '1', '[c]': '2', 'd[e]f': '3' }],
    ['constructor[prototype][x]=1', { constructor: { prototype: { x: '1' } } }],
  ])('%#: brackets make objects and arrays', async (body, form) =>
    expect((await put({ nested: true }, body)).json.body).toEqual(form),
  );

  test.each([
    ['a=1&a[b]=2', 'entity.key.conflict'],
    ['a[b]=2&a=1', 'entity.key.conflict'],
    ['a[]=1&a[b]=2', 'entity.key.conflict'],
    ['a[b]=2&a[]=1', 'entity.key.conflict'],
    ['a[1]=1&a[]=2', 'entity.key.conflict'],
    ['a[]=1&a[0]=2', 'entity.key.conflict'],
    ['a[]=1&a[0][b]=2', 'entity.key.conflict'],
    ['a[]=1&a[2]=2', 'entity.key.conflict'],
    ['a[__proto__][x]=1', 'entity.key.forbidden'],
    ['__proto__[x]=1', 'entity.key.forbidden'],
    [`a${'[b]'.repeat(33)}=1`, 'querystring.parse.rangeError'],
  ])('%s gets 400', async (body, type) => {
    expect(await put({ nested: true }, body)).toMatchObject({ status: 400, json: { type } });
  });

  test('a key may be as deep as the limit', async () => {
    expect((await put({ nested: true, depth: 2 }, 'a[b][c]=1')).status).toBe(200);
  });
});

test('__proto__ gets 400', async () => expect((await put({}, '%5F_proto__=1')).json.type).toBe('entity.key.forbidden'));

test('too many fields, or too many bytes, get 413', async () => {
  expect((await put({}, 'a&'.repeat(10_000))).status).toBe(200);
  expect(await put({}, 'a&'.repeat(10_001))).toMatchObject({ status: 413, json: { type: 'parameters.too.many' } });
  expect((await put({ fieldLimit: 1 }, 'a&b')).status).toBe(413);
  expect((await put({ limit: 2 }, 'a=1')).json.type).toBe('entity.too.large');
});

test('Infinity lifts the limits, except that the depth stays at most 1000', async () => {
  const options = { nested: true, limit: Infinity, fieldLimit: Infinity, depth: Infinity };
  expect((await put(options, `${'a&'.repeat(10_001)}b=${'x'.repeat(1024 * 1024)}`)).status).toBe(200);
  expect((await put(options, `a${'[b]'.repeat(1000)}`)).status).toBe(200);
  expect((await put(options, `a${'[b]'.repeat(1001)}`)).json.message).toContain('more than 1000 deep');
});

test('a compressed form is inflated, and its bytes can be kept', async () => {
  const send = await serve(formBodyForPut({ keepRaw: true }), (req, res) => res.json([req.body, `${req.rawBody}`]));
  const response = await send('PUT /', { headers: { ...FORM, 'content-encoding': 'gzip' }, body: gzipSync('a=%41') });
  expect(response.json).toEqual([{ a: 'A' }, 'a=%41']);
});

test('a multipart body is left unread', async () => {
  const body = multipart(['a', '1']);
  expect((await (await serve(formBodyForPut(), echoRaw))('PUT /', { headers: MULTIPART, body })).json.sha1).toBe(
    sha1(body),
  );
});

test('mounted twice, the first wins', async () => {
  const send = await serve(formBodyForPut(), formBodyForPut({ nested: true }), echo);
  expect((await send('PUT /', { headers: FORM, body: 'a[b]=1' })).json.body).toEqual({ 'a[b]': '1' });
});

test.each([
  ['its own form', formBodyForPut({ nested: true }), FORM, 'n=2&a[b]=3&n=4', 'n=1&n=2&a[b]=3&n=4'],
  ["Express's form", express.urlencoded({ extended: true }), FORM, 'n=2&n=4&a[b]=3', 'n=1&n=2&n=4&a[b]=3'],
  ["multer's form", multer().none(), MULTIPART, multipart(['n', '2']), 'n=1&n=2'],
  ['no JSON', express.json(), JSON_TYPE, '{"n":2}', 'n=1'],
])('parameters lists the query, then %s', async (_name, parser, headers, body, listed) => {
  const response = await (await serve(parser, listParameters))('PUT /?n=1', { headers, body });
  expect(response.json).toEqual([...new URLSearchParams(listed)]);
});

test.each([{ charset: 'base64' }, { extended: true }, { depth: -1 }, { fieldLimit: 0 }])(
  'the options %j throw',
  (options) => {
    expect(() => formBodyForPut(options)).toThrow(Object.keys(options)[0]);
  },
);

const piece = fc.oneof(
  fc.constantFrom(...'&&==+%%a1F;[]? ', '%2', '%41', '%26', '%C3', '%a9', '%F0%9F%98%80', 'é', '中'),
  fc.string({ unit: 'grapheme', maxLength: 2 }).map(encodeURIComponent),
);

property(
  'a form parses as URLSearchParams parses it',
  async () => {
    const send = await serve(formBodyForPut(), listParameters);
    return fc.asyncProperty(fc.string({ unit: piece, maxLength: 30 }), async (body) => {
      // Node's URLSearchParams drops a leading `?`, and misreads raw non-ASCII text beside a stray `%`.
      const wanted = [...new URLSearchParams(`&${body.replace(/[é中]/g, encodeURIComponent)}`)];
      fc.pre(!body.includes('%EF%BF%BD'));
      const { json } = await send('PUT /', { headers: FORM, body });
      if (wanted.join().includes('\ufffd')) expect(json.type).toBe('charset.invalid');
      else expect(json).toEqual(wanted);
    });
  },
  300,
);
