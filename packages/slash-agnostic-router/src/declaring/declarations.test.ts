import express from 'express';
import { expect, test } from 'vitest';
import { listen, serve, showError } from '#support/http';
import { int, slashAgnosticRouter } from '../index.ts';

const say = (what) => (_req) => ({ what });
const where = (req) => ({ path: req.route.path, params: req.params });
const mark = (name) => (req, _res, next) => {
  req.trail = [...(req.trail ?? []), name];
  next();
};
const trail = (req) => req.trail ?? [];

test("a child's routes, later ones too, join the parent's under the whole pattern", async () => {
  const child = slashAgnosticRouter().get('/:id', where);
  const api = slashAgnosticRouter().use('/projects/:project/tasks', child);
  child.get(where);
  const send = await serve(api);
  expect((await send('GET /projects/a/tasks/7/')).json).toEqual({
    path: '/projects/:project/tasks/:id',
    params: { project: 'a', id: '7' },
  });
  expect((await send('GET /projects/a/tasks')).json.path).toBe('/projects/:project/tasks');
  expect(api.routes().map(({ path }) => path)).toEqual(['/projects/:project/tasks/:id', '/projects/:project/tasks']);
  expect(child.routes().map(({ path }) => path)).toEqual(['/:id', '/']);
});

test('parent and child share one choice by specificity, one 405 and one Allow', async () => {
  const child = slashAgnosticRouter().get('/:id', say('child')).put('/new', say('put'));
  const send = await serve(slashAgnosticRouter().use('/books', child).get('/books/new', say('parent')));
  expect((await send('GET /books/new')).json.what).toBe('parent');
  expect((await send('GET /books/7')).json.what).toBe('child');
  expect(await send('DELETE /books/new')).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD, PUT, OPTIONS' } });
});

test('a route that parent and child both have throws, whichever comes last', () => {
  const child = slashAgnosticRouter().get('/a', say(1));
  expect(() => slashAgnosticRouter().get('/x/a', say(2)).use('/x', child)).toThrow('cannot be told apart');
  slashAgnosticRouter().get('/y/b', say(2)).use('/y', child);
  expect(() => child.get('/b', say(1))).toThrow('cannot be told apart');
});

test('the routes inherit the route options and the loaders of the resource that mounts them, at any depth', async () => {
  const leaf = slashAgnosticRouter().get({ tags: ['leaf'] }, (req) => req.input);
  const api = slashAgnosticRouter();
  api
    .resource('/:id', { params: { id: int() }, tags: ['top'] })
    .load('twice', (req) => req.input.params.id * 2)
    .use('/a', slashAgnosticRouter().use('/b', leaf));
  const send = await serve(api);
  expect((await send('GET /4/a/b')).json).toMatchObject({ params: { id: 4 }, twice: 8 });
  expect((await send('GET /x/a/b')).status).toBe(400);
  expect(api.routes()[0].mapping.tags).toEqual(['top', 'leaf']);
});

test("the outermost router's options hold", async () => {
  const child = slashAgnosticRouter({ trailingSlash: 'strict', fallthrough: true }).get('/a', say('a'));
  const send = await serve(slashAgnosticRouter({ trailingSlash: 'redirect' }).use('/x', child));
  expect(await send('GET /x/a/')).toMatchObject({ status: 308, headers: { location: '/x/a' } });
  expect((await send('PUT /x/a')).status).toBe(405);
});

test("the guards, and then the child's own, guard every path at and below the mount", async () => {
  const child = slashAgnosticRouter().use(mark('child')).get('/a', trail);
  const api = slashAgnosticRouter().use('/x', mark('one'), [mark('two')], child);
  api.get('/x/own', trail).get('/y', trail).use(mark('root'));
  child.use(mark('later'));
  const send = await serve(api);
  expect((await send('GET /x/a')).json).toEqual(['root', 'one', 'two', 'child', 'later']);
  expect((await send('GET /x/own')).json).toEqual(['root', 'one', 'two', 'child', 'later']);
  expect((await send('GET /y')).json).toEqual(['root']);
});

test("a child mounted with no path guards its parent's routes too", async () => {
  const api = slashAgnosticRouter()
    .get('/own', trail)
    .use(slashAgnosticRouter().use(mark('child')));
  expect((await (await serve(api))('GET /own')).json).toEqual(['child']);
});

test("a child's error handler gets an error before its parent's", async () => {
  const add = (name) => (error, _req, _res, next) => next(new Error(`${error.message} ${name}`));
  const child = slashAgnosticRouter().use(add('child'));
  child.get('/a', (_req) => Promise.reject(new Error('route')));
  const send = await serve(slashAgnosticRouter().use(add('parent')).use(child));
  expect((await send('GET /a')).json.message).toBe('route child parent');
});

test('one child may be mounted twice, and still works by itself', async () => {
  const child = slashAgnosticRouter().get('/:id', where);
  const api = slashAgnosticRouter().use('/v1', child).use('/v2', child);
  const send = await listen(express().use(api).use('/alone', child).use(showError));
  expect((await send('GET /v1/7')).json.path).toBe('/v1/:id');
  expect((await send('GET /v2/7')).json.path).toBe('/v2/:id');
  expect((await send('GET /alone/7')).json.path).toBe('/:id');
});

test('a router within itself throws', () => {
  const [a, b, c] = [slashAgnosticRouter(), slashAgnosticRouter(), slashAgnosticRouter()];
  a.use('/b', b.use('/c', c));
  expect(() => a.use('/a', a)).toThrow('within itself');
  expect(() => c.resource('/x').use(a)).toThrow('within itself');
});

test("a mount that repeats a path parameter's name throws, also for a later route", () => {
  const child = slashAgnosticRouter();
  slashAgnosticRouter().use('/:id/tasks', child);
  expect(() => child.get('/:id', where)).toThrow('repeats the variable "id"');
  expect(() => slashAgnosticRouter().use('/:id', slashAgnosticRouter().get('/:id', where))).toThrow('repeats');
});

test('a path with no router throws', () => {
  expect(() => slashAgnosticRouter().use('/a', mark('a'))).toThrow("write resource('/a').use()");
});
