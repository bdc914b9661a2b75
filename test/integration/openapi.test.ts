import express from 'express';
import { bool, int, list, openApi, problemDetails, slashAgnosticRouter, text } from 'restwell';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_TYPE, listen } from '#support/http';
import { checkerFor, verdictOn } from '#support/openapi';

const ok = () => ({});
const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree);
  },
});
const Tag = z.string().meta({ id: 'Tag' });

function everyFeature() {
  const api = slashAgnosticRouter().all(ok).head('/ping', ok).options('/ping', ok);
  const trees = api.resource('/trees/{id}', {
    params: { id: int() },
    produces: ['application/json', 'application/xml'],
  });
  trees.get(
    { query: { tags: list(Tag, { optional: true }), deep: bool({ default: false }) }, responses: { 200: Tree } },
    ok,
  );
  trees.get({ produces: 'application/pdf', when: { headers: { 'X-Beta': true } } }, ok);
  trees.put({ consumes: 'application/json', body: Tree, responses: { 204: null, '4XX': null } }, ok);
  api.patch('/trees/:other', { body: v.object({ tags: v.array(v.string()) }), headers: { 'X-Id': text() } }, ok);
  api.post('/forms/', { when: { form: { action: 'save' } }, body: z.object({ at: z.date(), tag: Tag }) }, ok);
  return api.get('/menü{/:day}{.:format}', ok).get('/files/*path', ok).get('/:a/x/:a', ok);
}

test.each([undefined, '/v1', '/t/:tenant', 'https://example.test/v1'])(
  'an independent validator accepts a document of every feature, under %s',
  async (basePath) => {
    const document = openApi(everyFeature(), { title: 'Trees', version: '1', basePath });
    expect(await verdictOn(document)).toEqual({ valid: true });
    expect(JSON.parse(JSON.stringify(document))).toStrictEqual(document);
  },
);

test("a recursive schema's description takes what it takes", () => {
  const document = openApi(everyFeature());
  const { schema } = document.paths['/trees/{id}'].put.requestBody.content['application/json'];
  const faultsOf = checkerFor(document);
  expect(faultsOf(schema, { name: 'a', children: [{ name: 'b', children: [] }] })).toEqual([]);
  expect(faultsOf(schema, { name: 'a', children: [{ name: 1, children: [] }] })).toMatchObject([
    { instancePath: '/children/0/name' },
  ]);
});

test("valibot's schemas check input, and are described as unconstrained", async () => {
  const api = everyFeature();
  const send = await listen(express().use(express.json(), api, problemDetails()));
  const { json } = await send('PATCH /trees/1', { headers: { ...JSON_TYPE, 'x-id': 'a' }, body: '{"tags":["a",1]}' });
  expect(json.errors).toMatchObject([{ in: 'body', name: 'tags.1' }]);
  expect(openApi(api).paths['/trees/{id}'].patch.requestBody).toEqual({
    required: true,
    content: { 'application/json': { schema: {} } },
  });
});

test.each([
  [400, 'GET /trees/x', {}],
  [406, 'GET /trees/1', { headers: { accept: 'image/png' } }],
  [415, 'PUT /trees/1', { headers: { 'content-type': 'text/csv' }, body: 'a' }],
])("the router's %i is listed, and fits its schema", async (status, line, request) => {
  const api = everyFeature();
  const document = openApi(api);
  const answer = await (await listen(express().use(api, problemDetails())))(line, request);
  const { content } = document.paths['/trees/{id}'][line.split(' ')[0].toLowerCase()].responses[status];
  expect(answer.status).toBe(status);
  expect(checkerFor(document)(content[answer.headers['content-type'].split(';')[0]].schema, answer.json)).toEqual([]);
});
