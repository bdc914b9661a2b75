import { formBodyForPut } from '@restwell/form-body-for-put';
import { type } from 'arktype';
import express from 'express';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { FORM, JSON_TYPE, serve } from '#support/http';
import { int, list, slashAgnosticRouter } from '../../index.ts';

const ORDERS = {
  zod: z.object({
    code: z.string(),
    paid: z.boolean(),
    lines: z.array(z.object({ count: z.int(), price: z.number() })),
    tags: z.array(z.string()),
    rank: z.int().optional(),
  }),
  'zod/mini': mini.object({
    code: mini.string(),
    paid: mini.boolean(),
    lines: mini.array(mini.object({ count: mini.int(), price: mini.number() })),
    tags: mini.array(mini.string()),
    rank: mini.optional(mini.int()),
  }),
  valibot: v.object({
    code: v.string(),
    paid: v.boolean(),
    lines: v.array(v.object({ count: v.pipe(v.number(), v.integer()), price: v.number() })),
    tags: v.array(v.string()),
    rank: v.optional(v.number()),
  }),
  arktype: type({
    code: 'string',
    paid: 'boolean',
    lines: type({ count: 'number.integer', price: 'number' }).array(),
    tags: 'string[]',
    'rank?': 'number',
  }),
};
const ORDER = { code: '007', paid: true, lines: [{ count: 2, price: 1.5 }], tags: ['4,5'] };
const AS_FORM = 'code=007&paid=on&lines[0][count]=2&lines[0][price]=1.5&tags=4,5&rank=';

const post = (body) =>
  serve(
    express.json(),
    formBodyForPut({ methods: ['POST'], nested: true }),
    slashAgnosticRouter().post({ body }, (req) => ({ checked: req.input.body, sent: req.body })),
  );

describe.each(Object.entries(ORDERS))('%s', (_name, Order) => {
  test('one schema takes JSON and a form, at any depth, and req.body stays as it was', async () => {
    const send = await post(Order);
    expect((await send('POST /', { headers: JSON_TYPE, body: JSON.stringify(ORDER) })).json.checked).toEqual(ORDER);
    const { checked, sent } = (await send('POST /', { headers: FORM, body: AS_FORM })).json;
    expect(checked).toEqual(ORDER);
    expect(sent.paid).toBe('on');
  });

  test('a JSON body is never converted', async () => {
    const body = JSON.stringify({ ...ORDER, paid: 'true' });
    const answer = await (await post(Order))('POST /', { headers: JSON_TYPE, body });
    expect(answer).toMatchObject({ status: 400, json: { errors: [{ name: 'paid' }] } });
  });

  test.each(['1.0', '0x10', '1e3', '1,000', '9007199254740993'])('%s is no integer', async (count) => {
    const body = AS_FORM.replace('[count]=2', `[count]=${count}`);
    const answer = await (await post(Order))('POST /', { headers: FORM, body });
    expect(answer).toMatchObject({ status: 400, json: { errors: [{ name: 'lines.0.count' }] } });
  });
});

async function asQuery(schema, search) {
  const send = await serve(slashAgnosticRouter().get({ query: { a: schema } }, (req) => req.input.query));
  const { status, json } = await send(`GET /?${search}`);
  return status === 200 ? json.a : status;
}

const Tree = z.object({
  n: z.int(),
  get below() {
    return z.array(Tree).optional();
  },
});
const Shape = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('named'), value: z.string() }),
  z.object({ kind: z.literal('counted'), value: z.int() }),
]);
const split = (text) => text.split(',');

test.each([
  ['a union with text keeps it', z.union([z.number(), z.string()]), 'a=007', '007'],
  ['a union with a word', z.union([z.literal('all'), z.int()]), 'a=7', 7],
  ['a union with text that refuses', z.union([z.email(), z.int()]), 'a=7', 7],
  ['a literal number', z.literal([1, 2]), 'a=2', 2],
  ['a tuple', z.tuple([z.string(), z.number()]), 'a=1&a=2', ['1', 2]],
  ['a record', z.record(z.string(), z.boolean()), 'a[x]=no', { x: false }],
  ['a schema that holds itself', Tree, 'a[n]=1&a[below][0][n]=2', { n: 1, below: [{ n: 2 }] }],
  ['a tagged union, as text', Shape, 'a[kind]=named&a[value]=7', { kind: 'named', value: '7' }],
  ['a tagged union, as a number', Shape, 'a[kind]=counted&a[value]=7', { kind: 'counted', value: 7 }],
  ['a blank where null is allowed', z.int().nullable(), 'a=', null],
  ['a cleared date', z.iso.date().nullable(), 'a=', null],
  ['no choice', z.enum(['x', 'y']).nullable(), 'a=', null],
  ['a blank that is text', z.string().nullable(), 'a=', ''],
  ['a blank with a default', z.int().default(3), 'a=', 3],
  ['a blank that is needed', z.int(), 'a=', 400],
  ['a bound', z.int().max(5), 'a=6', 400],
  ['a comma in the query, which is text', z.array(z.string()), 'a=4,5', ['4,5']],
  ['a schema that takes anything', z.any(), 'a=7', '7'],
  ['a schema that coerces by its own rules', z.coerce.number(), 'a=0x10', 16],
  ['a transform of text', z.string().transform(split), 'a=x,y', ['x', 'y']],
  ['a preprocess of text', z.preprocess(split, z.array(z.string())), 'a=x,y', ['x', 'y']],
  ['a preprocess whose list is refused', z.preprocess(split, z.array(z.string()).min(3)), 'a=x,y', 400],
  ['a preprocess whose item is refused', z.preprocess(split, z.array(z.email())), 'a=x,y', 400],
  ['a preprocess that leaves text', z.preprocess((text) => text || undefined, z.int()), 'a=7', 7],
  ["a list of another library's items", list(z.int()), 'a=4&a=5', [4, 5]],
])('%s', async (_name, schema, search, expected) => {
  expect(await asQuery(schema, search)).toEqual(expected);
});

test.each([[z.array(z.int())], [list(int())], [v.array(v.number())], [type('number[]')]])(
  'a comma parts a list in a path or a header: %#',
  async (ids) => {
    const api = slashAgnosticRouter().get('/:ids', { params: { ids }, headers: { ids } }, (req) => req.input);
    const answer = await (await serve(api))('GET /4,5', { headers: { ids: '6, 7' } });
    expect(answer.json).toMatchObject({ params: { ids: [4, 5] }, headers: { ids: [6, 7] } });
  },
);

test("a converted value's checks run once", async () => {
  const seen = [];
  const Item = z.object({ name: z.string().refine(async (name) => seen.push(name)), count: z.int() });
  const answer = await (await post(Item))('POST /', { headers: FORM, body: 'name=a&count=2' });
  expect([answer.json.checked, seen]).toEqual([{ name: 'a', count: 2 }, ['a']]);
});
