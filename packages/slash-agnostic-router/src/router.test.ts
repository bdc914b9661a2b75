import express from 'express';
import { describe, expect, test } from 'vitest';
import { listen, serve, showError } from '#support/http';
import { int, slashAgnosticRouter } from './index.ts';

const show = (req) => ({ route: req.route.path, params: req.params });

describe('declaring', () => {
  test.each([
    [{ trailingSlash: 'ignore' }, /"trailingSlash" must be one of 'match', 'redirect', 'strict'/],
    [{ fallthrough: 1 }, /"fallthrough" must be true or false/],
    [{ strict: true }, /unknown option "strict"/],
  ])('the options %j throw', (options, message) => {
    expect(() => slashAgnosticRouter(options)).toThrow(TypeError);
    expect(() => slashAgnosticRouter(options)).toThrow(message);
  });

  test.each([
    ['no handler', (api) => api.get('/a'), /GET \/a needs a handler/],
    ['a handler that is undefined', (api) => api.get('/a', show, undefined), /was given undefined/],
    ['error handlers alone', (api) => api.get((_error, _req, _res, _next) => {}), /only error handlers/],
    ['a regular expression', (api) => api.get(/a/, show), /must be one string/],
    ['a list of paths', (api) => api.get(['/a', '/b'], show), /must be one string/],
    ['a resource without a path', (api) => api.resource({}), /needs a path/],
    ['use with a path', (api) => api.use('/a', show), /resource\('\/a'\).use/],
    ['an unknown key', (api) => api.get({ qeury: {} }, show), /unknown option "qeury"/],
    ['an extension for a type', (api) => api.get({ consumes: 'json' }, show), /"consumes" must be a media type/],
    ['a range in produces', (api) => api.get({ produces: 'image/*' }, show), /"produces" .* no wildcard/],
    ['an empty produces', (api) => api.resource('/a', { produces: [] }), /resource \/a: the option "produces"/],
    ['a schema for a map', (api) => api.get({ query: int() }, show), /"query" must be an object that maps/],
    ['a factory for a schema', (api) => api.get({ params: { id: int } }, show), /"params"/],
    ['a map for a schema', (api) => api.put({ body: { id: int() } }, show), /"body" must be a Standard Schema/],
    ['an unknown source in when', (api) => api.get({ when: { cookies: {} } }, show), /unknown option "cookies"/],
    ['a bad header name', (api) => api.get({ when: { headers: { 'a b': true } } }, show), /"headers"/],
    ['a bad status', (api) => api.get({ responses: { ok: null } }, show), /"responses"/],
  ])('%s throws, and declares nothing', (_title, declare, message) => {
    const api = slashAgnosticRouter();
    expect(() => declare(api)).toThrow(TypeError);
    expect(() => declare(api)).toThrow(message);
    expect(api.routes()).toEqual([]);
  });

  test.each(['get', 'head', 'post', 'put', 'patch', 'delete', 'options', 'all'])(
    '%s takes a path, route options, both or neither',
    async (method) => {
      const mark = (name) => (_req, res) => res.set('x-route', name).end();
      const when = { query: { m: true } };
      const api = slashAgnosticRouter();
      api[method](mark('neither'))[method]('/a', [mark('path')]);
      api[method]({ when }, mark('options'))[method]('/a', { when }, mark('both'));
      const send = await serve(api);
      const verb = method === 'all' ? 'PROPFIND' : method.toUpperCase();
      const responses = await Promise.all(['/', '/a', '/?m', '/a?m'].map((path) => send(`${verb} ${path}`)));
      expect(responses.map(({ headers }) => headers['x-route'])).toEqual(['neither', 'path', 'options', 'both']);
    },
  );

  test('routes() lists every route with what it inherits', () => {
    const [id, page] = [int(), int()];
    const api = slashAgnosticRouter().all(show);
    const item = api.resource('/items/{id}', {
      summary: 'An item',
      consumes: 'text/csv',
      produces: ['text/csv'],
      params: { id },
      when: { headers: { 'X-A': true, 'X-B': true } },
      responses: { 404: null },
    });
    item.put(
      { produces: 'text/html', query: { page }, when: { headers: { 'x-b': '2' } }, responses: { 200: id } },
      show,
    );
    expect(api.routes()).toEqual([
      { method: 'ALL', path: '/', mapping: {} },
      {
        method: 'PUT',
        path: '/items/:id',
        mapping: {
          consumes: 'text/csv',
          produces: 'text/html',
          params: { id },
          query: { page },
          when: { headers: { 'X-A': true, 'x-b': '2' } },
          responses: { 200: id, 404: null },
        },
      },
    ]);
  });

  test('a route declared after the first request is found', async () => {
    const api = slashAgnosticRouter().get('/:any', show);
    const send = await serve(api);
    expect((await send('GET /late')).json.route).toBe('/:any');
    api.get('/late', show);
    expect((await send('GET /late')).json.route).toBe('/late');
  });

  test('two routers on one app each act', async () => {
    const send = await serve(slashAgnosticRouter().get('/a', show), slashAgnosticRouter().get('/b', show));
    expect((await send('GET /a')).json.route).toBe('/a');
    expect((await send('GET /b')).json.route).toBe('/b');
  });
});

