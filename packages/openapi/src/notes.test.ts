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

test("an operation has its notes, and the tags and security of its mount's resource", () => {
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

test('security is optional where one route of an operation needs none', () => {
  const api = slashAgnosticRouter().get({ produces: 'text/csv', security: ['key'] }, ok);
  const { get } = openApi(api.get({ produces: 'text/html' }, ok), { securitySchemes }).paths['/'];
  expect(get.security).toEqual([{ key: [] }, {}]);
});

test.each([
  [{ securitySchemes }, /GET \/a names the security scheme "cookie".* key, token/],
  [{}, /"cookie".* none/],
  [{ securitySchemes: { cookie: { type: 'apiKey' } } }, /"securitySchemes" must be/],
])('%#: an unknown or incomplete scheme throws', (options, message) => {
  expect(() => openApi(slashAgnosticRouter().get('/a', { security: ['cookie'] }, ok), options)).toThrow(message);
});

test('what OpenAPI 3.1 cannot say is left out', () => {
  const api = slashAgnosticRouter().query('/search', ok).on('PURGE', '/a', ok).on('TRACE', '/a', ok).get('/a', ok);
  expect(idsIn(api)).toEqual(['getA', 'traceA']);
  expect(Object.keys(openApi(api).paths)).toEqual(['/a']);
});

test("a parameter has its schema's description", () => {
  const mapping = { params: { id: z.int().describe('Which') }, query: { q: z.string().describe('What').optional() } };
  const { parameters } = openApi(slashAgnosticRouter().get('/:id', mapping, ok)).paths['/{id}'].get;
  expect(parameters.map(({ description }) => description)).toEqual(['Which', 'What']);
});
