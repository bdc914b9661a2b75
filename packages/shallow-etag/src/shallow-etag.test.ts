import { Readable } from 'node:stream';
import etag from 'etag';
import express from 'express';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cut } from '#support/handlers';
import { listen, serve } from '#support/http';
import { property } from '#support/property';
import { shallowEtag } from './index.ts';

const TEXT = '"héllo"';
const TAG = etag(TEXT);
const sendText = (_req, res) => res.send(TEXT);
const unless = (tag, headers) => ({ headers: { 'if-none-match': tag, ...headers } });
const get = async (options, handler, request) => (await serve(shallowEtag(options), handler))('GET /', request);

describe.each([
  ['send', (res) => res.send(TEXT)],
  ['send with bytes', (res) => res.send(Buffer.from(TEXT))],
  ['json', (res) => res.json('héllo')],
  ['render', (res) => res.render('page')],
  ['end', (res) => res.end(TEXT)],
  ['end in another encoding', (res) => res.end(Buffer.from(TEXT).toString('hex'), 'hex')],
  ['write', (res) => res.write('"hé') && res.end(new TextEncoder().encode('llo"'))],
  ['writeHead', (res) => res.writeHead(200, 'Fine', { 'content-type': 'text/plain' }).end(TEXT)],
  ['pipe', (res) => Readable.from([...TEXT]).pipe(res)],
])('a body sent with %s', (_name, answer) => {
  function app(setting) {
    function View() {
      this.path = 'page';
      this.render = (_options, done) => done(null, TEXT);
    }
    const stack = [shallowEtag({ holdMs: 5000 }), (_req, res) => answer(res)];
    return listen(express().set('etag', setting).set('view', View).use(stack));
  }

  test.each(['weak', false])("has the tag of its bytes when the app's setting is %s", async (setting) => {
    const send = await app(setting);
    expect(await send('GET /')).toMatchObject({ status: 200, text: TEXT, headers: { etag: TAG } });
    expect(await send('HEAD /')).toMatchObject({ status: 200, text: '', headers: { etag: TAG } });
  });

  test.each([TAG, '*'])('gives 304 to If-None-Match: %s', async (tag) => {
    const send = await app('weak');
    for (const line of ['GET /', 'HEAD /']) {
      expect(await send(line, unless(tag))).toMatchObject({ status: 304, text: '', headers: { etag: TAG } });
    }
  });
});

test.each([
  [`W/${TAG}`, {}, 304],
  [`"a,b" ,\t${TAG}`, {}, 304],
  [TAG, { 'cache-control': 'no-cache' }, 304],
  [`"x${TAG.slice(1)}`, {}, 200],
  ['"*"', {}, 200],
])('If-None-Match: %s with %j gives %i', async (list, headers, status) => {
  expect((await get({}, sendText, unless(list, headers))).status).toBe(status);
});

test("fetch's own conditional request gives 304", async () => {
  const { origin } = await serve(shallowEtag(), sendText);
  expect((await fetch(origin, unless(TAG))).status).toBe(304);
});

test('a 304 loses only the headers that describe the body', async () => {
  const kept = {
    'cache-control': 'max-age=5',
    vary: 'Origin',
    'content-location': '/a',
    'x-own': '1',
    'set-cookie': ['a=1', 'b=2'],
  };
  const lost = {
    'content-type': 'text/plain',
    'content-length': '8',
    'content-language': 'fr',
    'content-encoding': 'identity',
  };
  const { status, headers } = await get(
    {},
    (_req, res) => res.writeHead(200, { ...kept, ...lost }).end(TEXT),
    unless(TAG),
  );
  expect([status, headers]).toMatchObject([304, kept]);
  expect(Object.keys(lost).filter((name) => name in headers)).toEqual([]);
});

test.each([
  ['a 404', {}, (res) => res.status(404)],
  ['a 301', {}, (res) => res.status(301)],
  ['a 204', {}, (res) => res.status(204)],
  ['a 206', {}, (res) => res.status(206)],
  ['no-store', {}, (res) => res.set('cache-control', ['private', 'No-Store'])],
  [
    'what isEligible refuses',
    { isEligible: (req, res) => req.path !== '/' || !res.get('x-own') },
    (res) => res.set('x-own', '1'),
  ],
  ['a 404 that isEligible admits', { isEligible: () => true }, (res) => res.status(404)],
])("%s has no tag, not even Express's", async (_name, options, prepare) => {
  const send = await serve(shallowEtag(options), (_req, res) => prepare(res).send(TEXT));
  for (const line of ['GET /', 'HEAD /']) {
    const { status, headers } = await send(line, unless(TAG));
    expect([status === 304, headers.etag]).toEqual([false, undefined]);
  }
});

