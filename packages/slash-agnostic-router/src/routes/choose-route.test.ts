import express from 'express';
import { describe, expect, test } from 'vitest';
import { FORM, serve } from '#support/http';
import { slashAgnosticRouter } from '../index.ts';

const JSON_ = 'application/json';
const PDF = 'application/pdf';

/** Serves routes given as `[method, path, options]`. Each responds with its index in `x-route`. */
function serveRoutes(routes, reversed = false) {
  const api = slashAgnosticRouter();
  const entries = [...routes.entries()];
  for (const [index, [method, path, options]] of reversed ? entries.reverse() : entries) {
    api[method](path, options ?? {}, (_req, res) => res.set('x-route', String(index)).send(res.mediaType));
  }
  return serve(express.urlencoded({ extended: false }), api);
}

async function winners(routes, line, request) {
  const servers = [await serveRoutes(routes), await serveRoutes(routes, true)];
  return Promise.all(servers.map(async (send) => Number((await send(line, request)).headers['x-route'])));
}

const on = (method, ...allOptions) => allOptions.map((options) => [method, '/', options]);

describe('in either order of declaration', () => {
  test.each([
    ['/new', '/:id.w', '/new'],
    ['/a.pdf', '/:id.pdf', '/a.pdf'],
    ['/:id.pdf', '/:id', '/a.pdf'],
    ['/:id.tar.gz', '/:id.gz', '/a.tar.gz'],
    ['/:id', '/*rest', '/a'],
    ['/a/:y/:z', '/:x/b/c', '/a/b/c'],
    ['/a/*rest', '/:x/b', '/a/b'],
    ['/:x.b/c', '/a.:y/:z', '/a.b/c'],
    ['/a.:y/c', '/:x.b/:z', '/a.b/c'],
    ['/*rest/edit', '/*rest/:action', '/a/b/edit'],
    ['/*rest/:last', '/*rest', '/a/b'],
    ['/*rest.pdf', '/*rest', '/a/b.pdf'],
    ['/', '/{*rest}', '/'],
    ['/a', '/a{/*rest}', '/a/'],
  ])('%s beats %s for %s', async (better, worse, path) => {
    expect(
      await winners(
        [
          ['get', better],
          ['get', worse],
        ],
        `GET ${path}`,
      ),
    ).toEqual([0, 0]);
  });

  const form = { headers: FORM, body: 'a=1&b=' };
  const typed = (type) => ({ headers: { 'content-type': type }, body: 'x' });
  const accepting = (accept) => ({ headers: { accept } });
  const q = (query) => ({ when: { query } });

  test.each([
    [
      'the next path, where the best lacks the method',
      [
        ['put', '/:x'],
        ['get', '/a'],
      ],
      'PUT /a',
    ],
    [
      'the next path, where the best rejects the type',
      [
        ['put', '/:x'],
        ['put', '/a', { consumes: PDF }],
      ],
      'PUT /a',
      form,
    ],
    [
      'the next path, where the best is not acceptable',
      [
        ['get', '/:x'],
        ['get', '/a', { produces: PDF }],
      ],
      'GET /a',
      accepting(JSON_),
    ],
    [
      'the next path, where a condition is unmet',
      [
        ['get', '/:x'],
        ['get', '/a', q({ a: true })],
      ],
      'GET /a',
    ],
    [
      'the path over conditions and method',
      [
        ['all', '/a'],
        ['get', '/:x', q({ a: true })],
      ],
      'GET /a?a',
    ],
    ['more conditions', on('get', q({ a: true, b: true }), q({ a: '1' }), {}), 'GET /?a=1&b'],
    ['a value over mere presence', on('get', q({ b: '1' }), q({ a: true })), 'GET /?a&b=1'],
    ['a condition on absence', on('get', q({ a: false }), q({ a: true }), {}), 'GET /'],
    ['one of repeated values', on('get', q({ a: '2' }), {}), 'GET /?a=1&a=2'],
    ['a form field', on('post', { when: { form: { a: '1', b: true, toString: false } } }, {}), 'POST /', form],
    ['no form field without a body', on('post', {}, { when: { form: { a: true } } }), 'POST /'],
    [
      'a header in any case',
      on('get', { when: { headers: { 'X-V': '2' } } }, {}),
      'GET /',
      { headers: { 'x-v': '2' } },
    ],
    ['conditions over consumes', on('put', q({ a: true }), { consumes: PDF }), 'PUT /?a', typed(PDF)],
    ['consumes over none', on('put', { consumes: '*/*' }, {}), 'PUT /', typed(PDF)],
    [
      'an exact type over a range',
      on('put', { consumes: [JSON_, PDF] }, { consumes: 'application/*' }),
      'PUT /',
      typed('Application/PDF; a=b'),
    ],
    [
      'a suffix over a range',
      on('put', { consumes: 'application/*+json' }, { consumes: 'application/*' }),
      'PUT /',
      typed('application/a+json'),
    ],
    [
      'a parameter in consumes',
      on('put', { consumes: 'a/b;v=2' }, { consumes: 'a/b;v=1' }, { consumes: 'a/b' }),
      'PUT /',
      typed('a/b; v=2'),
    ],
    ['no parameter where none is sent', on('put', { consumes: 'a/b' }, { consumes: 'a/b;v=1' }), 'PUT /', typed('a/b')],
    ['bytes for a body with no type', on('put', { consumes: 'application/octet-stream' }, {}), 'PUT /', { body: 'x' }],
    ['no consumes for no body', on('put', {}, { consumes: PDF }), 'PUT /'],
    [
      'consumes over produces',
      on('put', { consumes: PDF }, { produces: PDF }),
      'PUT /',
      { body: 'x', headers: { 'content-type': PDF, accept: PDF } },
    ],
    [
      'the higher weight',
      on('get', { produces: JSON_ }, { produces: PDF }),
      'GET /',
      accepting(`${PDF};q=0.4, ${JSON_}`),
    ],
    [
      'the named type over a range',
      on('get', { produces: PDF }, { produces: JSON_ }, {}),
      'GET /',
      accepting(`*/*, ${PDF}`),
    ],
    [
      'a type that q=0 has not excluded',
      on('get', { produces: PDF }, { produces: JSON_ }),
      'GET /',
      accepting(`${JSON_};q=0, */*`),
    ],
    ['JSON for JSON with a charset', on('get', { produces: JSON_ }, {}), 'GET /', accepting(`${JSON_}; charset=utf-8`)],
    ['a version in Accept', on('get', { produces: 'a/b;v=2' }, { produces: 'a/b;v=1' }), 'GET /', accepting('a/b;v=2')],
    [
      'produces over the method',
      [
        ['all', '/', { produces: PDF }],
        ['get', '/'],
      ],
      'GET /',
      accepting(PDF),
    ],
    [
      'a named method over all',
      [
        ['get', '/'],
        ['all', '/'],
      ],
      'GET /',
    ],
    [
      'a named method over all, in one type',
      [
        ['get', '/', { produces: PDF }],
        ['all', '/', { produces: PDF }],
      ],
      'GET /',
    ],
    [
      'GET over all for HEAD',
      [
        ['get', '/'],
        ['all', '/'],
      ],
      'HEAD /',
    ],
    [
      'HEAD over GET',
      [
        ['head', '/'],
        ['get', '/', { produces: PDF }],
      ],
      'HEAD /',
      accepting(PDF),
    ],
    [
      'the spelling sent, where two differ in case',
      [
        ['get', '/A'],
        ['get', '/a'],
      ],
      'GET /A',
    ],
  ])('the choice is %s', async (_title, routes, line, request) => {
    expect(await winners(routes, line, request)).toEqual([0, 0]);
  });

  test('one route wins a tie between conditions', async () => {
    expect(await winners(on('get', q({ a: true }), q({ b: true })), 'GET /?a&b')).toEqual([0, 0]);
  });
});

