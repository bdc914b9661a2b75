import express from 'express';
import { describe, expect, test } from 'vitest';
import { serve } from '#support/http';
import { slashAgnosticRouter } from '../index.ts';

const show = (req) => ({ route: req.route.path, params: req.params });

describe('paths', () => {
  test.each([
    ['/:name', '/a', { name: 'a' }],
    ['/{name}/x', '/a/x', { name: 'a' }],
    ['/:"a-b"', '/c', { 'a-b': 'c' }],
    ['/:id.pdf', '/1.2.pdf', { id: '1.2' }],
    ['/:from-:to', '/a-b', { from: 'a', to: 'b' }],
    ['/v:major', '/V2', { major: '2' }],
    ['/:file{.:ext}', '/a.txt', { file: 'a', ext: 'txt' }],
    ['/:file{.:ext}', '/a', { file: 'a' }],
    ['/a{/:x{/:y}}', '/a/1/2', { x: '1', y: '2' }],
    ['/a{/:x}{/:y}', '/a/1', { x: '1' }],
    ['/a/{:x}', '/a', {}],
    ['/book{s}', '/books', {}],
    ['/*rest', '/a/b%2Fc', { rest: ['a', 'b/c'] }],
    ['/{*rest}', '/', {}],
    ['/*dir/raw/:file', '/a/raw/b/raw/c', { dir: ['a', 'raw', 'b'], file: 'c' }],
    ['/*a/to/*b', '/1/2/to/3/4', { a: ['1', '2'], b: ['3', '4'] }],
    ['/*page.html', '/a/b.html', { page: ['a', 'b'] }],
    ['/a\\:b', '/a:b', {}],
    ['/menü', '/men%C3%BC', {}],
    ['/menü', '/men%c3%bc', {}],
    ['/two words/:x€', '/two%20words/5%E2%82%AC', { x: '5' }],
    ['/:name', '/a%2Fb%252F+c', { name: 'a/b%2F+c' }],
    ['/:name', '/a?b=/c', { name: 'a' }],
    ['/:name', 'http://example.test/a', { name: 'a' }],
  ])('%s matches %s', async (pattern, path, params) => {
    const send = await serve(slashAgnosticRouter().get(pattern, show));
    expect((await send(`GET ${path}`)).json.params).toEqual(params);
  });

  test.each([
    ['/a/:x', '/a/'],
    ['/a/:x', '/a//'],
    ['/a/:x/b', '/a//b'],
    ['/:id.pdf', '/.pdf'],
    ['/a/*rest', '/a/'],
    ['/a/*rest', '/a//b'],
    ['/a/*rest', '/a/b//'],
  ])('no parameter of %s matches the empty segment of %s', async (pattern, path) => {
    const send = await serve(slashAgnosticRouter().get(pattern, show));
    expect((await send(`GET ${path}`)).status).toBe(404);
  });

  test.each([
    ['/:x', '/%'],
    ['/:x', '/%E0%A4'],
    ['/:x.pdf', '/%zz.pdf'],
    ['/*x', '/a/%FF'],
  ])('%s gives 400 for the broken escape in %s', async (pattern, path) => {
    const send = await serve(slashAgnosticRouter().get(pattern, show));
    expect(await send(`GET ${path}`)).toMatchObject({
      status: 400,
      json: { type: 'path.decode.failed', errors: [{ in: 'path', name: 'x' }] },
    });
  });

  test.each([
    ['/a', '/b', '/a/b'],
    ['a', 'b', '/a/b'],
    ['/a/', '/b/', '/a/b/'],
    ['/a', '/', '/a'],
    ['/a', '', '/a'],
    ['/a/', '/', '/a/'],
    ['/', '/', '/'],
    ['/{a}', '{b}', '/:a/:b'],
    ['/a', '{/:b}', '/a{/:b}'],
  ])('the resource %j and the path %j give %s', (base, path, whole) => {
    const api = slashAgnosticRouter();
    api.resource(base).get(path, show);
    expect(api.routes()[0].path).toBe(whole);
  });

  test("req.params has the mount path's parameters, and req.route.path is the pattern within the router", async () => {
    const api = slashAgnosticRouter();
    api.resource('/projects/{project}').resource('tasks').get('/:name', show);
    const send = await serve(express.Router().use('/t/:tenant', api));
    expect((await send('GET /t/a%2541/projects/P/tasks/T')).json).toEqual({
      route: '/projects/:project/tasks/:name',
      params: { tenant: 'a%41', project: 'P', name: 'T' },
    });
  });

  test.each([
    ['/a/:', /Missing parameter name/],
    ['/a/(b)', /Unexpected \(/],
    ['/:a:b', /Missing text/],
    ['/a//b', /empty segment/],
    ['/a/{:b}/c', /empty segment/],
    ['{/a}b', /needs a slash/],
    [`/a${'{/b}'.repeat(9)}`, /too many optional groups/],
  ])('the pattern %s throws when it is declared', (pattern, message) => {
    expect(() => slashAgnosticRouter().get(pattern, show)).toThrow(message);
    expect(() => slashAgnosticRouter().resource(pattern)).toThrow(TypeError);
  });
});
