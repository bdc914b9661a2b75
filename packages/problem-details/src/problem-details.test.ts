import { AsyncLocalStorage } from 'node:async_hooks';
import express from 'express';
import createError from 'http-errors';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listen, showError } from '#support/http';
import { notFound, problemDetails } from './index.ts';

const raise = (error) => (_req, _res, next) => next(error);

async function serve(...middleware) {
  const onError = vi.fn();
  return { send: await listen(express().use(...middleware, problemDetails({ onError }))), onError };
}

function silenceStandardError() {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return log;
}

describe('a 4xx', () => {
  test('is sent as a problem document with its message, code, errors and headers', async () => {
    const errors = [{ in: 'query', name: 'größe', detail: 'It must be a number.' }];
    const error = createError(400, 'A value is wrong.', {
      type: 'input.invalid',
      errors,
      headers: { 'X-Why': 'size' },
    });
    const { send, onError } = await serve(raise(error));
    const response = await send('GET /', { headers: { accept: 'text/html' } });
    expect(response.status).toBe(400);
    expect(response.headers).toMatchObject({
      'content-type': 'application/problem+json; charset=utf-8',
      'x-why': 'size',
    });
    expect(response.json).toEqual({
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      detail: 'A value is wrong.',
      code: 'input.invalid',
      errors,
    });
    expect(onError).not.toHaveBeenCalled();
  });

  test.each([
    ['statusCode', Object.assign(new Error('Gone.'), { statusCode: 410 }), { status: 410, detail: 'Gone.' }],
    ['a plain object', { status: 409, message: 'Taken.' }, { status: 409, title: 'Conflict', detail: 'Taken.' }],
    ['a status that has no name', { status: 499 }, { status: 499, title: 'Client Error' }],
    ['a Map for errors', { status: 400, errors: new Map([['name', 'Taken.']]) }, { errors: { name: 'Taken.' } }],
    ['a bigint in errors', { status: 400, errors: [2n ** 64n] }, { errors: ['18446744073709551616'] }],
  ])('is read from %s', async (_name, error, problem) => {
    const { send } = await serve(raise(error));
    expect((await send('GET /')).json).toMatchObject(problem);
  });

  test('hides a message that is marked as not to be exposed', async () => {
    const { send } = await serve(raise(createError(404, 'ENOENT /srv/secret', { expose: false, errors: ['secret'] })));
    expect((await send('GET /')).json).toEqual({ type: 'about:blank', title: 'Not Found', status: 404 });
  });

  test("from Express's own parser keeps its code", async () => {
    const { send } = await serve(express.json());
    const response = await send('PUT /', { headers: { 'content-type': 'application/json' }, body: '{' });
    expect(response.json).toMatchObject({ status: 400, code: 'entity.parse.failed' });
  });

  test('to HEAD has the headers and no body', async () => {
    const { send } = await serve(raise(createError(403)));
    const [head, get] = [await send('HEAD /'), await send('GET /')];
    expect(head).toMatchObject({ status: 403, text: '', headers: { 'content-length': String(get.bytes.length) } });
  });

  const cycle = {};
  cycle.self = cycle;
  test.each([
    ['errors', { errors: cycle }],
    ['headers', { headers: { 'X-Name': 'a\r\nb' } }],
  ])('whose %s cannot be written keeps its status, and is reported', async (_name, fields) => {
    const { send, onError } = await serve(raise(createError(422, fields)));
    expect((await send('GET /')).json).toMatchObject({ status: 422 });
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(TypeError), expect.anything());
  });
});