describe('a trailing slash', () => {
  const routerWith = (options) =>
    slashAgnosticRouter(options).get(show).get('/bare/:x', show).get('/slashed/:x/', show).get('/files/*x', show);

  test.each(['/bare/a', '/slashed/a', '/files/a/b'])('changes nothing about %s by default', async (path) => {
    const send = await serve(routerWith());
    const [bare, slashed] = [await send(`GET ${path}?q=/`), await send(`GET ${path}/?q=/`)];
    expect(bare.status).toBe(200);
    expect(slashed.json).toEqual(bare.json);
  });

  test.each(['match', 'redirect', 'strict'])('picks between two declared spellings under %s', async (trailingSlash) => {
    const send = await serve(slashAgnosticRouter({ trailingSlash }).get('/:a', show).get('/:b/', show));
    expect((await send('GET /x')).json.route).toBe('/:a');
    expect((await send('GET /x/')).json.route).toBe('/:b/');
  });

  test('yields to the other spelling when the one sent has no route for the request', async () => {
    const send = await serve(slashAgnosticRouter().get('/a', show).post('/a/', show));
    expect((await send('POST /a')).json.route).toBe('/a/');
    expect((await send('GET /a/')).json.route).toBe('/a');
  });

  test('does not make a parameter beat a literal', async () => {
    const send = await serve(slashAgnosticRouter().get('/:any', show).get('/new/', show));
    expect((await send('GET /new')).json.route).toBe('/new/');
  });

  test.each([
    ['/v1/bare/a%20b/?q=1&r=%2F', '/v1/bare/a%20b?q=1&r=%2F'],
    ['/v1/slashed/a', '/v1/slashed/a/'],
    ['http://other.test/v1/bare/a/', '/v1/bare/a'],
  ])("'redirect' sends %s to %s", async (path, location) => {
    const send = await listen(express().use('/v1', routerWith({ trailingSlash: 'redirect' })));
    expect(await send(`GET ${path}`)).toMatchObject({ status: 308, headers: { location } });
    expect((await send(`GET ${location}`)).status).toBe(200);
  });

  test.each(['//other.test/', '/\\other.test/', '/\\/other.test/', '/%2Fother.test/', '/./other.test/'])(
    "'redirect' never sends %s to another host",
    async (path) => {
      const api = slashAgnosticRouter({ trailingSlash: 'redirect' }).get('/*rest', show);
      const send = await listen(
        express()
          .use(api)
          .use(/^\/\/[^/]+/, api),
      );
      for (const sent of [path, `${path}a/`]) {
        const { status, headers } = await send(`GET ${sent}`);
        expect(new URL(headers.location ?? '/', send.origin).origin).toBe(send.origin);
        if (sent !== path) expect(status).toBe(308);
      }
    },
  );

  test("'strict' neither matches nor redirects", async () => {
    const send = await serve(routerWith({ trailingSlash: 'strict' }));
    const responses = await Promise.all(
      ['/bare/a', '/bare/a/', '/slashed/a', '/slashed/a/'].map((p) => send(`GET ${p}`)),
    );
    expect(responses.map(({ status }) => status)).toEqual([200, 404, 404, 200]);
  });

  test.each(['match', 'redirect', 'strict'])('is optional on the mount path under %s', async (trailingSlash) => {
    const send = await listen(express().use('/v1', routerWith({ trailingSlash }), showError));
    expect((await send('GET /v1')).json.route).toBe('/');
    expect((await send('GET /v1/')).json.route).toBe('/');
  });
});
