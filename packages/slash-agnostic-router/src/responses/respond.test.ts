import { setImmediate as tick } from 'node:timers/promises';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { listen, serve } from '#support/http';
import { reply, slashAgnosticRouter } from '../index.ts';

const JSON_UTF8 = 'application/json; charset=utf-8';
const TEXT_UTF8 = 'text/plain; charset=utf-8';
const ask = async (line, ...route) => (await serve(slashAgnosticRouter().all(...route)))(line);
const summary = ({ status, headers, text }) => [status, headers['content-type'], text];
const answerLater = (res) => setTimeout(() => res.end('later'), 5);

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
  ])('%j is the answer', async (returned, expected) => {
    expect(await ask('POST /', () => returned)).toMatchObject(expected);
  });

  test('may come from any handler, and ends the chain', async () => {
    const refuse = async (_req, _res, _next) => reply(401, 'no');
    expect(await ask('GET /', refuse, () => 'reached')).toMatchObject({ status: 401, text: 'no' });
    const send = await serve(
      slashAgnosticRouter()
        .use(refuse)
        .get(() => 'reached'),
    );
    expect(await send('GET /')).toMatchObject({ status: 401, text: 'no' });
  });

  test('adds to Vary', async () => {
    const answer = await ask('GET /', { produces: 'text/csv' }, () => reply(200, 'a', { Vary: 'Cookie' }));
    expect(answer.headers.vary).toBe('Accept, Cookie');
  });

  test.each([199, 600, 200.5, '200'])('with the status %j throws', (status) => {
    expect(() => reply(status)).toThrow(/reply: the status must be a whole number from 200 to 599/);
  });
});

describe('what the last handler returns', () => {
  test.each([
    ['an object', () => ({ a: 1 }), '{"a":1}'],
    ['an object, beside res', async (_req, _res, _next) => ({ a: 1 }), '{"a":1}'],
    ['an object with no prototype', (_req, _res) => Object.create(null), '{}'],
    ['an array, beside res', (_req, _res) => [1], '[1]'],
    ['an object shaped like a reply', () => ({ status: 404, body: 1 }), '{"status":404,"body":1}'],
    ['an instance', () => new Point(), '{"x":1}'],
    ['zero', (_req) => 0, '0'],
    ['false', async () => false, 'false'],
  ])('is the body: %s', async (_title, handler, json) => {
    expect(summary(await ask('GET /', handler))).toEqual([200, JSON_UTF8, json]);
  });

  test('keeps the status that it set', async () => {
    expect((await ask('POST /', (_req, res) => res.status(202) && { a: 1 })).status).toBe(202);
  });

  test.each([
    ['null', () => null],
    ['null, beside req', async (_req) => null],
    ['undefined, beside req', (_req) => {}],
    ['undefined, resolved', (_req) => tick()],
  ])('gives 404 to a read and 204 to a write: %s', async (_title, handler) => {
    expect(await ask('GET /', handler)).toMatchObject({ status: 404, json: { type: 'resource.not.found' } });
    expect((await ask('HEAD /', handler)).status).toBe(404);
    expect((await ask('QUERY /', handler)).status).toBe(404);
    expect((await ask('DELETE /', handler)).status).toBe(204);
  });
});

describe('a returned value is ignored', () => {
  test.each([
    ['a timer, beside res', [(_req, res) => answerLater(res)]],
    ['a string, beside res', [(_req, res) => answerLater(res) && 'stray']],
    ['null, beside res', [(_req, res) => answerLater(res) && null]],
    ['undefined, beside res', [(_req, res) => void answerLater(res)]],
    ['undefined, from a wrapper', [(...args) => void answerLater(args[1])]],
    ['res itself, from a wrapper', [(...args) => answerLater(args[1]) && args[1]]],
    ['an object, before the last', [(req) => answerLater(req.res) && { a: 1 }, () => 'last']],
    ['undefined, before the last', [(req) => void answerLater(req.res), () => 'last']],
    ['a reply, after next', [(_req, _res, next) => next() ?? reply(400), (_req, res) => answerLater(res)]],
    ['an object, after an answer', [(_req, res) => res.end('later') && { a: 1 }]],
    ['an object, after a first write', [(_req, res) => res.write('') && answerLater(res) && { a: 1 }]],
  ])('when it is %s', async (_title, handlers) => {
    expect(await ask('GET /', handlers)).toMatchObject({ status: 200, text: 'later' });
  });

  test('when the last handler has passed the request on', async () => {
    const api = slashAgnosticRouter().get(async (_req, _res, next) => next() ?? { a: 1 });
    expect((await (await serve(api, (_req, res) => answerLater(res)))('GET /')).text).toBe('later');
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
    expect(summary(await ask('GET /', { produces }, () => value))).toEqual(expected);
    expect(summary(await ask('PUT /', { produces }, () => value))).toEqual(expected);
  });

  test.each([
    ['application/xml', { a: 1 }],
    [undefined, Symbol('no JSON')],
  ])('is never a false label: produces %s and %o give 500', async (produces, value) => {
    expect(await ask('GET /', { produces }, () => value)).toMatchObject({
      status: 500,
      json: { type: 'converter.missing' },
    });
  });

  test("stays Express's for res.json and res.send", async () => {
    const mapping = { produces: 'application/pdf' };
    expect((await ask('GET /', mapping, (_req, res) => res.json({}))).headers['content-type']).toBe(JSON_UTF8);
    expect((await ask('GET /', mapping, (_req, res) => res.send('a'))).headers['content-type']).toMatch(/^text\/html/);
  });

  test('is left to res.negotiate, where that exists, but for bytes and for text that produces chose', async () => {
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

test("returned JSON is what res.json writes under the app's settings, with the same tag", async () => {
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