describe('a 5xx', () => {
  const upstream = { status: 401, headers: { 'set-cookie': 'secret=1' } };
  test.each([
    ['an Error', new Error('secret')],
    ['a string', 'secret'],
    ['a status that is no error', Object.assign(new Error('secret'), { status: 200, type: 'secret' })],
    ['a status that is no number', Object.assign(new Error('secret'), { status: '404', headers: { a: 'secret' } })],
    [
      "another server's response to restClient",
      Object.assign(new Error('secret'), upstream, { name: 'ResponseError' }),
    ],
    ["another server's response to axios", Object.assign(new Error('secret'), upstream, { isAxiosError: true })],
  ])('from %s shows nothing, and goes to onError', async (_name, error) => {
    const { send, onError } = await serve(raise(error));
    const response = await send('GET /here');
    expect(response.status).toBe(500);
    expect(response.json).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500 });
    expect(JSON.stringify(response.headers)).not.toContain('secret');
    expect(onError).toHaveBeenCalledOnce();
    expect(onError.mock.calls[0][0]).toBe(error);
    expect(onError.mock.calls[0][1].url).toBe('/here');
  });

  test('with a status of its own keeps that, its code and its headers', async () => {
    const fields = { type: 'database.away', headers: { 'Retry-After': '5' }, errors: ['secret'], expose: true };
    const { send } = await serve(raise(createError(503, 'secret', fields)));
    const response = await send('GET /');
    expect(response.json).toEqual({
      type: 'about:blank',
      title: 'Service Unavailable',
      status: 503,
      code: 'database.away',
    });
    expect(response.headers['retry-after']).toBe('5');
  });

  test('goes to standard error by default', async () => {
    const log = silenceStandardError();
    const error = new Error('secret');
    await (await listen(express().use(raise(error), problemDetails())))('GET /');
    expect(log).toHaveBeenCalledExactlyOnceWith(error);
  });

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new SyntaxError())],
  ])('is sent and logged when onError %s', async (_name, onError) => {
    const log = silenceStandardError();
    const error = new Error('secret');
    const send = await listen(express().use(raise(error), problemDetails({ onError })));
    expect((await send('GET /')).json.status).toBe(500);
    expect(log.mock.calls[0][0].errors).toEqual([error, expect.any(SyntaxError)]);
  });

  test("reaches onError in the request's async context", async () => {
    const context = new AsyncLocalStorage();
    let seen;
    const handler = problemDetails({ onError: () => (seen = context.getStore()) });
    const send = await listen(express().use((_req, _res, next) => context.run('kept', next, new Error()), handler));
    await send('GET /');
    expect(seen).toBe('kept');
  });
});

describe('the response that failed', () => {
  const failAfterSetting = (headers, error) => (_req, res, next) => {
    res.set(headers).statusMessage = 'Created';
    next(error ?? createError(409));
  };

  test('loses the headers that describe its body, but keeps other headers', async () => {
    const stale = {
      etag: '"7"',
      'last-modified': 'Sat, 10 Jan 2026 10:00:00 GMT',
      expires: 'Sat, 10 Jan 2037 10:00:00 GMT',
      location: '/new',
      'content-encoding': 'gzip',
      'content-disposition': 'attachment',
      'content-range': 'bytes 0-1/2',
      'transfer-encoding': 'chunked',
    };
    const kept = {
      'access-control-allow-origin': '*',
      vary: 'Accept',
      'content-security-policy': "default-src 'none'",
    };
    const { send } = await serve(failAfterSetting({ ...stale, ...kept, 'content-length': '2' }));
    const response = await fetch(send.origin);
    expect([response.statusText, (await response.json()).status]).toEqual(['Conflict', 409]);
    expect(Object.keys(stale).filter((name) => response.headers.has(name))).toEqual([]);
    expect(Object.fromEntries(response.headers)).toMatchObject(kept);
  });

  test.each([
    ['public, max-age=31536000', 'no-store'],
    ['s-maxage=60', 'no-store'],
    ['private, no-cache', 'private, no-cache'],
  ])('with Cache-Control: %s gives %s', async (set, sent) => {
    const { send } = await serve(failAfterSetting({ 'cache-control': set }));
    expect((await send('GET /')).headers['cache-control']).toBe(sent);
  });

  test("yields to the error's own headers", async () => {
    const error = createError(416, { headers: { 'Content-Range': 'bytes */2' } });
    const { send } = await serve(failAfterSetting({ 'content-range': 'bytes 0-1/2' }, error));
    expect((await send('GET /')).headers['content-range']).toBe('bytes */2');
  });

  test('is aborted once its headers are sent, and the error is reported', async () => {
    const error = createError(400);
    const { send, onError } = await serve((_req, res, next) => res.write('half', () => next(error)));
    await expect(send('GET /')).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect(onError).toHaveBeenCalledExactlyOnceWith(error, expect.anything());
  });

  test('is delivered whole when it had already ended', async () => {
    const { send, onError } = await serve((_req, res, next) => {
      res.end(Buffer.alloc(8_000_000));
      next(new Error('late'));
    });
    expect((await send('GET /')).bytes.length).toBe(8_000_000);
    expect(onError).toHaveBeenCalledOnce();
  });
});

