// What the OpenAPI document says of each library's schemas, where the library's own JSON Schema is untrue or missing.
import { randomUUID } from 'node:crypto';
import { addGlobalDefs, toStandardJsonSchema as described } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { list, openApi, slashAgnosticRouter } from 'restwell';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { z as z40 } from 'zod40';
import { z as z41 } from 'zod41';
import { createSchemaValidator, validateDocument } from '#support/openapi';
import { warnings } from '#support/warnings';

const ok = () => ({});
const refTo = (name) => `#/components/schemas/${name}`;

/** One schema as a request body and as a response. */
function describeSchema(schema) {
  const document = openApi(slashAgnosticRouter().post({ body: schema, returns: schema }, ok));
  const { requestBody, responses } = document.paths['/'].post;
  const [request, response] = [requestBody, responses[200]].map(({ content }) => Object.values(content)[0].schema);
  const { Problem, ...components } = document.components.schemas;
  return { document, request, response, components, text: JSON.stringify([request, response, components]) };
}

describe('a schema that has no JSON Schema', () => {
  test.each([
    ['zod 3', z3.object({ title: z3.string() }), 'zod 4.2'],
    ['zod 4.0', z40.object({ title: z40.string() }), 'zod 4.2'],
    ['zod 4.1', z41.object({ title: z41.string() }), 'zod 4.2'],
    ['zod 4.1, inside list()', list(z41.string()), 'zod 4.2'],
    ['zod/mini', mini.object({ title: mini.string() }), 'zod/mini'],
    ['valibot', v.object({ title: v.string() }), 'toStandardJsonSchema'],
  ])('of %s gives one warning that names a route and the remedy', (_title, body, remedy) => {
    const heard = warnings();
    openApi(slashAgnosticRouter().post('/a', { body }, ok).get('/b', { returns: body }, ok));
    expect(heard).toEqual([expect.stringMatching(`^RESTWELL_UNDESCRIBED_SCHEMA: .*POST /a and 1 more.*${remedy}`)]);
  });

  test('gives no warning on a route that is left out', () => {
    const heard = warnings();
    openApi(slashAgnosticRouter().post({ body: z41.string(), openapi: false }, ok));
    expect(heard).toEqual([]);
  });
});

describe('a default', () => {
  const random = () => z.string().default(() => randomUUID());
  let count = 0;

  test.each([
    ['a random UUID', random()],
    ['one that is optional', random().optional()],
    ['one that is nullable and described', random().describe('The key').nullable()],
    ['one that is named', random().meta({ id: 'Key' })],
    ['one that is transformed', random().transform(String)],
    ['one that is frozen', random().readonly()],
    [
      'one over a constant',
      z
        .string()
        .default('a')
        .default(() => randomUUID()),
    ],
    ['a prefault', z.string().prefault(() => randomUUID())],
    ['a catch', z.string().catch(() => randomUUID())],
    ['a counter', z.int().default(() => count++)],
    ['Date.now', z.number().default(Date.now)],
    ['a new Date', z.date().default(() => new Date())],
    ["today's date", z.iso.date().default(() => new Date().toISOString().slice(0, 10))],
    ['this year', z.int().default(() => new Date().getFullYear())],
  ])('that zod computes is left out: %s', (_title, key) => {
    const heard = warnings();
    const { text, request } = describeSchema(z.object({ key }));
    expect(text).not.toContain('"default"');
    expect([Object.keys(request.properties), heard]).toEqual([['key'], []]);
  });

  test.each([
    ['valibot', described(v.object({ key: v.optional(v.string(), randomUUID), size: v.optional(v.number(), 5) }))],
    ['arktype', type({ key: ['string', '=', () => randomUUID()], size: 'number = 5' })],
    ['zod', z.object({ key: random(), size: z.number().default(5) })],
  ])('of %s stays only where it is constant', (_title, schema) => {
    const { properties, required = [] } = describeSchema(schema).request;
    expect([properties, required]).toEqual([{ key: { type: 'string' }, size: { type: 'number', default: 5 } }, []]);
  });

  test('that is an empty list stays, and the global Date is as it was', () => {
    const before = Object.getOwnPropertyDescriptor(globalThis, 'Date');
    expect(describeSchema(z.array(z.string()).default(() => [])).request.default).toEqual([]);
    expect(Object.getOwnPropertyDescriptor(globalThis, 'Date')).toEqual(before);
  });

  test('that JSON cannot hold leaves the other fields described', () => {
    const { request } = describeSchema(z.object({ id: z.bigint().default(1n), title: z.string() }));
    expect(request.properties.title).toEqual({ type: 'string' });
  });
});