describe('produces', () => {
  test.each([{}, { accept: '*/*' }, { accept: `${PDF}, ${JSON_}` }])(
    'ties go to the first declared, for %j',
    async (headers) => {
      expect(await winners(on('get', { produces: JSON_ }, { produces: PDF }), 'GET /', { headers })).toEqual([0, 1]);
    },
  );

  test('a route without it ties with one that only */* allows', async () => {
    expect(await winners(on('get', {}, { produces: PDF }), 'GET /')).toEqual([0, 1]);
  });

  test('the preferred type of a list is in res.mediaType', async () => {
    const send = await serveRoutes(on('get', { produces: ['text/csv', JSON_, PDF] }));
    expect((await send('GET /')).text).toBe('text/csv');
    expect((await send('GET /', { headers: { accept: 'application/*, text/*;q=0.5' } })).text).toBe(JSON_);
  });
});

describe('Vary', () => {
  const routes = [
    ['get', '/a', { produces: JSON_ }],
    ['get', '/a', { produces: JSON_, when: { headers: { 'X-Beta': true } } }],
    ['put', '/a', { when: { headers: { 'X-Put': true } } }],
    ['get', '/plain'],
    ['get', '/:x', { produces: PDF, when: { headers: { 'X-Other': false } } }],
  ];

  test.each([
    ['/a', {}, 200, 'Accept, X-Beta'],
    ['/a', { 'if-none-match': '*' }, 304, 'Accept, X-Beta'],
    ['/a', { accept: PDF }, 200, 'Accept, X-Beta, X-Other'],
    ['/a', { accept: 'image/png' }, 406, 'Accept, X-Beta, X-Other'],
    ['/plain', {}, 200, undefined],
  ])('for %s with %j, on a %i, is %s', async (path, headers, status, vary) => {
    const response = await (await serveRoutes(routes))(`GET ${path}`, { headers });
    expect([response.status, response.headers.vary]).toEqual([status, vary]);
  });

  test('keeps what earlier middleware named', async () => {
    const api = slashAgnosticRouter().get({ produces: JSON_ }, () => ({}));
    const send = await serve((_req, res, next) => res.vary('Origin') && next(), api);
    expect((await send('GET /')).headers.vary).toBe('Origin, Accept');
  });
});

