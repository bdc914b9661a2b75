import { setImmediate as tick } from 'node:timers/promises';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { listen, serve } from '#support/http';
import { reply, slashAgnosticRouter } from '../index.ts';

const JSON_UTF8 = 'application/json; charset=utf-8';
const TEXT_UTF8 = 'text/plain; charset=utf-8';
const sendTo = async (line, ...route) => (await serve(slashAgnosticRouter().all(...route)))(line);
const summary = ({ status, headers, text }) => [status, headers['content-type'], text];
const respondLater = (res) => setTimeout(() => res.end('later'), 5);

class Point {
  x = 1;
}

describe('a reply', () => {
  test.each([
    [
      reply(202, { a: 1 }, { 'X-A': ['1', '2'], 'X-B': undefined }),
      { status: 202, json: { a: 1 }, headers: { 'x-a': '1, 2' } },
    ],
    [reply(200), { status: 200, text: '' }],
    [reply(200, null), { status: 200, text: 'null' }],
    [reply(204, { a: 1 }), { status: 204, text: '' }],
    [reply.created('/a%20b/ü\r\n', [1]), { status: 201, json: [1], headers: { location: '/a%20b/%C3%BC%0D%0A' } }],
    [reply.moved('/b'), { status: 301, text: '', headers: { location: '/b' } }],
    [reply.noContent(), { status: 204, text: '' }],
  ])('%j is the response', async (returned, expected) => {
    expect(await sendTo('POST /', () => returned)).toMatchObject(expected);
  });

  test('may come from any handler, and ends the chain', async () => {
    const deny = async (_req, _res, _next) => reply(401, 'no');
    expect(await sendTo('GET /', deny, () => 'reached')).toMatchObject({ status: 401, text: 'no' });
    const send = await serve(
      slashAgnosticRouter()
        .use(deny)
        .get(() => 'reached'),
    );
    expect(await send('GET /')).toMatchObject({ status: 401, text: 'no' });
  });

  test('adds to Vary', async () => {
    const response = await sendTo('GET /', { produces: 'text/csv' }, () => reply(200, 'a', { Vary: 'Cookie' }));
    expect(response.headers.vary).toBe('Accept, Cookie');
  });

  test.each([199, 600, 200.5, '200'])('with the status %j throws', (status) => {
    expect(() => reply(status)).toThrow(/reply: the status must be a whole number from 200 to 599/);
  });
});

describe('what the last handler returns', () => {
  test.each([
    ['an object', () => ({ a: 1 }), '{"a":1}'],
    ['an object, from a handler that declares res', async (_req, _res, _next) => ({ a: 1 }), '{"a":1}'],
    ['an object with no prototype', (_req, _res) => Object.create(null), '{}'],
    ['an array, from a handler that declares res', (_req, _res) => [1], '[1]'],
    ['an object shaped like a reply', () => ({ status: 404, body: 1 }), '{"status":404,"body":1}'],
    ['an instance', () => new Point(), '{"x":1}'],
    ['zero', (_req) => 0, '0'],
    ['false', async () => false, 'false'],
  ])('is the body: %s', async (_title, handler, json) => {
    expect(summary(await sendTo('GET /', handler))).toEqual([200, JSON_UTF8, json]);
  });

  test('keeps the status that it set', async () => {
    expect((await sendTo('POST /', (_req, res) => res.status(202) && { a: 1 })).status).toBe(202);
  });

  test.each([
    ['null', () => null],
    ['null, from a handler that declares req', async (_req) => null],
    ['undefined, from a handler that declares req', (_req) => {}],
    ['undefined, resolved', (_req) => tick()],
  ])('gives 404 to a read and 204 to a write: %s', async (_title, handler) => {
    expect(await sendTo('GET /', handler)).toMatchObject({ status: 404, json: { type: 'resource.not.found' } });
    expect((await sendTo('HEAD /', handler)).status).toBe(404);
    expect((await sendTo('QUERY /', handler)).status).toBe(404);
    expect((await sendTo('DELETE /', handler)).status).toBe(204);
  });
});

