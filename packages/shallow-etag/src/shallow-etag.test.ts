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
const ETAG = etag(TEXT);
const sendText = (_req, res) => res.send(TEXT);
const ifNoneMatch = (value, headers) => ({ headers: { 'if-none-match': value, ...headers } });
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
])('a body sent with %s', (_name, respond) => {
  function app(setting) {
    function View() {
      this.path = 'page';
      this.render = (_options, done) => done(null, TEXT);
    }
    const stack = [shallowEtag({ holdMs: 5000 }), (_req, res) => respond(res)];
    return listen(express().set('etag', setting).set('view', View).use(stack));
  }

  test.each(['weak', false])("has the ETag of its bytes when the app's setting is %s", async (setting) => {
    const send = await app(setting);
    expect(await send('GET /')).toMatchObject({ status: 200, text: TEXT, headers: { etag: ETAG } });
    expect(await send('HEAD /')).toMatchObject({ status: 200, text: '', headers: { etag: ETAG } });
  });

  test.each([ETAG, '*'])('gives 304 to If-None-Match: %s', async (value) => {
    const send = await app('weak');
    for (const line of ['GET /', 'HEAD /']) {
      expect(await send(line, ifNoneMatch(value))).toMatchObject({ status: 304, text: '', headers: { etag: ETAG } });
    }
  });
});

test.each([
  [`W/${ETAG}`, {}, 304],
  [`"a,b" ,\t${ETAG}`, {}, 304],
  [ETAG, { 'cache-control': 'no-cache' }, 304],
  [`"x${ETAG.slice(1)}`, {}, 200],
  ['"*"', {}, 200],
])('If-None-Match: %s with %j gives %i', async (list, headers, status) => {
  expect((await get({}, sendText, ifNoneMatch(list, headers))).status).toBe(status);
});

test("fetch's own conditional request gives 304", async () => {
  const { origin } = await serve(shallowEtag(), sendText);
  expect((await fetch(origin, ifNoneMatch(ETAG))).status).toBe(304);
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
    ifNoneMatch(ETAG),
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
    'what isEligible rejects',
    { isEligible: (req, res) => req.path !== '/' || !res.get('x-own') },
    (res) => res.set('x-own', '1'),
  ],
  ['a 404 that isEligible accepts', { isEligible: () => true }, (res) => res.status(404)],
])("%s has no ETag, not even Express's", async (_name, options, prepare) => {
  const send = await serve(shallowEtag(options), (_req, res) => prepare(res).send(TEXT));
  for (const line of ['GET /', 'HEAD /']) {
    const { status, headers } = await send(line, ifNoneMatch(ETAG));
    expect([status === 304, headers.etag]).toEqual([false, undefined]);
  }
});

test("a write, and a route outside its mount, keep Express's behaviour", async () => {
  const send = await listen(express().use('/in', shallowEtag()).use(sendText));
  expect((await send('GET /in')).headers.etag).toBe(ETAG);
  expect(await send('POST /in', ifNoneMatch(ETAG))).toMatchObject({ status: 200, headers: { etag: `W/${ETAG}` } });
  expect((await send('GET /out')).headers.etag).toBe(`W/${ETAG}`);
});

test("a sub-app's own send is called, and its ETag is replaced too", async () => {
  const inner = express().use(sendText);
  inner.response.send = function (body) {
    return express.response.send.call(this.set('x-inner', '1'), body);
  };
  expect((await get({}, inner)).headers).toMatchObject({ etag: ETAG, 'x-inner': '1' });
});

test.each([
  ['send', (res) => res.send(TEXT)],
  ['pipe', (res) => Readable.from([...TEXT]).pipe(res)],
])("the handler's ETag is kept and compared, with %s", async (_name, respond) => {
  const send = await serve(shallowEtag(), (_req, res) => respond(res.set('etag', 'W/"own"')));
  expect(await send('GET /', ifNoneMatch(ETAG))).toMatchObject({
    status: 200,
    text: TEXT,
    headers: { etag: 'W/"own"' },
  });
  expect((await send('GET /', ifNoneMatch('"own"', { 'cache-control': 'no-cache' }))).status).toBe(304);
});

test('If-Modified-Since still works, and its 304 has the ETag', async () => {
  const date = new Date(0).toUTCString();
  const handler = (_req, res) => res.set('last-modified', date).send(TEXT);
  expect(await get({}, handler, { headers: { 'if-modified-since': date } })).toMatchObject({
    status: 304,
    headers: { etag: ETAG },
  });
});

test('HEAD never has the ETag of an empty body', async () => {
  const send = await serve(shallowEtag(), (req, res) => (req.path === '/send' ? res.send('') : res.end()));
  expect([(await send('HEAD /')).headers.etag, (await send('HEAD /send')).headers.etag]).toEqual([
    undefined,
    undefined,
  ]);
  expect((await send('GET /')).headers.etag).toBe(etag(''));
});

test.each([
  [{ weak: true }, `W/${ETAG}`],
  [{ generate: (body) => `n${body.length}` }, '"n8"'],
  [{ generate: () => '"q"', weak: true }, 'W/"q"'],
  [{ generate: () => 'W/"q"', weak: true }, 'W/"q"'],
])('%#: the options shape the ETag', async (options, value) =>
  expect((await get(options, sendText)).headers.etag).toBe(value),
);

test('a generate that gives no ETag is an error that gets a 500', async () => {
  expect((await get({ generate: () => 7 }, sendText)).status).toBe(500);
});

test('a body handed over whole gets an ETag at any size', async () => {
  const body = 'é'.repeat(1_500_000);
  expect((await get({}, (_req, res) => res.send(body))).headers.etag).toBe(etag(body));
  expect((await get({}, (_req, res) => res.writeHead(200).end(body))).headers.etag).toBe(etag(body));
});

test('mounted twice, the first wins', async () => {
  expect((await get({}, [shallowEtag({ weak: true }), sendText])).headers.etag).toBe(ETAG);
});

test.each([{ weak: 1 }, { generate: 'md5' }, { holdMs: -1 }, { algorithm: 'md5' }])(
  'the options %j throw',
  (options) => {
    expect(() => shallowEtag(options)).toThrow(Object.keys(options)[0]);
  },
);

property('an ETag does not depend on the chunks', async () => {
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
