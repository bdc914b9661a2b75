import { gzipSync } from 'node:zlib';
import { parameters } from '@restwell/form-body-for-put';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { echoRaw, sha1 } from '#support/handlers';
import { FORM, MULTIPART, multipart, serve } from '#support/http';
import { echoForm, formOf, part } from '#support/multipart';
import { multipartBody } from './index.ts';

const post = async (options, body, headers = MULTIPART) =>
  (await serve(multipartBody(options), echoForm))('POST /', { headers, body });
const read = async (...parts) => (await post({}, formOf(...parts))).json;
const httpError = (status, type, words = '') => ({ status, json: { type, message: expect.stringContaining(words) } });

test('a field is text, a file is a File, and a repeated name gives an array', async () => {
  const form = await read(
    part('name="title"', ' two\r\nlines '),
    part('name="empty"', ''),
    part('name="constructor"', '1'),
    part('name="photos"; filename="a.png"', '\x89PNG\r\n--cut\0', 'Content-Type: image/png'),
    part('name="photos"; filename="b.txt"', ''),
  );
  const photos = [
    { name: 'a.png', type: 'image/png', bytes: '\x89PNG\r\n--cut\0' },
    { name: 'b.txt', type: 'text/plain', bytes: '' },
  ];
  expect(form).toEqual({ title: ' two\r\nlines ', empty: '', constructor: '1', photos });
});

test('the part of a blank file input is left out, and counts as no file', async () => {
  const blank = part('name="photo"; filename=""', '', 'Content-Type: application/octet-stream');
  expect((await post({ fileLimit: 0 }, formOf(blank, part('name="a"', '1'), blank))).json).toEqual({ a: '1' });
});

test('content without a name is kept as a file', async () => {
  const bytes = part('name="b"', '\xff', 'Content-Type: application/octet-stream');
  const form = await read(part('name="a"; filename=""', 'x'), bytes);
  expect(form).toMatchObject({ a: { name: '', bytes: 'x' }, b: { name: '', bytes: '\xff' } });
});

describe('keys', () => {
  const body = multipart(['a[b]', '1'], ['files[]', Buffer.from('x')]);

  test('brackets count only with nested', async () => {
    expect((await post({}, body)).json).toMatchObject({ 'a[b]': '1', 'files[]': { bytes: 'x' } });
    expect((await post({ nested: true }, body)).json).toMatchObject({ a: { b: '1' }, files: [{ bytes: 'x' }] });
  });

  test.each([
    ['__proto__', 'entity.key.forbidden'],
    ['a[__proto__]', 'entity.key.forbidden'],
    ['file[name]', 'entity.key.conflict'],
    ['a[b][c]', 'querystring.parse.rangeError'],
  ])('%s gets 400', async (name, type) => {
    const sent = multipart(['file', Buffer.from('x')], [name, '1']);
    expect(await post({ nested: true, depth: 1 }, sent)).toMatchObject(httpError(400, type));
  });

  test('parameters lists the text fields after the query', async () => {
    const send = await serve(multipartBody({ nested: true }), (req, res) => res.send(`${parameters(req)}`));
    expect((await send('POST /?q=0', { headers: MULTIPART, body })).text).toBe('q=0&a%5Bb%5D=1');
  });
});

test.each([
  ['name="项目"; filename="é 😀.txt"', '项目', 'é 😀.txt'],
  ['name="a%22b"; filename="100%25 %22x%22%0D%0A"', 'a"b', '100%25 "x"\r\n'],
  ['name="a\\"b"; filename="say \\"x\\"; y"', 'a"b', 'say "x"; y'],
  ['FILENAME=a.txt;Name=f', 'f', 'a.txt'],
  ['name=f; filename="=?utf-8?B?w6kudHh0?="', 'f', 'é.txt'],
  ["name=f; filename=e.txt; filename*=utf-8''%C3%A9+.txt", 'f', 'é+.txt'],
  ['name="f";\r\n filename="folded"', 'f', 'folded'],
  ['name="f"; filename="../../etc/a.txt"', 'f', 'a.txt'],
  ['name="f"; filename="C:\\Users\\me\\a.txt"', 'f', 'a.txt'],
  ["name=f; filename*=utf-8''..%2Fa.txt", 'f', 'a.txt'],
  ['name="f"; filename="a/.."', 'f', ''],
])('the names in %j are read, without folders', async (names, field, name) => {
  expect(await read(part(names, 'x'))).toEqual({ [field]: { name, type: 'text/plain', bytes: 'x' } });
});