describe("zod's readonly()", () => {
  const lines = z.array(z.string()).readonly();

  test.each([
    ['on its own', lines],
    ['when it is optional', lines.optional()],
    ['when it is described', lines.describe('The lines')],
    ['when it is named', lines.meta({ id: 'Lines' })],
    ['with a default', lines.default([])],
  ])('is not readOnly %s', (_title, field) => {
    expect(describeSchema(z.object({ field })).text).not.toContain('readOnly');
  });

  test('keeps a readOnly that the metadata states', () => {
    const id = z.int().meta({ readOnly: true });
    const { properties } = describeSchema(
      z.object({ a: id, b: id.readonly(), c: lines.meta({ readOnly: true }) }),
    ).response;
    expect(Object.values(properties).map(({ readOnly }) => readOnly)).toEqual([true, true, true]);
  });
});

describe('the OpenAPI document accepts a value that the schema accepts', () => {
  const Row = z.object({ id: z.int(), owner: z.object({ id: z.int() }) }).meta({ id: 'Row' });
  const Audit = z.object({ by: z.string(), owner: z.object({ name: z.string() }) }).meta({ id: 'Audit' });
  const audited = { id: 1, by: 'a', owner: { id: 2, name: 'b' } };

  test.each([
    ['zod, ignoring case', z.string().regex(/^[a-f]+$/i), 'ABC', 1],
    ['zod, on several lines', z.string().regex(/^b$/m).optional(), 'a\nb', 1],
    ['zod, with two patterns', z.string().regex(/^a.b/s).regex(/c$/), 'a\nbc', 'a\nb'],
    ['zod, with a custom format', z.stringFormat('code', /^[a-f]+$/i), 'ABC', 1],
    ['zod, with a pattern for keys', z.record(z.string().regex(/^[a-f]+$/i), z.int()), { ABC: 1 }, { a: 'b' }],
    ['zod, with a template literal', z.templateLiteral(['#', z.string().regex(/^[a-f]+$/)]), '#abc', 'abc'],
    ['zod, with no flag', z.string().regex(/^[a-f]+$/), 'abc', 'ABC'],
    ['valibot, ignoring case', described(v.pipe(v.string(), v.regex(/^[a-f]+$/i))), 'ABC', 1],
    ['arktype, ignoring case', type(/^[a-f]+$/i), 'ABC', 1],
    ['an intersection of named objects', Row.and(Audit), audited, { id: 1, owner: audited.owner }],
    ['a list of such intersections', z.array(Row.and(Audit).meta({ id: 'Both' })), [audited], [{}]],
    [
      'an intersection with an unnamed object',
      Row.and(z.object({ by: z.string() })),
      { ...audited, owner: { id: 2 } },
      {},
    ],
    ['an intersection with a union', Row.and(z.union([Audit, z.object({ n: z.int() })])), audited, { id: 1 }],
  ])('%s', (_title, schema, valid, invalid) => {
    const { document, request, response } = describeSchema(schema);
    const issuesOf = createSchemaValidator(document);
    expect(schema['~standard'].validate(valid).issues).toBeUndefined();
    for (const side of [request, response]) {
      expect(issuesOf(side, valid)).toEqual([]);
      expect(issuesOf(side, invalid)).not.toEqual([]);
    }
  });
});

