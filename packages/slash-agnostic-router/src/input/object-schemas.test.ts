import { openApi } from '@restwell/openapi';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { serve } from '#support/http';
import { int, slashAgnosticRouter } from '../index.ts';

const input = (req) => req.input;
const inOrder = ({ from, to }) => from <= to;
const valibotRange = v.pipe(
  v.strictObject({ from: v.number(), to: v.optional(v.number(), 9), ids: v.optional(v.array(v.number())) }),
  v.check(inOrder),
);
const DESCRIBED = {
  zod: z
    .strictObject({ from: z.number(), to: z.number().default(9), ids: z.array(z.number()).optional() })
    .refine(inOrder),
  'valibot with a JSON Schema': toStandardJsonSchema(valibotRange),
  arktype: type({ '+': 'reject', from: 'number', to: 'number = 9', 'ids?': 'number[]' }).narrow(inOrder),
};
const RANGES = {
  ...DESCRIBED,
  valibot: valibotRange,
  'zod 3': z3
    .object({ from: z3.number(), to: z3.number().default(9), ids: z3.number().array().optional() })
    .strict()
    .refine(inOrder),
  'zod/mini': mini
    .strictObject({
      from: mini.number(),
      to: mini._default(mini.number(), 9),
      ids: mini.optional(mini.array(mini.number())),
    })
    .check(mini.refine(inOrder)),
};

describe.each(Object.entries(RANGES))('an object schema of %s', (_name, Range) => {
  test("reads its own query parameters, and adds them to the resource's", async () => {
    const api = slashAgnosticRouter();
    api.resource('/', { query: { page: int({ default: 1 }) } }).get({ query: Range }, input);
    const { json } = await (await serve(api))('GET /?from=2&to=&ids[]=4&utm=x');
    expect(json.query).toEqual({ page: 1, from: 2, to: 9, ids: [4] });
  });

  test('splits a list at commas in the path and in a header', async () => {
    const api = slashAgnosticRouter().get('/:from/:ids', { params: Range, headers: Range }, input);
    const { json } = await (await serve(api))('GET /1/4,5', { headers: { From: '2', IDS: '6, 7' } });
    expect(json).toMatchObject({ params: { from: 1, to: 9, ids: [4, 5] }, headers: { from: 2, to: 9, ids: [6, 7] } });
  });

  test('names the field that is invalid, or the query for its refinement', async () => {
    const send = await serve(slashAgnosticRouter().get({ query: Range }, input));
    expect((await send('GET /?from=x')).json.errors).toMatchObject([{ in: 'query', name: 'from' }]);
    expect((await send('GET /?from=10')).json).toMatchObject({
      message: expect.stringMatching(/^The query is not valid/),
      errors: [{ in: 'query', name: '' }],
    });
  });

  test('is listed by routes() as a map of its fields', async () => {
    const [{ mapping }] = slashAgnosticRouter().get({ query: Range }, input).routes();
    const isValid = async (name, value) => !(await mapping.query[name]['~standard'].validate(value)).issues;
    expect(Object.keys(mapping.query).sort()).toEqual(['from', 'ids', 'to']);
    expect([await isValid('from'), await isValid('to'), await isValid('to', 3), await isValid('to', 'x')]).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });
});

const parametersOf = (query) => openApi(slashAgnosticRouter().get({ query }, input)).paths['/'].get.parameters;

test.each(Object.entries(DESCRIBED))('the OpenAPI document lists the fields of %s', (_name, Range) => {
  expect(parametersOf(Range).toSorted((a, b) => a.name.localeCompare(b.name))).toEqual([
    { name: 'from', in: 'query', required: true, schema: { type: 'number' } },
    { name: 'ids', in: 'query', required: false, schema: { type: 'array', items: { type: 'number' } } },
    { name: 'to', in: 'query', required: false, schema: { type: 'number', default: 9 } },
  ]);
});

test("named and computed parts are documented as a map's are", () => {
  const State = z.enum(['open', 'done']).meta({ id: 'State' });
  const shape = {
    state: State,
    id: z
      .uuid()
      .default(() => crypto.randomUUID())
      .describe('Made up if missing'),
  };
  const documentOf = (query) => openApi(slashAgnosticRouter().get({ query }, input));
  expect(documentOf(z.object(shape).meta({ id: 'Filter' }))).toEqual(documentOf(shape));
});

test('unions, intersections and transforms of objects work, and a flag needs no value', async () => {
  const By = z.discriminatedUnion('by', [
    z.object({ by: z.literal('id'), value: z.int() }),
    z.object({ by: z.literal('name'), value: z.string() }),
  ]);
  const query = By.and(z.object({ all: z.boolean().default(false) })).transform(({ value, all }) => ({
    found: [value, all],
  }));
  const send = await serve(slashAgnosticRouter().get({ query }, input));
  expect((await send('GET /?by=id&value=7&all')).json.query).toEqual({ found: [7, true] });
  expect((await send('GET /?by=name&value=7')).json.query).toEqual({ found: ['7', false] });
  expect(parametersOf(query).map(({ name, required }) => [name, required])).toEqual([
    ['by', true],
    ['value', true],
    ['all', false],
  ]);
});

test("a loader sees a resource's object schema, whose refinement runs once", async () => {
  let runs = 0;
  const api = slashAgnosticRouter();
  api
    .resource('/:id', { params: z.object({ id: z.int() }).refine(async () => ++runs) })
    .load('next', (req) => req.input.params.id + 1)
    .get({ query: z.object({ a: z.int() }) }, input);
  expect([(await (await serve(api))('GET /1?a=3')).json, runs]).toMatchObject([{ next: 2, query: { a: 3 } }, 1]);
});

test('a schema that gives no object is a 500', async () => {
  const api = slashAgnosticRouter().get({ query: z.object({ a: z.string() }).transform(({ a }) => a) }, input);
  expect(await (await serve(api))('GET /?a=x')).toMatchObject({
    status: 500,
    json: { message: expect.stringContaining('must give an object') },
  });
});

test.each([
  [z.string()],
  [z.record(z.string(), z.string())],
  [z.looseObject({})],
  [z.any()],
  [int()],
  [type('object')],
])('a schema whose fields cannot be found throws at declaration: %#', (query) => {
  expect(() => slashAgnosticRouter().get({ query }, input)).toThrow(
    /GET \/: the option "query" .* a schema whose fields cannot be found/,
  );
});

test("declaring an object schema's field again throws", () => {
  const resource = slashAgnosticRouter().resource('/', { query: RANGES.zod, headers: z.object({ 'X-Id': z.int() }) });
  expect(() => resource.get({ query: { to: int() } }, input)).toThrow(/"query" declares "to" again/);
  expect(() => resource.get({ query: z.object({ to: z.int() }) }, input)).toThrow(/"to" again/);
  expect(() => resource.get({ headers: { 'x-id': int() } }, input)).toThrow(/"X-Id" again/);
});
