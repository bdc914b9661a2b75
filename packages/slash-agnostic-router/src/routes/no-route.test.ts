import { describe, expect, test } from 'vitest';
import { JSON_TYPE, serve, showError } from '#support/http';
import { slashAgnosticRouter } from '../index.ts';

const ok = () => ({ ok: true });
const later = (_req, res) => res.status(418).end();

function routerWith(options) {
  const api = slashAgnosticRouter(options).get('/books/new', ok).delete('/books/:id', ok).post('/orders', ok);
  const strict = api.resource('/import', { consumes: ['application/json', 'text/*'], produces: 'application/json' });
  strict.put({ when: { query: { mode: 'full' }, headers: { 'X-Dry': false } } }, ok);
  strict.put({ consumes: 'image/png', produces: 'image/png' }, ok);
  return api;
}

test.each(['GET /unknown', 'OPTIONS /unknown', 'GET /books', 'OPTIONS *'])(
  '%s goes on to the next middleware',
  async (line) => {
    expect((await (await serve(routerWith(), later))(line)).status).toBe(418);
  },
);

describe('at a known path', () => {
  test.each([
    ['PUT /books/new', 'GET, HEAD, DELETE, OPTIONS'],
    ['GET /books/7/', 'DELETE, OPTIONS'],
    ['PROPFIND /orders', 'POST, OPTIONS'],
  ])('%s gets 405, allowing %s', async (line, allow) => {
    expect(await (await serve(routerWith(), later))(line)).toMatchObject({
      status: 405,
      headers: { allow },
      json: { type: 'method.not.allowed', message: expect.stringContaining(allow) },
    });
  });

  test('the errors come in the order 405, 415, 406, 400', async () => {
    const send = await serve(routerWith());
    const ask = (line, type, accept) => send(line, { headers: { 'content-type': type, accept }, body: '1' });
    expect((await ask('POST /import', 'a/b', 'a/b')).status).toBe(405);
    expect(await ask('PUT /import', 'a/b', 'a/b')).toMatchObject({
      status: 415,
      headers: { accept: 'application/json, text/*, image/png' },
      json: { type: 'media.type.unsupported' },
    });
    expect(await ask('PUT /import', 'text/csv', 'image/png')).toMatchObject({
      status: 406,
      json: { type: 'accept.unsatisfiable', message: expect.stringMatching(/Ask for application\/json\.$/) },
    });
    expect(await ask('PUT /import', 'text/csv', '*/*')).toMatchObject({
      status: 400,
      json: {
        type: 'condition.unmet',
        message: 'This request needs no header "x-dry" and the query parameter "mode" set to "full".',
      },
    });
    expect((await ask('PUT /import?mode=full', 'text/csv', '*/*')).status).toBe(200);
  });

  test.each([
    ['no body', {}, 200],
    ['an empty body of another type', { headers: { 'content-type': 'a/b' }, body: '' }, 200],
    ['a chunked body of another type', { headers: { 'content-type': 'a/b' }, body: ['x'] }, 415],
    ['a body with no type', { body: 'x' }, 415],
    ['a body whose type is unreadable', { headers: { 'content-type': 'json' }, body: 'x' }, 415],
  ])('consumes handles %s', async (_title, request, status) => {
    const send = await serve(slashAgnosticRouter().put({ consumes: 'application/json' }, ok));
    expect((await send('PUT /', request)).status).toBe(status);
  });

  test('fallthrough passes on what would be a 405, and nothing else', async () => {
    const send = await serve(routerWith({ fallthrough: true }), later);
    expect((await send('PUT /books/new')).status).toBe(418);
    expect((await send('PUT /import', { headers: JSON_TYPE, body: '1' })).status).toBe(400);
    expect((await send('OPTIONS /orders')).status).toBe(204);
  });

  test('HEAD uses GET', async () => {
    const send = await serve(routerWith());
    const [get, head] = [await send('GET /books/new'), await send('HEAD /books/new')];
    expect(head).toMatchObject({ status: 200, text: '', headers: { ...get.headers, date: expect.any(String) } });
  });

  test('OPTIONS gets Allow, unless a route takes it', async () => {
    const api = routerWith().options('/orders', { when: { query: { own: true } } }, ok);
    const send = await serve(api.all('/any', { when: { query: { a: true } } }, ok));
    expect(await send('OPTIONS /books/new')).toMatchObject({
      status: 204,
      headers: { allow: 'GET, HEAD, DELETE, OPTIONS' },
    });
    expect((await send('OPTIONS /orders?own')).json).toEqual({ ok: true });
    expect((await send('OPTIONS /orders')).headers.allow).toBe('POST, OPTIONS');
    expect((await send('OPTIONS /any')).headers.allow).toBe('GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS');
  });

  test('a request with no route meets the error handlers of use, but not its guards', async () => {
    const marked = (error, req, res, next) => showError(error, req, res.set('x-caught', 'yes'), next);
    const send = await serve(routerWith().use((_req, res) => res.sendStatus(401), marked));
    expect(await send('PUT /orders')).toMatchObject({ status: 405, headers: { 'x-caught': 'yes' } });
    expect((await send('OPTIONS /orders')).status).toBe(204);
    expect((await send('GET /unknown')).status).toBe(404);
  });
});
