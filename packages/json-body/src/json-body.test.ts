import { inspect } from 'node:util';
import { brotliCompressSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { echo } from '#support/handlers';
import { JSON_TYPE, serve } from '#support/http';
import { property } from '#support/property';
import { jsonBody } from './index.ts';

const show = (req, res) => res.send(inspect(req.body));
const put = async (options, body, type = 'application/json') =>
  (await serve(jsonBody(options), show))('PUT /', { headers: { 'content-type': type }, body });

test.each([
  ['null', null],
  ['false', false],
  [' "a"\r\n', 'a'],
  ['[1.5,{}]', [1.5, {}]],
  ['{"constructor":1,"toString":"__proto__"}', { constructor: 1, toString: '__proto__' }],
  ['', undefined],
  [[], undefined],
  ['\ufeff', undefined],
])('%j is a body', async (body, value) => expect((await put({}, body)).text).toBe(inspect(value)));

test.each([
  [undefined, 'APPLICATION/JSON;', true],
  [undefined, 'application/vnd.api+json; v=2', true],
  [undefined, 'text/plain', false],
  [undefined, 'json', false],
  [['text/*'], 'text/plain', true],
  [['text/*'], 'application/json', false],
])('with the types %j, %s is parsed: %s', async (types, type, isParsed) => {
  expect((await put({ types }, '1', type)).text).toBe(isParsed ? '1' : 'undefined');
});

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['utf8', Buffer.from('"中\ufffd"'), '中\ufffd'],
  ['"Shift_JIS"', Buffer.from([0x22, 0x95, 0x5c, 0x22]), '表'],
  ['iso-8859-1', Buffer.from([0x22, 0x80, 0x22]), '€'],
  ['gbk', Buffer.from('\ufeff"中"'), '中'],
  ['utf-8', utf16('\ufeff"一"'), '一'],
  ['utf-8', utf16('\ufeff"一"').swap16(), '一'],
  ['', utf16('"一"'), '一'],
  ['', utf16('"一"').swap16(), '一'],
  ['utf-16', utf16('"中"').swap16(), '中'],
])('%#: text labelled %j is read', async (label, body, text) => {
  expect((await put({}, body, `application/json; charset=${label}`)).text).toBe(inspect(text));
});

test.each([
  ['', Buffer.from([0x22, 0xe9, 0x22]), 400, 'utf-8'],
  ['', utf16('\ufeff"\ud800"'), 400, 'utf-16le'],
  ['big5', Buffer.from([0x22, 0x81, 0x22]), 400, 'big5'],
  ['hex', '31', 415, 'hex'],
  ['', Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), 415, 'utf-32'],
])('%#: text that cannot be decoded is rejected, and the error names it', async (label, body, status, name) => {
  const response = await put({}, body, `application/json; charset=${label}`);
  expect(response).toMatchObject({ status, json: { message: expect.stringContaining(name) } });
});

test.each([
  ['{\r\n  "a": 1,\r\n}', 'line 3, column 1: expected a name in double quotes'],
  ["{'a':1}", 'line 1, column 2'],
  ['[1 2]', 'line 1, column 4: expected "," or "]"'],
  ['{"a":', 'line 1, column 6: expected a value, but found the end'],
  ['"C:\\dir"', 'line 1, column 4: expected a valid escape'],
  ['1\n2', 'line 2, column 1: expected the end'],
  ['['.repeat(200_000), 'line 1, column 200001'],
])('%#: a syntax error says where', async (body, place) => {
  const json = { type: 'entity.parse.failed', message: expect.stringContaining(place) };
  expect(await put({}, body)).toMatchObject({ status: 400, json });
});

const NUMBERS = '[9007199254740991, -9007199254740993, "9007199254740995", 1e21, 9007199254740993.5]';

test.each([
  [undefined, '-9007199254740993'],
  ['bigint', -9007199254740993n],
  ['round', -9007199254740992],
])('with bigIntegers %s only the unsafe integer changes', async (bigIntegers, value) => {
  const wanted = [9007199254740991, value, '9007199254740995', 1e21, 9007199254740994];
  expect((await put({ bigIntegers }, NUMBERS)).text).toBe(inspect(wanted));
});

test.each([
  ['reject', NUMBERS, 'column 20'],
  ['bigint', '9'.repeat(5000), 'column 1'],
  ['string', '[1e999]', 'column 2'],
])('with bigIntegers %s a number that cannot be kept gets 400', async (bigIntegers, body, place) => {
  const json = { type: 'entity.number.unsafe', message: expect.stringContaining(place) };
  expect(await put({ bigIntegers }, body)).toMatchObject({ status: 400, json });
});

test.each(['{"__proto__":1}', '[{"a":{"\\u005f_proto__":{}}}]'])('%s gets 400', async (body) => {
  expect(await put({}, body)).toMatchObject({ status: 400, json: { type: 'entity.key.forbidden' } });
});

test('too deep a body gets 400, and too large a body 413', async () => {
  const nest = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect((await put({}, nest(256))).status).toBe(200);
  expect(await put({}, nest(257))).toMatchObject({ status: 400, json: { type: 'entity.too.deep' } });
  expect((await put({ depth: 1 }, '{"a":[]}')).status).toBe(400);
  expect((await put({}, `"${'a'.repeat(1024 * 1024 - 2)}"`)).status).toBe(200);
  expect((await put({}, `"${'a'.repeat(1024 * 1024 - 1)}"`)).status).toBe(413);
});

test('Infinity lifts the limits, except that the depth stays at most 1000', async () => {
  const options = { limit: Infinity, depth: Infinity };
  const nest = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect((await put(options, `${' '.repeat(2 * 1024 * 1024)}${nest(1000)}`)).status).toBe(200);
  expect((await put(options, nest(1001))).json.message).toContain('more than 1000 deep');
});

test.each(['null', '42', ' "a"', 'true'])('with strict, %s gets 400', async (body) => {
  expect(await put({ strict: true }, body)).toMatchObject({ status: 400, json: { type: 'entity.parse.failed' } });
});

test.each([
  [' {}', {}],
  ['\ufeff[1]', [1]],
  ['', undefined],
])('with strict, %j is a body', async (body, value) => {
  expect((await put({ strict: true }, body)).text).toBe(inspect(value));
});

test('a compressed body is inflated and kept, and a second jsonBody leaves it alone', async () => {
  const echo = (req, res) => res.json([req.body, `${req.rawBody}`]);
  const send = await serve(jsonBody({ keepRaw: true }), jsonBody({ depth: 0 }), echo);
  const headers = { ...JSON_TYPE, 'content-encoding': 'br' };
  expect((await send('PUT /', { headers, body: brotliCompressSync('[ 1.0 ]') })).json).toEqual([[1], '[ 1.0 ]']);
});

test.each([{ types: ['json'] }, { bigIntegers: true }, { strict: 1 }])('the options %j throw', (options) => {
  expect(() => jsonBody(options)).toThrow(Object.keys(options)[0]);
});

property('JSON round-trips in UTF-8 and UTF-16', async () => {
  const send = await serve(jsonBody({ bigIntegers: 'round' }), echo);
  const encodings = fc.constantFrom(Buffer.from, utf16, (text) => utf16(text).swap16());
  return fc.asyncProperty(
    fc.json({ stringUnit: 'binary' }),
    encodings,
    fc.constantFrom('', '\ufeff'),
    async (text, encode, mark) => {
      fc.pre(!text.includes('"__proto__"'));
      const { json } = await send('PUT /', { headers: JSON_TYPE, body: encode(mark + text) });
      expect(json.body).toEqual(JSON.parse(text));
    },
  );
});
