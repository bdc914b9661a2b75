import { setImmediate as tick } from 'node:timers/promises';
import { bool, int, list, slashAgnosticRouter, text } from '@restwell/slash-agnostic-router';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { warnings } from '#support/warnings';
import { openApi } from './index.ts';

const ok = () => ({});
const JSON_ = 'application/json';
const PROBLEM = { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } };
const STRING = { type: 'string' };
const INTEGER = { type: 'integer' };

/** The operation for routes that share a method at `/`. */
function operation(method, ...routes) {
  const api = slashAgnosticRouter();
  for (const options of routes) api[method](options, ok);
  return openApi(api).paths['/'][method];
}

describe('the document', () => {
  test('has its title, version and server', () => {
    expect(openApi(slashAgnosticRouter(), { title: 'Shop', version: '2', basePath: '/api/' })).toEqual({
      openapi: '3.1.0',
      info: { title: 'Shop', version: '2' },
      servers: [{ url: '/api' }],
      paths: {},
      components: { schemas: {} },
    });
  });

  test.each([
    [undefined, undefined, ['/', '/a']],
    ['/', undefined, ['/', '/a']],
    ['https://example.test:8443/v1', 'https://example.test:8443/v1', ['/', '/a']],
    ['/t/:tenant/v1', '/t', ['/{tenant}/v1', '/{tenant}/v1/a']],
    ['/{tenant}', undefined, ['/{tenant}', '/{tenant}/a']],
  ])('with the base path %s has the server %s', (basePath, url, paths) => {
    const document = openApi(slashAgnosticRouter().get(ok).get('/a', ok), { basePath });
    expect([document.servers?.[0].url, Object.keys(document.paths)]).toEqual([url, paths]);
  });

  test.each([
    [/must be a router/, () => openApi({})],
    [/unknown option "name"/, () => openApi(slashAgnosticRouter(), { name: 'a' })],
    [/"version" must be a string/, () => openApi(slashAgnosticRouter(), { version: 1 })],
    [/"basePath" must be a path/, () => openApi(slashAgnosticRouter(), { basePath: 'api' })],
  ])('a bad argument throws %s', (message, call) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  });
});

describe('paths', () => {
  test.each([
    ['/a/{x}/:y.pdf', ['/a/{x}/{y}.pdf']],
    ['/a/', ['/a/']],
    ['/:file{.:ext}', ['/{file}.{ext}', '/{file}']],
    ['{/:a}{/:b}', ['/{a}/{b}', '/{a}', '/']],
    ['/files/*rest', ['/files/{rest}']],
    ['/:id/a/:id', ['/{id}/a/{id2}']],
    ['/menü/\\{a\\}', ['/men%C3%BC/%7Ba%7D']],
  ])('%s becomes %j', (pattern, paths) => {
    expect(Object.keys(openApi(slashAgnosticRouter().get(pattern, ok)).paths)).toEqual(paths);
  });

  test('that differ only in their names are one, under the first names', () => {
    const api = slashAgnosticRouter()
      .get('/:name', ok)
      .put('/:id', { params: { id: int() } }, ok);
    const { paths } = openApi(api);
    expect(Object.keys(paths)).toEqual(['/{name}']);
    expect(paths['/{name}'].get.parameters).toEqual([{ name: 'name', in: 'path', required: true, schema: STRING }]);
    expect(paths['/{name}'].put.parameters).toEqual([{ name: 'name', in: 'path', required: true, schema: INTEGER }]);
  });

  test("a mount path's parameter has its schema, a wildcard is a string, and a repeated name counts last", () => {
    const params = { tenant: int(), id: int(), rest: list(int()) };
    const { paths } = openApi(slashAgnosticRouter().get('/:id/:id/*rest', { params }, ok), { basePath: '/:tenant' });
    expect(Object.values(paths)[0].get.parameters.map(({ schema }) => schema)).toEqual([
      INTEGER,
      STRING,
      INTEGER,
      STRING,
    ]);
  });

  test('all stands for the methods whose own routes do not hide it', () => {
    const api = slashAgnosticRouter().all({ summary: 'All' }, ok).get({ summary: 'Get' }, ok);
    const operations = openApi(api.put({ summary: 'CSV', consumes: 'text/csv' }, ok)).paths['/'];
    expect(Object.entries(operations).map(([method, { summary }]) => `${method}: ${summary}`)).toEqual([
      'get: Get',
      'post: All',
      'put: CSV; All',
      'patch: All',
      'delete: All',
    ]);
  });
});

