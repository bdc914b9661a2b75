import { setImmediate as tick } from 'node:timers/promises';
import express from 'express';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_TYPE, listen, serve } from '#support/http';
import { bool, int, list, slashAgnosticRouter, text } from '../index.ts';

const input = (req) => req.input;
const json = (value) => ({ headers: JSON_TYPE, body: JSON.stringify(value) });
const placesIn = (response) => response.json.errors.map((error) => `${error.in} ${error.name}`);

test("the results are in req.input, with the resource's, and the request is left as it was", async () => {
  const api = slashAgnosticRouter();
  const item = api.resource('/:id', {
    params: { id: int() },
    query: { a: int(), b: int() },
    headers: { 'X-Dry': bool() },
  });
  const options = { query: { b: text(), c: list(int()) }, body: z.object({ n: z.coerce.number() }) };
  item.put(options, (req) => ({ input: req.input, id: req.params.id, body: req.body }));
  const send = await serve(express.json(), api);
  const response = await send('PUT /7?a=1&b=x+y%21&c=2&c=3&d=4', {
    headers: { ...JSON_TYPE, 'x-dry': 'on' },
    body: '{"n":"5"}',
  });
  expect(response.json).toEqual({
    input: { params: { id: 7 }, query: { a: 1, b: 'x y!', c: [2, 3] }, headers: { 'X-Dry': true }, body: { n: 5 } },
    id: '7',
    body: { n: '5' },
  });
});

test("a resource's body schema applies unless the route has its own", async () => {
  const api = slashAgnosticRouter();
  api
    .resource('/', { body: z.array(z.number()) })
    .put(input)
    .post({ body: z.array(z.string()) }, input);
  const send = await serve(express.json(), api);
  expect((await send('PUT /', json(['a']))).status).toBe(400);
  expect((await send('POST /', json(['a']))).json.body).toEqual(['a']);
});

test('every bad value is listed, and the handler does not run', async () => {
  const options = { params: { id: int() }, query: { a: int(), b: bool(), c: int() }, headers: { 'X-N': int() } };
  const response = await (await serve(slashAgnosticRouter().get('/:id', options, input)))('GET /x?b=2&c=3');
  expect(response).toMatchObject({ status: 400, json: { type: 'input.invalid' } });
  expect(placesIn(response)).toEqual(['path id', 'query a', 'query b', 'header X-N']);
  expect(response.json.errors[1]).toEqual({ in: 'query', name: 'a', detail: 'It is required' });
  expect(response.json.message).toMatch(
    /^The path variable "id" is not valid: It must be a whole number.* 4 faults in all\.$/,
  );
});

test('an issue in the body is named by its keys', async () => {
  const api = slashAgnosticRouter().put(
    { body: z.object({ a: z.array(z.object({ b: z.number() })), c: z.string() }) },
    input,
  );
  const send = await serve(express.json(), api);
  expect(placesIn(await send('PUT /', json({ a: [{ b: 1 }, {}] })))).toEqual(['body a.1.b', 'body c']);
  expect((await send('PUT /', json([]))).json).toMatchObject({
    message: expect.stringMatching(/^The body is not valid/),
    errors: [{ in: 'body', name: '' }],
  });
});

test('no more than 100 issues are listed', async () => {
  const send = await serve(express.json(), slashAgnosticRouter().put({ body: z.array(z.string()) }, input));
  const response = await send('PUT /', json(Array(5000).fill(1)));
  expect(response.json.errors).toHaveLength(100);
  expect(response.json.message).toContain('5000 faults');
});

test('a schema may be asynchronous', async () => {
  const known = z.string().refine((value) => tick(value === 'a'), 'Unknown');
  const api = slashAgnosticRouter().put(
    { query: { q: known, n: int(), all: list(known) }, body: z.array(known) },
    input,
  );
  const send = await serve(express.json(), api);
  expect((await send('PUT /?q=a&n=1&all=a', json(['a']))).json).toMatchObject({
    query: { q: 'a', n: 1, all: ['a'] },
    body: ['a'],
  });
  expect(placesIn(await send('PUT /?q=b&n=x&all=a&all=b', json([])))).toEqual(['query q', 'query n', 'query all']);
  expect(placesIn(await send('PUT /?q=a&n=1&all=a', json(['b'])))).toEqual(['body 0']);
});

test('schemas that throw or reject give one 500, and nothing is left unhandled', async () => {
  const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
  const rejects = schemaOf(() => tick().then(() => Promise.reject(new Error('rejected'))));
  const throws = schemaOf(() => {
    throw new Error('thrown');
  });
  const send = await serve(
    slashAgnosticRouter().get({ query: { rejects, throws } }, input).put({ body: rejects }, input),
  );
  expect(await send('GET /')).toMatchObject({ status: 500, json: { message: 'thrown' } });
  expect(await send('PUT /')).toMatchObject({ status: 500, json: { message: 'rejected' } });
});

test.each(['simple', 'extended', false])('the query is read alike with the query parser %s', async (parser) => {
  const query = { 'a[b]': text(), ids: list(int()), constructor: text({ optional: true }), last: text() };
  const api = slashAgnosticRouter().get({ query, headers: { constructor: text({ optional: true }) } }, input);
  const send = await listen(express().set('query parser', parser).use(api));
  const response = await send(`GET /?a[b]=50%&${'ids=1&'.repeat(1500)}last=%3F#fragment`);
  expect(response.json.query).toEqual({ 'a[b]': '50%', ids: Array(1500).fill(1), last: '?' });
});

test("a wildcard's segments and the mount path's parameters can be validated", async () => {
  const api = slashAgnosticRouter().get('/*ids', { params: { tenant: int(), ids: list(int()) } }, input);
  expect((await (await listen(express().use('/:tenant', api)))('GET /1/2/3')).json.params).toEqual({
    tenant: 1,
    ids: [2, 3],
  });
});
