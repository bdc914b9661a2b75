import { gzipSync } from 'node:zlib';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { echoRaw, sha1 } from '#support/handlers';
import { JSON_TYPE, serve } from '#support/http';
import { contentNegotiation, jsonConverter, textConverter } from './index.ts';

const csv = {
  mediaTypes: ['text/csv'],
  canWrite: Array.isArray,
  write: (row) => row.join(),
  read(bytes, type) {
    if (bytes.includes(0)) throw new Error('A cell holds NUL.');
    return { cells: new TextDecoder().decode(bytes).split(','), type };
  },
};
const converters = [jsonConverter(), csv];
const negotiating = (value) => (_req, res) => res.negotiate(value);
const ask = async (options, handler, accept, line = 'GET /') =>
  (await serve(contentNegotiation(options), handler))(line, { headers: accept ? { accept } : {} });
const seen = ({ status, headers, text }) => [status, headers['content-type']?.split(';')[0], text];

describe('res.negotiate', () => {
  test.each([
    ['<b>é', undefined, 'text/plain', '<b>é'],
    ['<b>é', 'application/json', 'application/json', '"<b>é"'],
    [{ id: 2n ** 64n }, 'text/plain, */*;q=0.1', 'application/json', '{"id":18446744073709551616}'],
    [undefined, undefined, 'application/json', 'null'],
  ])('%#: the default converters write text and JSON', async (value, accept, type, text) => {
    const response = await ask({}, negotiating(value), accept);
    expect(response).toMatchObject({ text, headers: { 'content-type': `${type}; charset=utf-8`, vary: 'Accept' } });
  });

  test.each([
    ['text/csv', 'text/csv'],
    ['text/csv, application/json', 'application/json'],
    ['text/csv;q=0.9, application/json;q=0.8', 'text/csv'],
    ['application/json;q=0, */*', 'text/csv'],
    ['application/json; charset=utf-8', 'application/json'],
  ])('Accept: %s gets %s', async (accept, type) => {
    expect(seen(await ask({ converters }, negotiating([1]), accept))[1]).toBe(type);
  });

  test('a parameter that the offers declare tells versions apart', async () => {
    const version = (v) => ({ mediaTypes: [`application/x.a;v=${v}`], write: () => Uint8Array.of(48 + v) });
    const options = { converters: [version(1), version(2)] };
    expect(await ask(options, negotiating(0), 'application/x.a; v=2')).toMatchObject({
      text: '2',
      headers: { 'content-type': 'application/x.a;v=2' },
    });
    expect((await ask(options, negotiating(0), 'application/x.a; v=3')).status).toBe(406);
  });

  test.each([
    ['a Content-Type', (res) => res.type('csv'), [1, 2], [200, 'text/csv', '1,2']],
    ['a +json type', (res) => res.type('application/hal+json'), {}, [200, 'application/hal+json', '{}']],
    ['a text type', (res) => res.type('html'), '<p>', [200, 'text/html', '<p>']],
    ['res.mediaType', (res) => Object.assign(res, { mediaType: 'text/csv' }), [1], [200, 'text/csv', '1']],
    [
      'no mediaType on a 404',
      (res) => Object.assign(res.status(404), { mediaType: 'text/csv' }),
      [1],
      [404, 'application/json', '[1]'],
    ],
  ])('%s picks the converter', async (_name, prepare, value, wanted) => {
    const handler = (_req, res) => prepare(res).negotiate(value);
    expect(seen(await ask({ converters: [...converters, textConverter()] }, handler, 'application/json'))).toEqual(
      wanted,
    );
  });

  test('a GET with nothing acceptable gets a 406 that lists the offers, also from a timer', async () => {
    const later = (_req, res) => setTimeout(() => res.negotiate([1]));
    expect(await ask({ converters }, later, 'image/png')).toMatchObject({
      status: 406,
      headers: { vary: 'Accept' },
      json: { message: expect.stringContaining('application/json, text/csv') },
    });
  });

  test.each([
    ['POST /', 201],
    ['GET /', 404],
  ])('%s keeps its %i and takes the first converter that can write', async (line, status) => {
    const handler = (_req, res) => res.status(status).negotiate({});
    const response = await ask({ converters: converters.toReversed() }, handler, 'image/png', line);
    expect(seen(response)).toEqual([status, 'application/json', '{}']);
  });

  test.each([
    [{}, (_req, res) => res.type('pdf').negotiate({})],
    [{ converters: [csv] }, negotiating({})],
  ])('%#: a value that nothing can write is a 500', async (options, handler) => {
    const reset = (error, _req, res, next) => next(res.type('json') && error);
    const response = await (await serve(contentNegotiation(options), handler, reset))('GET /');
    expect(response).toMatchObject({ status: 500, json: { type: 'converter.missing' } });
  });

  test("Vary is added to, and HEAD, 204 and Express's own ETag work as with res.send", async () => {
    const send = await serve(contentNegotiation(), (req, res) =>
      res
        .status(Number(req.query.status ?? 200))
        .vary('Origin')
        .negotiate('é'),
    );
    const { headers } = await send('HEAD /');
    expect(headers).toMatchObject({ vary: 'Origin, Accept', 'content-length': '2' });
    expect((await send('GET /', { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
    expect(seen(await send('PUT /?status=204'))).toEqual([204, undefined, '']);
  });

  test('mounted twice, the last wins', async () => {
    const send = await serve(contentNegotiation(), contentNegotiation({ converters: [csv] }), negotiating([1, 2]));
    expect((await send('GET /')).text).toBe('1,2');
  });
});

test.each([
  ['format', '/?format=CSV', 200, 'text/csv'],
  ['format', '/?format=', 200, 'application/json'],
  ['format', '/?format=pdf', 406, 'application/json'],
  ['format', '/?format=constructor', 406, 'application/json'],
  [undefined, '/?format=csv', 200, 'application/json'],
])('with formatParam %s, %s gets %i', async (formatParam, path, status, type) => {
  const response = await ask({ converters, formatParam }, negotiating([1]), 'application/json', `GET ${path}`);
  expect(seen(response).slice(0, 2)).toEqual([status, type]);
});

describe('reading', () => {
  const CSV = { 'content-type': 'text/csv; header=absent' };
  const showBody = (req, res) => res.json({ body: req.body });
  const put = async (stack, body, headers = CSV) => (await serve(...stack))('PUT /', { headers, body });

  test('the converter for the type gets the inflated bytes and the whole type', async () => {
    const response = await put([contentNegotiation({ converters }), showBody], gzipSync('a,b'), {
      ...CSV,
      'content-encoding': 'gzip',
    });
    expect(response.json.body).toEqual({ cells: ['a', 'b'], type: CSV['content-type'] });
  });

  test('canRead decides where it is given', async () => {
    const stack = [
      contentNegotiation({ converters: [{ ...csv, canRead: (type) => type === 'text/plain' }] }),
      showBody,
    ];
    expect((await put(stack, 'a', { 'content-type': 'text/plain' })).json.body.cells).toEqual(['a']);
    expect((await put(stack, 'a')).json).toEqual({});
  });

  test('a throw gives 400, and too much 413', async () => {
    const stack = [contentNegotiation({ converters, limit: 3 }), showBody];
    expect(await put(stack, 'a\0')).toMatchObject({
      status: 400,
      json: { type: 'entity.parse.failed', message: 'A cell holds NUL.' },
    });
    expect((await put(stack, 'abcd')).status).toBe(413);
  });

  test('a body that was read, or is empty, is left alone', async () => {
    const negotiation = contentNegotiation({ converters });
    expect((await put([express.text({ type: 'text/csv' }), negotiation, showBody], 'a,b')).json.body).toBe('a,b');
    expect((await put([negotiation, showBody], [])).json).toEqual({});
  });

  test.each([JSON_TYPE, { 'content-type': 'text/plain' }])('the default converters do not read %j', async (headers) => {
    expect((await put([contentNegotiation(), echoRaw], '1', headers)).json.sha1).toBe(sha1('1'));
  });
});

test.each([{ converters: [] }, { converters: [jsonConverter] }, { formatParam: true }, { format: 'f' }])(
  'the options %j throw',
  (options) => {
    expect(() => contentNegotiation(options)).toThrow(Object.keys(options)[0]);
  },
);