describe('parameters', () => {
  test('come from query and headers, and are required where the schema rejects a missing value', () => {
    const query = { a: int({ default: 5, max: 9 }), b: list(bool()), c: z.string().optional(), d: z.string() };
    expect(operation('get', { query, headers: { 'X-Id': text(), Authorization: text() } }).parameters).toEqual([
      { name: 'a', in: 'query', required: false, schema: { type: 'integer', maximum: 9, default: 5 } },
      { name: 'b', in: 'query', required: true, schema: { type: 'array', items: { type: 'boolean' } } },
      { name: 'c', in: 'query', required: false, schema: STRING },
      { name: 'd', in: 'query', required: true, schema: STRING },
      { name: 'X-Id', in: 'header', required: true, schema: STRING },
    ]);
  });

  test('come from when, and are required only where every route asks for them', () => {
    const one = { when: { query: { mode: 'a', n: true, not: false }, headers: { 'X-V': true } }, query: { n: int() } };
    const other = { when: { query: { mode: 'b' }, headers: { 'x-v': true } } };
    expect(operation('get', one, other).parameters).toEqual([
      { name: 'n', in: 'query', required: false, schema: INTEGER },
      {
        name: 'mode',
        in: 'query',
        required: true,
        schema: {
          anyOf: [
            { ...STRING, const: 'a' },
            { ...STRING, const: 'b' },
          ],
        },
      },
      { name: 'X-V', in: 'header', required: true, schema: STRING },
    ]);
  });

  test('survive schemas that throw or reject when nothing is sent', () => {
    warnings();
    const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
    const query = {
      throws: schemaOf((value) => value.length),
      rejects: schemaOf((value) => tick().then(() => value.length)),
    };
    expect(operation('get', { query }).parameters.map(({ required }) => required)).toEqual([true, false]);
  });

  const Flat = z.object({ state: z.string(), size: z.int().nullable() });
  test.each([
    ['a list of scalars', 'query', z.array(z.int()), 'default'],
    ['a flat object', 'query', Flat, 'deepObject'],
    ['a named, nullable flat object', 'query', Flat.meta({ id: 'Flat' }).nullable(), 'deepObject'],
    ['a record of scalars', 'query', z.record(z.string(), z.string()), 'deepObject'],
    ['a list of objects', 'query', z.array(Flat), JSON_],
    ['a list() of objects', 'query', list(Flat), JSON_],
    ['a list of lists', 'query', z.array(z.array(z.int())), JSON_],
    ['an object that holds a list', 'query', z.object({ ids: z.array(z.int()) }), JSON_],
    ['an object or a string', 'query', z.union([Flat, z.string()]), JSON_],
    ['a flat object', 'headers', Flat, JSON_],
  ])('%s in the %s is written in the style %s', (_title, source, schema, style) => {
    const [parameter] = operation('get', { [source]: { q: schema } }).parameters;
    expect(parameter.style ?? Object.keys(parameter.content ?? { default: 1 })[0]).toBe(style);
    expect('schema' in parameter).toBe(style !== JSON_);
  });

  test('are deprecated where their schema is', () => {
    const old = z.int().meta({ deprecated: true });
    const query = {
      a: old,
      b: old.optional(),
      c: old.nullable(),
      d: old.meta({ id: 'Old', deprecated: true }),
      e: int(),
    };
    const deprecated = operation('get', { query }).parameters.filter(({ deprecated }) => deprecated);
    expect(deprecated.map(({ name }) => name)).toEqual(['a', 'b', 'c', 'd']);
  });
});