describe('charsets', () => {
  const labelled = (label, bytes) => part('name="a"', bytes, `Content-Type: text/plain; charset=${label}`);

  test("a part's own comes before _charset_'s, and that before the option's", async () => {
    const readText = async (...parts) => (await post({ charset: 'koi8-r' }, formOf(...parts))).json.a;
    const greek = part('name="_charset_"', 'windows-1253');
    expect(await readText(labelled('latin1', '\xe9'), greek)).toBe('é');
    expect(await readText(part('name="a"', '\xe9'), greek)).toBe('ι');
    expect(await readText(part('name="a"', '\xe9'), part('name="_charset_"', ''))).toBe('И');
  });

  test.each([
    ['"UTF-8"', '\xc3\xa9', 'é'],
    ['GBK', '\xcf\xee', '项'],
    ['utf-16', '\xe9\0', 'é'],
    ['utf-16', '\xfe\xff\0\xe9', 'é'],
  ])('%s is read (%#)', async (label, bytes, a) => expect(await read(labelled(label, bytes))).toEqual({ a }));

  test.each([
    [part('name="note"', '\xe9'), 400, 'charset.invalid', '"note" is not valid utf-8'],
    [labelled('gbk', '\x81'), 400, 'charset.invalid', 'gbk'],
    ['Content-Disposition: form-data; name="a"; filename="\xe9"\r\n\r\nx', 400, 'charset.invalid', 'name'],
    [labelled('klingon', 'x'), 415, 'charset.unsupported', 'klingon'],
    [part('name="a"', 'eA==', 'Content-Transfer-Encoding: base64'), 415, 'encoding.unsupported', 'base64'],
  ])('%#: what cannot be decoded is rejected, and the error names it', async (sent, ...wanted) => {
    expect(await post({}, formOf(sent))).toMatchObject(httpError(...wanted));
  });
});

describe('framing', () => {
  const A = part('name="a"', '1');

  test.each([
    ['', {}],
    ['--cut-here--', {}],
    [`preamble\r\n--cut-here \t\r\n${A}\r\n--cut-here--\r\nepilogue`, { a: '1' }],
    [`\ufeff--cut-here\r\n${A}\r\n--cut-here--\r\n--cut-here--\r\n`, { a: '1' }],
    [`Each part begins with --cut-here on a line.\r\n${formOf(A)}`, { a: '1' }],
    [`not --cut-here\r\n${part('name="preamble"', '1')}\r\n${formOf(A)}`, { a: '1' }],
    [`not --cut-here--\n${formOf(A)}`, { a: '1' }],
    [`${formOf(A)}Each part began with --cut-here\r\n`, { a: '1' }],
    ['--cut-here\r\ncontent-disposition:form-data; name="a"\r\n\r\n--cut-here--', { a: '' }],
  ])('%j is read', async (body, form) => expect((await post({}, body)).json).toEqual(form));

  test.each([
    [`--cut-here\r\n${A}`, 'ends before its closing boundary'],
    [`--cut-here\r\n${A}\r\n--cut-here\r\n`, 'ends before its closing boundary'],
    [`${formOf(A)}`.replaceAll('\r', ''), 'CRLF'],
    [`${formOf(A)}`.replaceAll('cut-here', 'other'), 'does not have the boundary'],
    [`${formOf(A, A)}`.replace('1\r\n', '1\n'), 'ends with LF alone'],
    [`${formOf(A)}${formOf(A)}`, 'follows the closing boundary'],
    [formOf(part('name="a"', '\r\n--cut-here-too\r\n\r\n')), 'keep the boundary out of the parts'],
    [formOf(part('filename="a"', '1')), 'has no name'],
    [formOf(part('name="a"', '1', 'no header')), '"no header"'],
    [formOf(part(`name="${'a'.repeat(17_000)}"`, '1')), 'longer than 16384 bytes'],
  ])('%#: a broken body gets a 400 that says why', async (body, words) => {
    expect(await post({}, body)).toMatchObject(httpError(400, 'entity.parse.failed', words));
  });

  test('the boundary may be quoted, but not missing', async () => {
    const typed = (type) => post({}, formOf(A), { 'content-type': type });
    expect((await typed('Multipart/Form-Data; charset=utf-8; Boundary="cut-here"')).json).toEqual({ a: '1' });
    expect(await typed('multipart/form-data')).toMatchObject(httpError(400, 'entity.parse.failed', 'needs a boundary'));
  });
});

