import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { openApi } from './index.ts';

const ok = () => ({});
const securitySchemes = {
  key: { type: 'apiKey', in: 'header', name: 'X-Key' },
  token: { type: 'http', scheme: 'bearer' },
};
const idsIn = (api) =>
  Object.values(openApi(api).paths).flatMap((path) => Object.values(path).map(({ operationId }) => operationId));

describe('an operationId', () => {
  test.each([
    ['/', 'getRoot'],
    ['/books/:id/cover-art.png', 'getBooksByIdCoverArtPng'],
    ['/menü/*rest', 'getMenuByRest'],
  ])('is made from GET %s as %s', (path, id) => {
    expect(idsIn(slashAgnosticRouter().get(path, ok))).toEqual([id]);
  });

  test('has a number where it repeats, and a declared one keeps its name', () => {
    const api = slashAgnosticRouter().get('/a-b', ok).get('/a/b', ok).get('/c', { operationId: 'getAB' }, ok);
    expect(idsIn(api)).toEqual(['getAB2', 'getAB3', 'getAB']);
  });

  test('is unique where a router is mounted twice', () => {
    const child = slashAgnosticRouter().get({ operationId: 'list' }, ok).put(ok);
    expect(idsIn(slashAgnosticRouter().use('/a', child).use('/b', child))).toEqual(['list', 'putA', 'list2', 'putB']);
  });
});

test('the document has its description and schemes', () => {
  const { info, components } = openApi(slashAgnosticRouter(), { description: 'For *you*.', securitySchemes });
  expect([info.description, components.securitySchemes]).toEqual(['For *you*.', securitySchemes]);
});

test("an operation has its description, and the tags and security of its mount's resource", () => {
  const child = slashAgnosticRouter();
  const api = slashAgnosticRouter();
  api.resource('/shop', { tags: ['shop'], security: ['key', 'token'] }).use('/books', child);
  child.get({ tags: ['books'], description: 'All of them.', deprecated: true }, ok);
  child.put({ security: ['token'] }, ok).post({ security: [] }, ok);
  const { get, put, post } = openApi(api, { securitySchemes }).paths['/shop/books'];
  expect(get).toMatchObject({ tags: ['shop', 'books'], description: 'All of them.', deprecated: true });
  expect(put).not.toHaveProperty('deprecated');
  expect([get, put, post].map(({ security, responses }) => [security, '401' in responses])).toEqual([
    [[{ key: [] }, { token: [] }], true],
    [[{ token: [] }], true],
    [[], false],
  ]);
});

test('what OpenAPI 3.1 cannot say is left out', () => {
  const api = slashAgnosticRouter().query('/search', ok).on('PURGE', '/a', ok).on('TRACE', '/a', ok).get('/a', ok);
  expect(idsIn(api)).toEqual(['getA', 'traceA']);
  expect(Object.keys(openApi(api).paths)).toEqual(['/a']);
});

test("a parameter has its schema's description", () => {
  const options = { params: { id: z.int().describe('Which') }, query: { q: z.string().describe('What').optional() } };
  const { parameters } = openApi(slashAgnosticRouter().get('/:id', options, ok)).paths['/{id}'].get;
  expect(parameters.map(({ description }) => description)).toEqual(['Which', 'What']);
});

describe('the openapi route option', () => {
  const addCookie = (operation) => operation.parameters.push({ name: 'session', in: 'cookie', schema: {} });

  test("false leaves out a route, or a resource's routes, with the schemas that only they use", () => {
    const api = slashAgnosticRouter().get('/a', ok);
    api.put('/a', { openapi: false, body: z.object({}).meta({ id: 'Secret' }), security: ['unlisted'] }, ok);
    api.resource('/admin', { openapi: false }).get(ok).use('/mounted', slashAgnosticRouter().get(ok));
    expect(idsIn(api)).toEqual(['getA']);
    expect(Object.keys(openApi(api).paths)).toEqual(['/a']);
    expect(Object.keys(openApi(api).components.schemas)).toEqual(['Problem']);
  });

  test('an all route is not listed for the method of a route that is left out', () => {
    const api = slashAgnosticRouter().all(ok).delete({ openapi: false }, ok);
    expect(Object.keys(openApi(api).paths['/'])).toEqual(['get', 'post', 'put', 'patch']);
  });

  test("a hook edits the finished operation after its resource's, and its result is ignored", () => {
    const api = slashAgnosticRouter();
    const outer = (operation) => (operation['x-order'] = [Object.keys(operation.responses)[0]]);
    api.resource('/', { openapi: outer }).get({ openapi: (operation) => operation['x-order'].push('route') }, ok);
    expect(openApi(api).paths['/'].get).toMatchObject({ operationId: 'getRoot', 'x-order': ['200', 'route'] });
  });

  test("a resource's hook runs once for routes that share an operation", () => {
    const api = slashAgnosticRouter();
    const resource = api.resource('/', { openapi: addCookie });
    resource.get({ produces: 'text/html', openapi: ok }, ok).get({ produces: 'text/csv' }, ok);
    expect(openApi(api).paths['/'].get.parameters).toEqual([{ name: 'session', in: 'cookie', schema: {} }]);
  });

  test("a hook's edit of one media type changes no other, and no later document", () => {
    function openapi({ responses }) {
      responses[200].content['application/json'].schema.title ??= '';
      responses[200].content['application/json'].schema.title += 'Edited';
    }
    const produces = ['application/json', 'application/xml'];
    const api = slashAgnosticRouter().get({ produces, returns: z.boolean(), openapi }, ok);
    openApi(api);
    expect(openApi(api).paths['/'].get.responses[200].content).toEqual({
      'application/json': { schema: { type: 'boolean', title: 'Edited' } },
      'application/xml': { schema: { type: 'boolean' } },
    });
  });
});