describe('a request body', () => {
  test('is JSON unless consumes says otherwise, and is described as it is sent', () => {
    expect(operation('post', { body: z.string().transform(Number) }).requestBody).toEqual({
      required: true,
      content: { [JSON_]: { schema: STRING } },
    });
  });

  test('has the types of all routes', () => {
    const data = { consumes: [JSON_, 'application/xml'], body: int() };
    expect(operation('put', data, { consumes: ['image/*', 'text/csv'] }).requestBody).toEqual({
      required: false,
      content: {
        [JSON_]: { schema: INTEGER },
        'application/xml': { schema: INTEGER },
        'image/*': {},
        'text/csv': { schema: STRING },
      },
    });
  });

  test('has the fields that when asks for', () => {
    const schema = { type: 'object', properties: { a: { ...STRING, const: '1' }, b: {} }, required: ['a', 'b'] };
    expect(operation('post', { when: { form: { a: '1', b: true, c: false } } }).requestBody).toEqual({
      required: true,
      content: { 'application/x-www-form-urlencoded': { schema } },
    });
  });

  test.each(['get', 'head', 'delete', 'options'])('does not come from consumes alone on %s', (method) => {
    expect(operation(method, { consumes: JSON_ })).not.toHaveProperty('requestBody');
  });
});

describe('responses', () => {
  test('routes that share a path and a method merge into one operation with several types', () => {
    const data = { summary: 'Read', produces: [JSON_, 'text/html'], responses: { 200: int() } };
    expect(operation('get', data, { summary: 'Read', produces: 'application/pdf' })).toEqual({
      operationId: 'getRoot',
      summary: 'Read',
      responses: {
        200: {
          description: 'OK',
          content: { [JSON_]: { schema: INTEGER }, 'text/html': { schema: STRING }, 'application/pdf': {} },
        },
        406: { description: 'Not Acceptable', content: PROBLEM },
        default: { description: 'Any other error', content: PROBLEM },
      },
    });
  });

  test('each declared status has its body', () => {
    const responses = {
      201: z.string().default('a'),
      202: null,
      204: int(),
      301: int(),
      303: null,
      409: int(),
      412: null,
    };
    const described = operation('put', { produces: 'text/csv', responses }).responses;
    expect(Object.keys(responses).map((status) => described[status].content)).toEqual([
      { 'text/csv': { schema: { type: 'string', default: 'a' } } },
      { 'text/csv': { schema: STRING } },
      undefined,
      { [JSON_]: { schema: INTEGER } },
      undefined,
      { [JSON_]: { schema: INTEGER } },
      PROBLEM,
    ]);
  });

  test.each([
    ['a string', z.string(), [JSON_, 'text/plain']],
    ['an enum', z.enum(['on', 'off']), [JSON_, 'text/plain']],
    ['a number', z.int(), [JSON_]],
    ['any file', z.file(), ['application/octet-stream', '*/*']],
    ['a nullable image', z.file().mime('image/png').nullable(), ['image/png']],
    ['a transform', z.int().transform(String), [JSON_, '*/*']],
    ['an image', z.file().mime(['image/png', 'image/gif']), ['image/png', 'image/gif']],
  ])('without produces, %s has the media types in which the router sends it', (_title, returns, types) => {
    expect(Object.keys(operation('get', { returns }).responses[200].content)).toEqual(types);
  });

  test('HEAD has no bodies', () => {
    expect(operation('head', { responses: { 200: int() } }).responses[200]).toEqual({ description: 'OK' });
  });

  test.each([
    ['get', [{}], ['200']],
    ['post', [{}], ['2XX']],
    ['get', [{ query: { a: int() } }], ['200', '400']],
    ['get', [{ when: { query: { a: true } } }], ['200', '400']],
    ['get', [{ when: { query: { a: true } }, produces: JSON_ }, {}], ['200']],
    ['put', [{ consumes: JSON_, body: int(), responses: { 204: null } }], ['204', '400', '415']],
  ])('%s with %j has the statuses %j', (method, routes, statuses) => {
    expect(Object.keys(operation(method, ...routes).responses)).toEqual([...statuses, 'default']);
  });

  test('a path with a parameter can give 400 and 404', () => {
    const { responses } = openApi(slashAgnosticRouter().get('/:id', ok)).paths['/{id}'].get;
    expect(Object.keys(responses)).toEqual(['200', '400', '404', 'default']);
  });
});
