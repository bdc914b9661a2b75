import { list, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { warnings } from '#support/warnings';
import { openApi } from './index.ts';

/** How each schema is described as a request body, and the components beside the problem document. */
function described(...bodies) {
  const api = slashAgnosticRouter();
  for (const [index, body] of bodies.entries()) api.put(`/${index}`, { body }, () => null);
  const { paths, components } = openApi(api);
  const { Problem, ...shared } = components.schemas;
  return { schemas: Object.values(paths).map(({ put }) => put.requestBody.content['application/json'].schema), shared };
}

const refTo = (name) => ({ $ref: `#/components/schemas/${name}` });
const custom = (convert) => ({
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value) => ({ value }),
    jsonSchema: convert && { input: convert },
  },
});

test.each([
  ['a date', z.date()],
  ['a custom validator', z.custom(() => true)],
])('%s is unconstrained', (_title, schema) => {
  const heard = warnings();
  expect([described(schema).schemas, heard]).toEqual([[{}], []]);
});

test.each([
  ['a schema without JSON Schema', custom(undefined)],
  ['a converter that throws', custom(() => JSON.parse('{'))],
  ['a reference that leads nowhere', custom(() => ({ items: { $ref: '#/$defs/gone' } }))],
  ['a default that JSON cannot hold', custom(() => ({ default: 1n }))],
])('%s is unconstrained, with a warning', (_title, schema) => {
  const heard = warnings();
  expect(described(schema).schemas).toEqual([{}]);
  expect(heard).toEqual([expect.stringMatching(/^RESTWELL_UNDESCRIBED_SCHEMA: .* PUT \/0 /)]);
});

test('one field that cannot be expressed leaves the others described', () => {
  const [schema] = described(z.object({ at: z.date(), name: z.string() })).schemas;
  expect(schema.properties).toEqual({ at: {}, name: { type: 'string' } });
});

test('a recursive schema becomes a component, once', () => {
  const Tree = z.array(z.lazy(() => Tree));
  const { schemas, shared } = described(Tree, Tree);
  expect(schemas).toEqual([refTo('Schema'), refTo('Schema')]);
  expect(shared).toEqual({ Schema: { type: 'array', items: refTo('Schema') } });
});

test('a named schema is shared under its name, also from within a list', () => {
  const Tag = z.string().meta({ id: 'Tag' });
  const { schemas, shared } = described(z.array(Tag), list(z.object({ tag: Tag })));
  expect(schemas[0]).toEqual({ type: 'array', items: refTo('Tag') });
  expect(schemas[1].items).toEqual({ type: 'object', properties: { tag: refTo('Tag') }, required: ['tag'] });
  expect(Object.keys(shared)).toEqual(['Tag']);
});

test('different schemas with one name stay apart, even where only what they refer to differs', () => {
  const holding = (type) =>
    custom(() => ({ $ref: '#/$defs/Box', $defs: { Box: { items: { $ref: '#/$defs/Item' } }, Item: { type } } }));
  const { schemas, shared } = described(holding('string'), holding('integer'));
  expect(schemas).toEqual([refTo('Box'), refTo('Box2')]);
  expect(shared).toEqual({
    Box: { items: refTo('Item') },
    Item: { type: 'string' },
    Box2: { items: refTo('Item2') },
    Item2: { type: 'integer' },
  });
});

test('keywords are told from fields and data that have their names', () => {
  const schema = {
    properties: { $defs: { type: 'string' }, default: { $ref: '#/$defs/A' } },
    default: { $ref: '#/none' },
  };
  expect(described(custom(() => ({ ...schema, $defs: { A: {} } }))).schemas).toEqual([
    { properties: { $defs: { type: 'string' }, default: refTo('A') }, default: { $ref: '#/none' } },
  ]);
});