test.each([
  ['on its own', z.file()],
  ['when it is optional', z.file().optional()],
  ['with media types', z.file().mime(['image/png', 'image/gif']).max(100)],
  ['when it is described', z.file().mime('image/png').describe('A photo')],
])('a file is binary and has no contentEncoding %s', (_title, photo) => {
  const { request, text } = describeSchema(z.object({ photo }));
  expect(request.properties.photo).toMatchObject({ type: 'string', format: 'binary' });
  expect(text).not.toContain('contentEncoding');
});

test.each([
  ['zod', z.file().mime(['image/png', 'image/gif'])],
  ['valibot', described(v.pipe(v.file(), v.mimeType(['image/png', 'image/gif'])))],
])('a file of %s with several media types is listed in each, and each choice is a file', (_title, file) => {
  const { document, request } = describeSchema(file);
  expect(Object.keys(document.paths['/'].post.requestBody.content)).toEqual(['image/png', 'image/gif']);
  expect(request.anyOf.map(({ format }) => format)).toEqual(['binary', 'binary']);
});

describe('a discriminated union', () => {
  const Cat = z.object({ legs: z.literal('four'), kind: z.literal('cat') }).meta({ id: 'Cat' });
  const Bird = z.object({ legs: z.literal('two'), kind: z.enum(['hen', 'owl']) }).meta({ id: 'Bird' });
  const Pet = z.discriminatedUnion('kind', [Cat, Bird]);
  const discriminator = (suffix = '') => ({
    propertyName: 'kind',
    mapping: { cat: refTo(`Cat${suffix}`), hen: refTo(`Bird${suffix}`), owl: refTo(`Bird${suffix}`) },
  });

  test('of named schemas maps each value of its declared key to the component of that side', async () => {
    const { document, request, response, text } = describeSchema(Pet);
    expect([request.discriminator, response.discriminator]).toEqual([discriminator('Input'), discriminator()]);
    expect(text).not.toContain('x-restwell');
    expect(await validateDocument(document)).toEqual({ valid: true });
  });

  test('has its discriminator as a component, and inside a list', () => {
    expect(describeSchema(z.array(Pet.meta({ id: 'Pet' }))).components.Pet.discriminator).toEqual(discriminator());
  });

  test("has one as valibot's variant", () => {
    const definitions = { Dog: v.object({ kind: v.literal('dog') }), Fox: v.object({ kind: v.literal('fox') }) };
    addGlobalDefs(definitions);
    expect(describeSchema(described(v.variant('kind', Object.values(definitions)))).response.discriminator).toEqual({
      propertyName: 'kind',
      mapping: { dog: refTo('Dog'), fox: refTo('Fox') },
    });
  });

  test.each([
    ['an unnamed member', z.object({ kind: z.literal('eel') })],
    ['a value that is no string', z.object({ kind: z.literal(1) }).meta({ id: 'One' })],
  ])('with %s has none', (_title, member) => {
    expect(describeSchema(z.discriminatedUnion('kind', [Cat, member])).text).not.toMatch(/discriminator|x-restwell/);
  });
});

test.each([
  [
    'zod',
    z
      .object({ from: z.number(), key: z.string().default(() => randomUUID()) })
      .meta({ id: 'Query' })
      .refine(ok),
  ],
  ['valibot', described(v.object({ from: v.number(), key: v.optional(v.string(), randomUUID) }))],
  ['arktype', type({ from: 'number', key: ['string', '=', () => randomUUID()] })],
])('an object schema of %s as the query gives one parameter for each field', (_title, query) => {
  const { paths, components } = openApi(slashAgnosticRouter().get({ query }, ok));
  expect(paths['/'].get.parameters).toEqual([
    { name: 'from', in: 'query', required: true, schema: { type: 'number' } },
    { name: 'key', in: 'query', required: false, schema: { type: 'string' } },
  ]);
  expect(Object.keys(components.schemas)).toEqual(['Problem']);
});