describe('errorFormat', () => {
  const issues = [{ in: 'body', name: 'hours', detail: 'Expected a number.' }];
  const invalid = createError(400, 'The hours are wrong.', { type: 'input.invalid', errors: issues });

  async function respondTo(error, errorFormat) {
    const onError = vi.fn();
    const send = await listen(express().use(raise(error), problemDetails({ errorFormat, onError })));
    return { ...(await send('GET /here')), onError };
  }

  test('makes the body from the problem, the error and the request, and keeps the headers', async () => {
    const error = createError(405, 'Use PUT.', { headers: { Allow: 'PUT' }, problem: { ids: new Set([1]) } });
    const body = (problem, thrown, req) => ({ problem, same: thrown === error, url: req.url, big: 1n });
    const { status, headers, json } = await respondTo(error, { body });
    expect([status, headers.allow, headers['content-type']]).toEqual([405, 'PUT', 'application/json; charset=utf-8']);
    expect(json).toEqual({
      problem: { type: 'about:blank', title: 'Method Not Allowed', status: 405, detail: 'Use PUT.', ids: [1] },
      same: true,
      url: '/here',
      big: '1',
    });
  });

  test('sends its mediaType', async () => {
    const { headers } = await respondTo(invalid, { body: () => ({}), mediaType: 'application/vnd.acme+json' });
    expect(headers['content-type']).toBe('application/vnd.acme+json; charset=utf-8');
  });

  test('gives invalidStatus to input.invalid, and to no other 400', async () => {
    const errorFormat = { invalidStatus: 422, body: ({ status, title }) => [status, title] };
    expect(await respondTo(invalid, errorFormat)).toMatchObject({ status: 422, json: [422, 'Unprocessable Entity'] });
    expect(await respondTo(createError(400), errorFormat)).toMatchObject({ status: 400, json: [400, 'Bad Request'] });
  });

  test('finds validation issues, and nothing else, in problem.issues', async () => {
    const errorFormat = { body: (problem) => ({ listed: problem.issues, keys: Object.keys(problem) }) };
    const { json } = await respondTo(invalid, errorFormat);
    expect([json.listed, json.keys.includes('issues')]).toEqual([issues, false]);
    for (const errors of [['Taken.'], { name: 'Taken.' }]) {
      expect((await respondTo(createError(400, { errors }), errorFormat)).json.listed).toBeUndefined();
    }
  });

  test('is not shown the cause of a 5xx in the problem', async () => {
    const { json, onError } = await respondTo(new Error('secret'), { body: (problem) => problem });
    expect(json).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500 });
    expect(onError).toHaveBeenCalledOnce();
  });

  test('also formats an error whose members cannot be written', async () => {
    const { json } = await respondTo(createError(403, { problem: { title: 7 } }), { body: ({ title }) => [title] });
    expect(json).toEqual(['Forbidden']);
  });

  test.each([
    ['changes the problem and throws', (problem) => JSON.parse(problem.errors.pop()), /JSON/],
    ['returns a promise', async () => ({}), /synchronous/],
    ['returns a promise that rejects', () => Promise.reject(new Error('late')), /synchronous/],
    ['returns nothing', () => {}, /must return/],
    ['returns a cycle', (_problem, _error, req) => req, /circular/],
  ])('whose body %s falls back on the problem document, and tells onError', async (_name, body, message) => {
    const { status, headers, json, onError } = await respondTo(invalid, { body, invalidStatus: 422 });
    expect([status, headers['content-type']]).toEqual([422, 'application/problem+json; charset=utf-8']);
    expect(json).toMatchObject({ status: 422, code: 'input.invalid', errors: [{ name: 'hours' }] });
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual([expect.stringMatching(message)]);
  });
});

describe('notFound', () => {
  test('a request that no route took gets a 404 problem that names the whole path, but not the query', async () => {
    const app = express().get('/api/here', (_req, res) => res.send('here'));
    const send = await listen(app.use('/api', notFound()).use(problemDetails()));
    expect((await send('GET /api/here')).text).toBe('here');
    const response = await send('DELETE /api/%zz?token=secret');
    expect(response.status).toBe(404);
    expect(response.json).toEqual({
      type: 'about:blank',
      title: 'Not Found',
      status: 404,
      detail: 'Nothing answers DELETE /api/%zz. Check the address.',
      code: 'route.not.found',
    });
  });

  test('any error handler can respond to it', async () => {
    const send = await listen(express().use(notFound(), showError));
    expect(await send('GET /')).toMatchObject({ status: 404, json: { type: 'route.not.found' } });
  });

  test('an option throws at start-up', () => {
    expect(() => notFound({ status: 410 })).toThrow(/unknown option "status"/);
  });
});

test.each([
  [{ errorFormat: () => ({}) }, /"errorFormat"/],
  [{ errorFormat: {} }, /errorFormat.*"body"/],
  [{ errorFormat: { body() {}, mediaType: 'text/html' } }, /"mediaType"/],
  [{ errorFormat: { body() {}, invalidStatus: 200 } }, /"invalidStatus"/],
  [{ errorFormat: { body() {}, status: 422 } }, /"status"/],
  [{ onError: 'log' }, /"onError"/],
  [{ onerror() {} }, /"onerror"/],
])('the options %o throw at start-up', (options, message) => {
  expect(() => problemDetails(options)).toThrow(TypeError);
  expect(() => problemDetails(options)).toThrow(message);
});
