import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import http from 'node:http';
import { Readable } from 'node:stream';
import { createGunzip, gunzipSync } from 'node:zlib';
import compression from 'compression';
import cors from 'cors';
import express from 'express';
import session from 'express-session';
import helmet from 'helmet';
import morgan from 'morgan';
import multer from 'multer';
import { formBodyForPut, hiddenHeader, hiddenMethod, jsonBody, shallowEtag, slashAgnosticRouter } from 'restwell';
import { describe, expect, test, vi } from 'vitest';
import { frontMiddleware } from '#support/full-stack';
import { echo, sha1 } from '#support/handlers';
import { FORM, JSON_TYPE, MULTIPART, multipart, serve } from '#support/http';

function permutations(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

const TEXT = 'All work and no play. '.repeat(200);
const GZIP = { 'accept-encoding': 'gzip' };
const sessions = () => session({ secret: 'for tests', resave: false, saveUninitialized: true });

function pages() {
  const api = slashAgnosticRouter();
  api.get('/send', (_req, res) => res.type('text').send(TEXT));
  api.get('/end', (_req, res) => res.type('text').end(TEXT));
  api.get('/pipe', (_req, res) => Readable.from([TEXT.slice(0, 9), TEXT.slice(9)]).pipe(res.type('text')));
  api.get('/returned', { produces: 'text/plain' }, () => TEXT);
  return api;
}

test.each(permutations(['shallowEtag', 'compression', 'session', 'morgan']))('%s, %s, %s, %s', async (...order) => {
  const log = [];
  const parts = {
    shallowEtag: shallowEtag({ holdMs: 10_000 }),
    compression: compression(),
    session: sessions(),
    morgan: morgan(':status :response-time', { stream: { write: (line) => log.push(line) } }),
  };
  const send = await serve(...order.map((name) => parts[name]), pages());
  const hasEtagPerEncoding = order.indexOf('shallowEtag') < order.indexOf('compression');

  for (const path of ['/send', '/end', '/pipe', '/returned']) {
    const plain = await send(`GET ${path}`);
    const zipped = await send(`GET ${path}`, { headers: GZIP });
    expect([plain.text, String(gunzipSync(zipped.bytes))]).toEqual([TEXT, TEXT]);
    expect(zipped.headers).toMatchObject({ etag: expect.any(String), 'set-cookie': [expect.any(String)] });
    expect(plain.headers.etag !== zipped.headers.etag).toBe(hasEtagPerEncoding);

    const again = await send(`GET ${path}`, { headers: { ...GZIP, 'if-none-match': zipped.headers.etag } });
    expect(again).toMatchObject({ status: 304, text: '', headers: { 'set-cookie': [expect.any(String)] } });
    expect([undefined, zipped.headers.etag]).toContain((await send(`HEAD ${path}`, { headers: GZIP })).headers.etag);
  }
  await vi.waitFor(() => expect(log).toHaveLength(16));
  expect(log.map((line) => /^(\d+) [\d.]+\n$/.exec(line)?.[1]).join()).toBe(Array(4).fill('200,200,304,200').join());
});

test.each(permutations(['shallowEtag', 'compression']))(
  "%s, %s: compression's flush reaches the client",
  async (...order) => {
    const parts = { shallowEtag: shallowEtag(), compression: compression() };
    const { origin } = await serve(...order.map((name) => parts[name]), (_req, res) => {
      res.type('text').write('first');
      res.flush();
    });
    const [response] = await once(http.get(origin, { headers: GZIP }), 'response');
    expect(String((await once(response.pipe(createGunzip()), 'data'))[0])).toBe('first');
  },
);

test('a header that later middleware sets at the last moment still counts', async () => {
  const lastMoment = (_req, res, next) => {
    const { writeHead } = res;
    res.writeHead = (...args) => writeHead.apply(res.set('cache-control', 'no-store'), args);
    next();
  };
  const { headers } = await (await serve(shallowEtag(), lastMoment, pages()))('GET /end');
  expect([headers.etag, headers['content-length']]).toEqual([undefined, String(TEXT.length)]);
});

describe.each(['before', 'after'])('mounted %s the middlewares', (place) => {
  const beside = (companion, ...rest) =>
    serve(...(place === 'before' ? [companion, frontMiddleware()] : [frontMiddleware(), companion]), ...rest);

  test("cors's and helmet's headers stay on a 304, and cors responds to the preflight", async () => {
    const send = await beside([helmet(), cors({ origin: true })], slashAgnosticRouter(), (_req, res) =>
      res.negotiate({}),
    );
    const origin = 'https://app.example';
    const {
      date: _,
      'content-type': __,
      'content-length': ___,
      ...kept
    } = (await send('GET /', { headers: { origin } })).headers;
    expect(kept).toMatchObject({
      vary: 'Origin, Accept',
      'access-control-allow-origin': origin,
      'x-frame-options': 'SAMEORIGIN',
    });
    expect(await send('GET /', { headers: { origin, 'if-none-match': kept.etag } })).toMatchObject({
      status: 304,
      headers: kept,
    });
    const preflight = await send('OPTIONS /', { headers: { origin, 'access-control-request-method': 'PUT' } });
    expect(preflight.headers['access-control-allow-methods']).toContain('PUT');
  });

  test('express.static serves files, ranges and 304s', async () => {
    const send = await beside(express.static(import.meta.dirname));
    const line = 'GET /companions.test.ts';
    const { text, headers } = await send(line);
    expect(text).toBe(readFileSync(import.meta.filename, 'utf8'));
    expect((await send(line, { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
    expect(await send(line, { headers: { range: 'bytes=0-5' } })).toMatchObject({ status: 206, text: 'import' });
  });

  test('a stored session is there for an overridden form', async () => {
    const send = await beside(sessions(), (req, res) => {
      req.session.visits = (req.session.visits ?? 0) + 1;
      res.json([req.session.visits, req.method, req.body?.a]);
    });
    const cookie = (await send('GET /')).headers['set-cookie'][0].split(';')[0];
    expect((await send('POST /', { headers: { ...FORM, cookie }, body: 'a=1&_method=PUT' })).json).toEqual([
      2,
      'PUT',
      '1',
    ]);
  });
});

test.each(permutations(['hiddenMethod', 'hiddenHeader', 'multer']))('%s, %s, %s', async (...order) => {
  const parts = { hiddenMethod: hiddenMethod(), hiddenHeader: hiddenHeader(), multer: multer().single('file') };
  const send = await serve(...order.map((name) => parts[name]), (req, res) =>
    res.json([req.method, req.get('licence'), req.body._method, sha1(req.file.buffer)]),
  );
  const fields = [
    ['_method', 'put'],
    ['_header', 'key'],
  ];
  const [small, large] = [Buffer.from(TEXT.repeat(50)), Buffer.from(TEXT.repeat(700))];
  for (const [file, body] of [
    [small, multipart(['file', small], ...fields)],
    [large, multipart(...fields, ['file', large])],
  ]) {
    expect((await send('POST /', { headers: MULTIPART, body })).json).toEqual(['PUT', 'key', 'put', sha1(file)]);
  }
});

test.each(permutations(['hidden', 'ours', 'express.json', 'express.urlencoded']))(
  '%s, %s, %s, %s',
  async (...order) => {
    const parts = {
      hidden: [hiddenHeader(), hiddenMethod()],
      ours: [formBodyForPut(), jsonBody()],
      'express.json': express.json(),
      'express.urlencoded': express.urlencoded({ extended: false }),
    };
    const send = await serve(...order.map((name) => parts[name]), echo);
    const form = await send('POST /', { headers: FORM, body: '_method=PUT&_header=key&a=%C3%A9' });
    expect(form.json).toMatchObject({ method: 'PUT', headers: { licence: 'key' }, body: { a: 'é' } });
    const oursIsFirst = order.indexOf('ours') < order.indexOf('express.json');
    const json = await send('PUT /', { headers: JSON_TYPE, body: '[9007199254740993]' });
    expect(json.json.body).toEqual([oursIsFirst ? '9007199254740993' : 9007199254740992]);
  },
);
