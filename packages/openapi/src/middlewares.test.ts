import { deepEtag } from '@restwell/deep-etag';
import { patchBody } from '@restwell/patch-body';
import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { openApi } from './index.ts';

const ok = () => ({});
const conditional = (options) => deepEtag(() => ({ version: 1 }), options);

/** An operation's request headers, and its statuses with the headers of each. */
const summarize = ({ parameters = [], responses: { default: _any, ...responses } }) =>
  [
    ...parameters.map(({ name }) => name),
    ...Object.entries(responses).map(([status, { headers = {} }]) => [status, ...Object.keys(headers)].join(':')),
  ].join(' ');

describe('deepEtag', () => {
  test.each([
    ['get', true, 'If-None-Match 200:ETag 304:ETag'],
    ['head', false, 'If-None-Match 200:ETag 304:ETag'],
    ['put', false, 'If-Match If-None-Match 409 412 2XX'],
    ['put', true, 'If-Match If-None-Match 412 428 2XX'],
    ['delete', false, 'If-Match 409 412 2XX'],
    ['delete', true, 'If-Match 412 428 2XX'],
    ['options', true, '2XX'],
  ])('on %s, with required %s, shows %s', (method, required, summary) => {
    const api = slashAgnosticRouter()[method]([conditional({ required })], ok);
    expect(summarize(openApi(api).paths['/'][method])).toBe(summary);
  });

  test('counts as a guard, in a parent or a child and whenever it was added, for the routes below it alone', () => {
    const plain = slashAgnosticRouter().get(ok);
    const guarded = slashAgnosticRouter().get(ok);
    const api = slashAgnosticRouter().use('/mount', conditional(), plain).use('/plain', plain).use('/child', guarded);
    api.get('/late/below', ok).get('/lately', ok).resource('/late').use(conditional());
    guarded.use(conditional());
    const paths = Object.entries(openApi(api).paths);
    expect(paths.filter(([, { get }]) => get.responses[304]).map(([path]) => path)).toEqual([
      '/mount',
      '/child',
      '/late/below',
    ]);
  });

  test('does not repeat a header that the route declares', () => {
    const api = slashAgnosticRouter().delete({ headers: { 'if-match': z.string() } }, conditional(), ok);
    expect(openApi(api).paths['/'].delete.parameters).toMatchObject([{ name: 'if-match', required: true }]);
  });
});

describe('patchBody', () => {
  const [MERGE, JSON_PATCH] = ['application/merge-patch+json', 'application/json-patch+json'];
  const body = z.object({ title: z.string(), due: z.string().nullable().default(null), size: z.boolean().optional() });
  const documentOf = (options) => openApi(slashAgnosticRouter().patch(options, patchBody(ok), ok));

  test.each([
    [undefined, [MERGE, JSON_PATCH]],
    [
      ['application/json', MERGE],
      ['application/json', MERGE],
    ],
    ['application/*', [MERGE, JSON_PATCH]],
  ])('with consumes %j takes %j', (consumes, types) => {
    const { patch } = documentOf({ body, consumes }).paths['/'];
    expect(Object.keys(patch.requestBody.content)).toEqual(types);
    expect(summarize(patch)).toBe('400 404 409 415 2XX');
  });

  test('leaves no unused schema where it takes JSON Patch alone', () => {
    const { schemas } = documentOf({ body: body.meta({ id: 'Task' }), consumes: JSON_PATCH }).components;
    expect(Object.keys(schemas).sort()).toEqual(['JsonPatch', 'Problem']);
  });

  test('requires no property of a merge patch, gives none a default, and lets null remove what is optional', () => {
    const { paths, components } = documentOf({ body: body.meta({ id: 'Task' }) });
    expect(paths['/'].patch.requestBody.content[MERGE].schema).toEqual({ $ref: '#/components/schemas/TaskPatch' });
    const { properties, required } = components.schemas.TaskPatch;
    expect([required, properties.title, properties.size]).toEqual([
      undefined,
      { type: 'string' },
      { anyOf: [{ type: 'boolean' }, { type: 'null' }] },
    ]);
    expect(properties.due).not.toHaveProperty('default');
  });

  test('with keepNulls, allows null only where the schema does', () => {
    const Task = body.meta({ id: 'Task' });
    const api = slashAgnosticRouter().patch('/a', { body: Task }, patchBody(ok), ok);
    const { paths, components } = openApi(api.patch('/b', { body: Task }, patchBody(ok, { keepNulls: true }), ok));
    const { $ref } = paths['/b'].patch.requestBody.content[MERGE].schema;
    const { properties } = components.schemas[$ref.split('/').at(-1)];
    const nullable = Object.keys(properties).filter((key) => JSON.stringify(properties[key]).includes('"null"'));
    expect(nullable).toEqual(['due']);
  });
});

test('a 201 and a 301 show Location', () => {
  const api = slashAgnosticRouter().post({ returns: { 200: null, 201: null }, responses: { 301: null } }, ok);
  expect(summarize(openApi(api).paths['/'].post)).toBe('200 201:Location 301:Location');
});

test('a loader that is not optional shows 404, across a mount too', () => {
  const api = slashAgnosticRouter().get('/none', ok);
  api.load('user', ok, { optional: true }).get('/optional', ok);
  api.load('user', ok).get('/loaded', ok).use('/mounted', slashAgnosticRouter().get(ok));
  const paths = Object.entries(openApi(api).paths);
  expect(paths.filter(([, { get }]) => get.responses[404]).map(([path]) => path)).toEqual(['/loaded', '/mounted']);
});