describe('a returned value is ignored', () => {
  test.each([
    ['a timer, from a handler that declares res', [(_req, res) => respondLater(res)]],
    ['a string, from a handler that declares res', [(_req, res) => respondLater(res) && 'stray']],
    ['null, from a handler that declares res', [(_req, res) => respondLater(res) && null]],
    ['undefined, from a handler that declares res', [(_req, res) => void respondLater(res)]],
    ['undefined, from a wrapper', [(...args) => void respondLater(args[1])]],
    ['res itself, from a wrapper', [(...args) => respondLater(args[1]) && args[1]]],
    ['an object, before the last', [(req) => respondLater(req.res) && { a: 1 }, () => 'last']],
    ['undefined, before the last', [(req) => void respondLater(req.res), () => 'last']],
    ['a reply, after next', [(_req, _res, next) => next() ?? reply(400), (_req, res) => respondLater(res)]],
    ['an object, after the response has been sent', [(_req, res) => res.end('later') && { a: 1 }]],
    ['an object, after a first write', [(_req, res) => res.write('') && respondLater(res) && { a: 1 }]],
  ])('when it is %s', async (_title, handlers) => {
    expect(await sendTo('GET /', handlers)).toMatchObject({ status: 200, text: 'later' });
  });

  test('when the last handler has passed the request on', async () => {
    const api = slashAgnosticRouter().get(async (_req, _res, next) => next() ?? { a: 1 });
    expect((await (await serve(api, (_req, res) => respondLater(res)))('GET /')).text).toBe('later');
  });
});

describe('the type of a returned body', () => {
  const bytes = new TextEncoder().encode('-abc').subarray(1);

  test.each([
    [undefined, '<b>', [200, TEXT_UTF8, '<b>']],
    [undefined, '', [200, TEXT_UTF8, '']],
    [undefined, bytes, [200, 'application/octet-stream', 'abc']],
    [undefined, bytes.buffer, [200, 'application/octet-stream', '-abc']],
    ['application/pdf', Buffer.from('%PDF'), [200, 'application/pdf', '%PDF']],
    ['application/json', Buffer.from('[ ]'), [200, 'application/json', '[ ]']],
    ['text/html', '<b>', [200, 'text/html; charset=utf-8', '<b>']],
    ['application/json', 'a', [200, JSON_UTF8, '"a"']],
    ['application/a+json', { a: 1 }, [200, 'application/a+json; charset=utf-8', '{"a":1}']],
    ['application/pdf', reply(409, { a: 1 }), [409, JSON_UTF8, '{"a":1}']],
    ['text/html', reply(409, '<b>'), [409, TEXT_UTF8, '<b>']],
    ['text/html', reply(409, '<b>', { 'Content-Type': 'text/html' }), [409, 'text/html; charset=utf-8', '<b>']],
    ['image/png', reply(200, bytes, { 'Content-Type': 'image/jpeg' }), [200, 'image/jpeg', 'abc']],
  ])('with produces %s and the value %j', async (produces, value, expected) => {
    expect(summary(await sendTo('GET /', { produces }, () => value))).toEqual(expected);
    expect(summary(await sendTo('PUT /', { produces }, () => value))).toEqual(expected);
  });

  test.each([
    ['application/xml', { a: 1 }],
    [undefined, Symbol('no JSON')],
  ])('is never one that the body does not have: produces %s and %o give 500', async (produces, value) => {
    expect(await sendTo('GET /', { produces }, () => value)).toMatchObject({
      status: 500,
      json: { type: 'converter.missing' },
    });
  });

  test("stays Express's for res.json and res.send", async () => {
    const options = { produces: 'application/pdf' };
    expect((await sendTo('GET /', options, (_req, res) => res.json({}))).headers['content-type']).toBe(JSON_UTF8);
    expect((await sendTo('GET /', options, (_req, res) => res.send('a'))).headers['content-type']).toMatch(
      /^text\/html/,
    );
  });

  test('is left to res.negotiate where that exists, except for bytes and for text in a type that produces chose', async () => {
    const app = express();
    app.response.negotiate = function negotiate(value) {
      this.end(`negotiated ${JSON.stringify(value)} as ${this.mediaType}`);
    };
    const api = slashAgnosticRouter()
      .get('/string', () => 'a')
      .get('/bytes', () => bytes);
    api.get('/object', { produces: 'text/csv' }, () => [1]).get('/csv', { produces: 'text/csv' }, () => 'a,b');
    const send = await listen(app.use(api));
    const texts = await Promise.all(
      ['/string', '/object', '/bytes', '/csv'].map(async (path) => (await send(`GET ${path}`)).text),
    );
    expect(texts).toEqual(['negotiated "a" as undefined', 'negotiated [1] as text/csv', 'abc', 'a,b']);
  });
});

test("returned JSON is what res.json writes under the app's settings, with the same ETag", async () => {
  const value = { a: '<&>', secret: 1 };
  const app = express().set('json spaces', 2).enable('json escape');
  app.set('json replacer', (key, each) => (key === 'secret' ? undefined : each));
  const send = await listen(
    app.use(
      slashAgnosticRouter()
        .get('/returned', () => value)
        .get('/sent', (_req, res) => res.json(value)),
    ),
  );
  const [returned, sent] = [await send('GET /returned'), await send('GET /sent')];
  expect(returned.text).toBe('{\n  "a": "\\u003c\\u0026\\u003e"\n}');
  expect([returned.text, returned.headers.etag]).toEqual([sent.text, sent.headers.etag]);
});
