import express from 'express';
import {
  bool,
  contentNegotiation,
  deepEtag,
  int,
  list,
  openApi,
  patchBody,
  problemDetails,
  slashAgnosticRouter,
  text,
} from 'restwell';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_TYPE, listen } from '#support/http';
import { createSchemaValidator, validateDocument } from '#support/openapi';
import { warnings } from '#support/warnings';

const ok = () => ({});
const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree);
  },
});
const Tag = z.string().meta({ id: 'Tag' });

function everyFeature() {
  warnings(); // The bare valibot schema cannot be described.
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
    expect(await validateDocument(document)).toEqual({ valid: true });
    expect(JSON.parse(JSON.stringify(document))).toStrictEqual(document);
  },
);

test("a recursive schema's description takes what it takes", () => {
  const document = openApi(everyFeature());
  const { schema } = document.paths['/trees/{id}'].put.requestBody.content['application/json'];
  const issuesOf = createSchemaValidator(document);
  expect(issuesOf(schema, { name: 'a', children: [{ name: 'b', children: [] }] })).toEqual([]);
  expect(issuesOf(schema, { name: 'a', children: [{ name: 1, children: [] }] })).toMatchObject([
    { instancePath: '/children/0/name' },
  ]);
});

test("valibot's bare schemas validate input, and are described as unconstrained", async () => {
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
  const response = await (await listen(express().use(api, problemDetails())))(line, request);
  const { content } = document.paths['/trees/{id}'][line.split(' ')[0].toLowerCase()].responses[status];
  expect(response.status).toBe(status);
  expect(
    createSchemaValidator(document)(content[response.headers['content-type'].split(';')[0]].schema, response.json),
  ).toEqual([]);
});

test('a mounted controller gives each status that its document lists, with its headers and body', async () => {
  const Task = z.object({ title: z.string(), at: z.date() });
  const row = { title: 'a', at: new Date(0), version: 1, secret: 's' };
  const conditional = deepEtag((req) => req.input.task, { required: true });
  const tasks = slashAgnosticRouter();
  const task = tasks
    .resource('/:id', { params: { id: int() } })
    .load('task', (req) => req.input.params.id === 1 && row);
  task.get({ returns: Task }, conditional, () => row);
  task.patch(
    { body: Task.pick({ title: true }), returns: Task },
    conditional,
    patchBody(() => ({ title: 'a' })),
    () => row,
  );
  const api = slashAgnosticRouter().use('/tasks', tasks);
  const document = openApi(api);
  const issuesOf = createSchemaValidator(document);
  const send = await listen(express().use(api, problemDetails()));
  const patch = (body, etag = '"1"', type = 'application/json-patch+json') => ({
    headers: { 'content-type': type, ...(etag && { 'if-match': etag }) },
    body: JSON.stringify(body),
  });
  const requests = {
    get: [[1], [1, { headers: { 'if-none-match': '"1"' } }], ['x'], [2]],
    patch: [
      [1, patch({ title: 'b' }, '"1"', 'application/merge-patch+json')],
      [1, patch([{ op: 'remove', path: '/title' }])],
      [2, patch([])],
      [1, patch([{ op: 'test', path: '/title', value: 'b' }])],
      [1, patch([], '"0"')],
      [1, patch([], '"1"', 'text/csv')],
      [1, patch([], '')],
    ],
  };

  for (const [method, each] of Object.entries(requests)) {
    const { responses } = document.paths['/tasks/{id}'][method];
    const statuses = [];
    for (const [id, request] of each) {
      const { status, headers, json } = await send(`${method.toUpperCase()} /tasks/${id}`, request);
      statuses.push(String(status));
      const { content, headers: promised = {} } = responses[status];
      expect(Object.keys(promised).filter((name) => !headers[name.toLowerCase()])).toEqual([]);
      if (content) expect(issuesOf(content[headers['content-type'].split(';')[0]].schema, json)).toEqual([]);
    }
    expect([...statuses, 'default']).toEqual(Object.keys(responses));
  }
});

describe.each([
  ['on its own', [], '*/*'],
  ['behind contentNegotiation', [contentNegotiation()], '*/*'],
  ['to a client that prefers JSON', [contentNegotiation()], 'application/json, */*;q=0.1'],
])('a response %s has a listed media type and fits its schema', (_title, middlewares, accept) => {
  const png = () => new File(['x'], 'a.png', { type: 'image/png' });
  const json = 'application/json';

  test.each([
    ['a string', { returns: z.string() }, () => '42'],
    ['a string under JSON', { returns: z.string(), produces: json }, () => '42'],
    ['a string under CSV', { returns: z.string(), produces: 'text/csv' }, () => 'a,b'],
    ['a string of a union', { returns: z.union([z.int(), z.literal('many')]) }, () => 'many'],
    ['a string that a transform makes', { returns: z.int().transform(String) }, () => 42],
    ['a string for any value', { returns: z.unknown() }, () => 'a'],
    ['a nullable transform', { returns: z.int().transform(String).nullable() }, () => 42],
    ['a date', { returns: z.date() }, () => new Date(0)],
    ['a number', { returns: z.int() }, () => 42],
    ['an image', { returns: z.file().mime('image/png') }, png],
    ['any file', { returns: z.file() }, png],
    ['a file with no type', { returns: z.file() }, () => new File(['x'], 'a')],
    ['a file under produces', { returns: z.file(), produces: 'application/octet-stream' }, png],
    ['a file of a union', { returns: z.union([z.file().mime('image/png'), z.object({})]) }, png],
    ['a Buffer', { returns: z.instanceof(Buffer) }, () => Buffer.from('x')],
  ])('%s', async (_title, options, handler) => {
    const api = slashAgnosticRouter({ autoRespond: true }).get(options, handler);
    const document = openApi(api);
    const response = await (await listen(express().use([...middlewares, api])))('GET /', { headers: { accept } });
    const { content } = document.paths['/'].get.responses[response.status];
    const [type] = response.headers['content-type'].split(';');
    expect(Object.keys(content)).toContain('*/*' in content ? '*/*' : type);
    if (type === json) expect(createSchemaValidator(document)(content[type].schema, response.json)).toEqual([]);
  });
});
