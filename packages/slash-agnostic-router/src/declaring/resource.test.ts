import express from 'express';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_TYPE, serve } from '#support/http';
import { slashAgnosticRouter } from '../index.ts';

const end = (_req) => ({});

test('on declares any method, in any letter case, and Allow lists it', async () => {
  const api = slashAgnosticRouter().on('purge', '/a', (req) => [req.method]);
  const send = await serve(api.get('/a', end));
  expect((await send('PURGE /a')).json).toEqual(['PURGE']);
  expect((await send('PUT /a')).headers.allow).toBe('GET, HEAD, OPTIONS, PURGE');
  expect(api.routes()[0].method).toBe('PURGE');
  expect(() => api.on('/a', end)).toThrow('needs a method first');
});

test('a QUERY route takes a body, and counts as a read', async () => {
  const find = (req) => (req.input.body.name === 'a' ? [1] : undefined);
  const api = slashAgnosticRouter().query({ body: z.object({ name: z.string() }), produces: 'application/json' }, find);
  // Node's parser knows QUERY only from version 22.
  const asQuery = (req, _res, next) => next(void Object.assign(req, { method: 'QUERY' }));
  const send = await serve(express.json(), asQuery, api);
  const ask = (name, headers) => send('POST /', { headers: { ...JSON_TYPE, ...headers }, body: `{"name":"${name}"}` });
  expect((await ask('a')).json).toEqual([1]);
  expect((await ask('b')).status).toBe(404);
  expect((await ask('a', { accept: 'text/csv' })).status).toBe(406);
});

test("tags add to the resource's, security replaces it, and neither enforces anything", async () => {
  const api = slashAgnosticRouter();
  const notes = { description: 'All', operationId: 'list', deprecated: true };
  api
    .resource('/', { tags: ['a'], security: ['key'] })
    .get({ tags: ['b', 'a'], ...notes }, end)
    .post({ security: [] }, end);
  expect(api.routes().map(({ mapping }) => mapping)).toEqual([
    { tags: ['a', 'b'], security: ['key'], ...notes },
    { tags: ['a'], security: [] },
  ]);
  expect((await (await serve(api))('GET /')).status).toBe(200);
});

test.each(['returns', 'yields'])('%s on a resource throws', (key) => {
  expect(() => slashAgnosticRouter().resource('/', { [key]: z.string() })).toThrow(`cannot have "${key}"`);
});