test("a write, and a route outside its mount, keep Express's behaviour", async () => {
  const send = await listen(express().use('/in', shallowEtag()).use(sendText));
  expect((await send('GET /in')).headers.etag).toBe(TAG);
  expect(await send('POST /in', unless(TAG))).toMatchObject({ status: 200, headers: { etag: `W/${TAG}` } });
  expect((await send('GET /out')).headers.etag).toBe(`W/${TAG}`);
});

test("a sub-app's own send is called, and its tag is replaced too", async () => {
  const inner = express().use(sendText);
  inner.response.send = function (body) {
    return express.response.send.call(this.set('x-inner', '1'), body);
  };
  expect((await get({}, inner)).headers).toMatchObject({ etag: TAG, 'x-inner': '1' });
});

test.each([
  ['send', (res) => res.send(TEXT)],
  ['pipe', (res) => Readable.from([...TEXT]).pipe(res)],
])("the handler's tag is kept and compared, with %s", async (_name, answer) => {
  const send = await serve(shallowEtag(), (_req, res) => answer(res.set('etag', 'W/"own"')));
  expect(await send('GET /', unless(TAG))).toMatchObject({ status: 200, text: TEXT, headers: { etag: 'W/"own"' } });
  expect((await send('GET /', unless('"own"', { 'cache-control': 'no-cache' }))).status).toBe(304);
});

test('If-Modified-Since still works, and its 304 has the tag', async () => {
  const date = new Date(0).toUTCString();
  const handler = (_req, res) => res.set('last-modified', date).send(TEXT);
  expect(await get({}, handler, { headers: { 'if-modified-since': date } })).toMatchObject({
    status: 304,
    headers: { etag: TAG },
  });
});

test('HEAD never has the tag of an empty body', async () => {
  const send = await serve(shallowEtag(), (req, res) => (req.path === '/send' ? res.send('') : res.end()));
  expect([(await send('HEAD /')).headers.etag, (await send('HEAD /send')).headers.etag]).toEqual([
    undefined,
    undefined,
  ]);
  expect((await send('GET /')).headers.etag).toBe(etag(''));
});

test.each([
  [{ weak: true }, `W/${TAG}`],
  [{ generate: (body) => `n${body.length}` }, '"n8"'],
  [{ generate: () => '"q"', weak: true }, 'W/"q"'],
  [{ generate: () => 'W/"q"', weak: true }, 'W/"q"'],
])('%#: the options shape the tag', async (options, tag) =>
  expect((await get(options, sendText)).headers.etag).toBe(tag),
);

test('a generate that gives no tag is an error that can be answered', async () => {
  expect((await get({ generate: () => 7 }, sendText)).status).toBe(500);
});

test('a body handed over whole is tagged at any size', async () => {
  const body = 'é'.repeat(1_500_000);
  expect((await get({}, (_req, res) => res.send(body))).headers.etag).toBe(etag(body));
  expect((await get({}, (_req, res) => res.writeHead(200).end(body))).headers.etag).toBe(etag(body));
});

test('mounted twice, the first wins', async () => {
  expect((await get({}, [shallowEtag({ weak: true }), sendText])).headers.etag).toBe(TAG);
});

test.each([{ weak: 1 }, { generate: 'md5' }, { holdMs: -1 }, { algorithm: 'md5' }])(
  'the options %j throw',
  (options) => {
    expect(() => shallowEtag(options)).toThrow(Object.keys(options)[0]);
  },
);

property('a tag does not depend on the chunks', async () => {
  let chunks;
  const send = await serve(shallowEtag({ holdMs: 5000 }), (_req, res) => {
    for (const chunk of chunks.slice(0, -1)) res.write(chunk);
    res.end(chunks.at(-1));
  });
  return fc.asyncProperty(fc.string({ unit: 'binary' }), fc.array(fc.nat()), async (text, offsets) => {
    for (chunks of [[text], [...text], cut(Buffer.from(text), offsets)]) {
      expect(await send('GET /')).toMatchObject({ text, headers: { etag: etag(text) } });
    }
  });
});