describe('limits', () => {
  const files = (count) => multipart(...Array(count).fill(['f', Buffer.from('x')]));
  const fields = (count) => multipart(...Array(count).fill(['a', '1']));
  const ofSize = (size) => multipart(['f', Buffer.alloc(size - files(1).length + 1)]);
  const statusOf = async (options, body) => {
    const send = await serve(multipartBody(options), (_req, res) => res.end());
    return (await send('POST /', { headers: MULTIPART, body })).status;
  };

  test.each([
    ['fileLimit', files, 10],
    ['fieldLimit', fields, 10_000],
    ['limit', ofSize, 10 * 1024 * 1024],
  ])('%s has its default, and takes Infinity', async (option, make, most) => {
    expect(await statusOf({}, make(most))).toBe(200);
    expect(await statusOf({}, make(most + 1))).toBe(413);
    expect(await statusOf({ [option]: Infinity }, make(most + 1))).toBe(200);
  });

  test.each([
    ['announced bytes', { limit: 500 }, { 'content-length': 501 }, files(1), 'entity.too.large', '500 bytes'],
    ['bytes', { limit: 500 }, {}, ofSize(600), 'entity.too.large', '500 bytes'],
    ['files', { fileLimit: 2 }, {}, files(3), 'parameters.too.many', '2 files'],
    ['fields', { fieldLimit: 2 }, {}, fields(3), 'parameters.too.many', '2 fields'],
  ])('too many %s get 413 while the upload goes on', async (_name, options, length, whole, ...wanted) => {
    const send = await serve(multipartBody(options), echoForm);
    const body = [whole.subarray(0, -'x\r\n--cut-here--\r\n'.length)];
    const response = await send('POST /', { headers: { ...MULTIPART, ...length }, body, unfinished: true });
    expect(response).toMatchObject(httpError(413, ...wanted));
  });

  test('a compressed form is inflated, within the same limits', async () => {
    const zipped = (options, body) => post(options, gzipSync(body), { ...MULTIPART, 'content-encoding': 'gzip' });
    expect((await zipped({}, fields(1))).json).toEqual({ a: '1' });
    expect(await zipped({ limit: 500 }, ofSize(501))).toMatchObject(httpError(413, 'entity.too.large'));
    expect(await zipped({}, files(11))).toMatchObject(httpError(413, 'parameters.too.many'));
  });
});

test.each([
  ['PUT', undefined, MULTIPART, true],
  ['PATCH', undefined, MULTIPART, true],
  ['DELETE', undefined, MULTIPART, true],
  ['GET', undefined, MULTIPART, false],
  ['POST', ['put'], MULTIPART, false],
  ['POST', undefined, FORM, false],
  ['POST', undefined, { 'content-type': 'multipart/mixed; boundary=cut-here' }, false],
])('%s with the methods %j and %j is read: %s', async (method, methods, headers, isRead) => {
  const body = multipart(['a', '1']);
  const send = await serve(multipartBody({ methods }), isRead ? echoForm : echoRaw);
  expect((await send(`${method} /`, { headers, body })).json).toMatchObject(isRead ? { a: '1' } : { sha1: sha1(body) });
});

test.each([
  ['another multipartBody', multipartBody({ nested: true })],
  ['multer', multer().none()],
])('it leaves alone what %s has read', async (_name, first) => {
  const send = await serve(first, multipartBody(), echoForm);
  expect((await send('POST /', { headers: MULTIPART, body: multipart(['a[b]', '1']) })).json).toEqual({
    a: { b: '1' },
  });
});

test.each([{ fileLimit: -1 }, { fieldLimit: 0 }, { charset: 'hex' }, { limit: 'big' }])(
  'the options %j throw',
  (options) => {
    expect(() => multipartBody(options)).toThrow(`"${Object.keys(options)[0]}"`);
  },
);
