import { expect, test } from 'vitest';
import { echo } from '#support/handlers';
import { FORM, MULTIPART, multipart, serve } from '#support/http';
import { hiddenHeader } from './index.ts';

const request = async (options, line, body, headers = {}) =>
  (await serve(hiddenHeader(options), echo))(line, { headers: { ...FORM, ...headers }, body });

test.each(['POST', 'PUT', 'DELETE', 'GET'])('the field becomes the header on %s', async (method) => {
  expect((await request({}, `${method} /`, 'a=1&_header=+k%2B1+')).json.headers.licence).toBe('k+1');
});

test('each field has its header, and a real header wins', async () => {
  const fields = { _csrf: 'X-CSRF-Token', _if_match: 'If-Match', _odd: 'constructor' };
  const body = multipart(['_if_match', '"7"'], ['_csrf', 'forged'], ['_odd', 'x'], ['_header', 'k']);
  const { headers } = (await request({ fields }, 'POST /', body, { ...MULTIPART, 'x-csrf-token': 'real' })).json;
  expect(headers).toMatchObject({ 'if-match': '"7"', 'x-csrf-token': 'real', constructor: 'x' });
  expect(headers.licence).toBeUndefined();
});

test.each(['_header=', '_header=++', '_header', '_header=&_header=second'])('%j sets nothing', async (body) => {
  const response = await request({}, 'POST /', body);
  expect([response.status, response.json.headers.licence]).toEqual([200, undefined]);
});

test.each(['a%0D%0ASet-Cookie:x', 'a%00', 'a%7F', 'a%C2%85b', 'a'.repeat(20_000)])(
  '%#: a value that no header may hold gets 400',
  async (value) => {
    expect(await request({}, 'POST /', `_header=${value}`)).toMatchObject({
      status: 400,
      json: { type: 'hidden.header.invalid', message: expect.stringContaining('_header') },
    });
  },
);

test.each([
  ['', '_header=cl%C3%A9'],
  ['; charset=ISO-8859-1', '_header=cl%E9'],
  ['', ['_header=cl%E9&', 'a=1&', '_charset_=windows-1252']],
])("a value is read in the form's charset (%#)", async (parameter, body) => {
  const response = await request({}, 'POST /', body, { 'content-type': FORM['content-type'] + parameter });
  expect(response.json.headers.licence).toBe('clé');
});

test('a value that is invalid in the charset gets 400', async () => {
  expect(await request({}, 'POST /', '_header=%FF')).toMatchObject({ status: 400, json: { type: 'charset.invalid' } });
});

test('the query counts only when asked for, and then comes first', async () => {
  expect((await request({}, 'POST /?_header=q', '_header=b')).json.headers.licence).toBe('b');
  expect((await request({ query: true }, 'POST /?_header=q', '_header=b')).json.headers.licence).toBe('q');
  expect((await request({ query: true }, 'GET /?_header=%0A.')).status).toBe(400);
});

test('another site may not set a header unless it is trusted', async () => {
  const from = { 'sec-fetch-site': 'cross-site', origin: 'https://a.example' };
  expect((await request({}, 'POST /', '_header=k', from)).json.type).toBe('origin.not.trusted');
  expect((await request({}, 'POST /', '_header=k', { ...from, licence: 'real' })).status).toBe(200);
  expect((await request({ trustedOrigins: [from.origin] }, 'POST /', '_header=k', from)).status).toBe(200);
});

test('mounted twice, each acts', async () => {
  const send = await serve(hiddenHeader(), hiddenHeader({ fields: { _b: 'B' } }), echo);
  const response = await send('POST /', { headers: FORM, body: ['_header=1&', '_b=2'] });
  expect(response.json.headers).toMatchObject({ licence: '1', b: '2' });
});

test.each([
  ...['Host', 'COOKIE', 'Origin', 'Content-Length', 'Sec-Fetch-Site', 'Proxy-Authorization', 'Referrer'],
  ...['Content-Type', 'Content-Encoding', 'Forwarded', 'X-Forwarded-For', 'X-Real-IP', 'not a name', 7],
])('a field for the header %s throws at start-up', (header) => {
  expect(() => hiddenHeader({ fields: { _x: header } })).toThrow(TypeError);
});