describe('routes that cannot be told apart', () => {
  test.each([
    [['/a/:x'], ['/a/{y}']],
    [['/:x.pdf'], ['/:y.pdf']],
    [['/*x'], ['/*y']],
    [['/a{/:x}'], ['/a']],
    [['/ü'], ['/%C3%BC']],
    [
      ['/', { produces: [JSON_, PDF] }],
      ['/', { produces: 'Application/PDF' }],
    ],
    [
      ['/', { consumes: 'a/b;x=1;y=2' }],
      ['/', { consumes: [PDF, 'a/b; y=2; x=1'] }],
    ],
    [
      ['/', { when: { headers: { A: '1', b: true } } }],
      ['/', { when: { headers: { B: true, a: '1' } } }],
    ],
    [
      ['/', { summary: 'One' }],
      ['/', { summary: 'Two' }],
    ],
  ])('%j and %j throw at the second', (first, second) => {
    const api = slashAgnosticRouter().get(...first, () => 1);
    expect(() => api.get(...second, () => 2)).toThrow(/GET \S+ cannot be told apart from GET/);
    expect(api.routes()).toHaveLength(1);
  });

  test('a rejected route leaves none of its variants behind', async () => {
    const api = slashAgnosticRouter().get('/a', () => 1);
    expect(() => api.get('/a{/:x}', () => 2)).toThrow(TypeError);
    expect((await (await serve(api))('GET /a/b')).status).toBe(404);
  });
});
