import { contentNegotiation, jsonConverter } from '@restwell/content-negotiation';
import { formBodyForPut } from '@restwell/form-body-for-put';
import { multipartBody } from '@restwell/multipart-body';
import { xmlConverter } from '@restwell/xml-converter';
import { type } from 'arktype';
import express from 'express';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { FORM, JSON_TYPE, serve } from '#support/http';
import { property } from '#support/property';
import { decimal, int, list, slashAgnosticRouter, text } from '../index.ts';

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
  'zod 3': z3.object({
    code: z3.string(),
    paid: z3.boolean(),
    lines: z3.array(z3.object({ count: z3.number().int(), price: z3.number() })),
    tags: z3.array(z3.string()),
    rank: z3.number().optional(),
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
    slashAgnosticRouter().post({ body }, (req) => ({ validated: req.input.body, sent: req.body })),
  );

describe.each(Object.entries(ORDERS))('%s', (_name, Order) => {
  test('one schema takes JSON and a form, at any depth, and req.body stays as it was', async () => {
    const send = await post(Order);
    expect((await send('POST /', { headers: JSON_TYPE, body: JSON.stringify(ORDER) })).json.validated).toEqual(ORDER);
    const { validated, sent } = (await send('POST /', { headers: FORM, body: AS_FORM })).json;
    expect(validated).toEqual(ORDER);
    expect(sent.paid).toBe('on');
  });

  test('a JSON body is never converted', async () => {
    const body = JSON.stringify({ ...ORDER, paid: 'true' });
    const response = await (await post(Order))('POST /', { headers: JSON_TYPE, body });
    expect(response).toMatchObject({ status: 400, json: { errors: [{ name: 'paid' }] } });
  });

  test.each(['1.0', '0x10', '1e3', '1,000', '9007199254740993'])('%s is no integer', async (count) => {
    const body = AS_FORM.replace('[count]=2', `[count]=${count}`);
    const response = await (await post(Order))('POST /', { headers: FORM, body });
    expect(response).toMatchObject({ status: 400, json: { errors: [{ name: 'lines.0.count' }] } });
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
  ['a union with text that rejects', z.union([z.email(), z.int()]), 'a=7', 7],
  ['a literal number', z.literal([1, 2]), 'a=2', 2],
  ['a tuple', z.tuple([z.string(), z.number()]), 'a=1&a=2', ['1', 2]],
  ['a record', z.record(z.string(), z.boolean()), 'a[x]=no', { x: false }],
  ['a schema that holds itself', Tree, 'a[n]=1&a[below][0][n]=2', { n: 1, below: [{ n: 2 }] }],
  ['a tagged union, as text', Shape, 'a[kind]=named&a[value]=7', { kind: 'named', value: '7' }],
  ['a tagged union, as a number', Shape, 'a[kind]=counted&a[value]=7', { kind: 'counted', value: 7 }],
  ['an empty value where null is allowed', z.int().nullable(), 'a=', null],
  ['a cleared date', z.iso.date().nullable(), 'a=', null],
  ['no choice', z.enum(['x', 'y']).nullable(), 'a=', null],
  ['an empty value that is text', z.string().nullable(), 'a=', ''],
  ['an empty value with a default', z.int().default(3), 'a=', 3],
  ['an empty value that is required', z.int(), 'a=', 400],
  ['a bound', z.int().max(5), 'a=6', 400],
  ['a comma in the query, which is text', z.array(z.string()), 'a=4,5', ['4,5']],
  ['a schema that takes anything', z.any(), 'a=7', '7'],
  ['a schema that coerces by its own rules', z.coerce.number(), 'a=0x10', 16],
  ['a transform of text', z.string().transform(split), 'a=x,y', ['x', 'y']],
  ['a preprocess of text', z.preprocess(split, z.array(z.string())), 'a=x,y', ['x', 'y']],
  ['a preprocess whose list is rejected', z.preprocess(split, z.array(z.string()).min(3)), 'a=x,y', 400],
  ['a preprocess whose item is rejected', z.preprocess(split, z.array(z.email())), 'a=x,y', 400],
  ['a preprocess that leaves text', z.preprocess((text) => text || undefined, z.int()), 'a=7', 7],
  ["a list of another library's items", list(z.int()), 'a=4&a=5', [4, 5]],
])('%s', async (_name, schema, search, expected) => {
  expect(await asQuery(schema, search)).toEqual(expected);
});

test.each([[z.array(z.int())], [list(int())], [v.array(v.number())], [type('number[]')]])(
  'a comma separates items in a path or a header: %#',
  async (ids) => {
    const api = slashAgnosticRouter().get('/:ids', { params: { ids }, headers: { ids } }, (req) => req.input);
    const response = await (await serve(api))('GET /4,5', { headers: { ids: '6, 7' } });
    expect(response.json).toMatchObject({ params: { ids: [4, 5] }, headers: { ids: [6, 7] } });
  },
);

test("a converted value's refinements run once", async () => {
  const seen = [];
  const Item = z.object({ name: z.string().refine(async (name) => seen.push(name)), count: z.int() });
  const response = await (await post(Item))('POST /', { headers: FORM, body: 'name=a&count=2' });
  expect([response.json.validated, seen]).toEqual([{ name: 'a', count: 2 }, ['a']]);
});

const XML = { 'content-type': 'application/xml' };
const show = (_key, value) => (typeof value === 'bigint' ? `${value}n` : value instanceof File ? value.name : value);

/** Posts a form, XML or a `FormData` to parsers with their default options. Gives the validated body or the error. */
async function submit(schema, body, formOptions = {}) {
  const api = slashAgnosticRouter().post({ body: schema }, (req) => JSON.parse(JSON.stringify([req.input.body], show)));
  const xml = contentNegotiation({ converters: [jsonConverter(), xmlConverter()] });
  const { origin } = await serve(formBodyForPut(formOptions), multipartBody(formOptions), xml, api);
  const headers = { accept: 'application/json', ...(typeof body === 'string' && (body[0] === '<' ? XML : FORM)) };
  const response = await fetch(origin, { method: 'POST', headers, body });
  const json = await response.json();
  return response.ok ? json[0] : { status: response.status, ...json };
}

function formData(...entries) {
  const form = new FormData();
  for (const entry of entries) form.append(...entry);
  return form;
}

describe('an empty value', () => {
  const PROFILES = {
    zod: z.object({
      email: z.email().optional(),
      due: z.iso.date().nullable(),
      size: z.enum(['s', 'm']).default('m'),
      code: z
        .string()
        .refine((code) => code.length === 3)
        .optional(),
      photo: z.file().optional(),
      note: z.string().optional(),
    }),
    'zod 3': z3.object({
      email: z3.string().email().optional(),
      due: z3.string().date().nullable(),
      size: z3.enum(['s', 'm']).default('m'),
      code: z3
        .string()
        .refine((code) => code.length === 3)
        .optional(),
      photo: z3.instanceof(File).optional(),
      note: z3.string().optional(),
    }),
    valibot: v.object({
      email: v.optional(v.pipe(v.string(), v.email())),
      due: v.nullable(v.pipe(v.string(), v.isoDate())),
      size: v.optional(v.picklist(['s', 'm']), 'm'),
      code: v.optional(
        v.pipe(
          v.string(),
          v.check((code) => code.length === 3),
        ),
      ),
      photo: v.optional(v.file()),
      note: v.optional(v.string()),
    }),
    arktype: type({
      'email?': 'string.email',
      due: 'string.date.iso | null',
      size: "'s' | 'm' = 'm'",
      'code?': 'string == 3',
      'photo?': 'File',
      'note?': 'string',
    }),
  };

  test.each(Object.entries(PROFILES))('that %s rejects counts as missing or null', async (_name, Profile) => {
    const expected = { due: null, size: 'm', note: '' };
    expect(await submit(Profile, 'email=&due=&size=&code=&photo=&note=')).toEqual(expected);
    expect(await submit(Profile, '<p><email/><due/><size/><code> </code><photo/><note/></p>')).toEqual(expected);
  });

  test("for required text gets the schema's own message", async () => {
    const { errors } = await submit(z.object({ name: z.string().min(1, 'Enter your name') }), 'name=');
    expect(errors).toEqual([{ in: 'body', name: 'name', detail: 'Enter your name' }]);
  });

  test('for an optional email does not make a refinement run twice', async () => {
    let runs = 0;
    const User = z.object({ name: z.string().refine(async () => ++runs), email: z.email().optional() });
    expect([await submit(User, 'name=a&email='), runs]).toEqual([{ name: 'a' }, 1]);
  });

  test.each([
    [z.array(z.string()), 'a=', []],
    [z.array(z.string()), 'a[]=', []],
    [z.array(z.string()).default(['x']), '<o><a/></o>', []],
    [z.array(z.string()), '<o><a><item/></a></o>', ['']],
    [z.array(z.string()), 'a=x&a=', ['x', '']],
    [z.array(z.email()), 'a=&a=x@example.com', ['x@example.com']],
    [z.array(z.string()).min(1).optional(), 'a=', undefined],
    [z.array(z.file()), 'a=', []],
    [z.array(z.object({ n: z.int().default(1) })), 'a=&a={"n":2}', [{ n: 2 }]],
    [list(text()), 'a=', []],
    [list(int()), 'a=', []],
    [list(int(), { default: [1] }), 'a=', [1]],
  ])('for a list is an empty list, and is left out among its items: %#', async (a, body, expected) => {
    const schema = a['~standard'].vendor === 'zod' ? z.object({ a }) : undefined;
    expect(schema ? (await submit(schema, body)).a : await asQuery(a, body)).toEqual(expected);
  });
});

describe.each([{}, { nested: true }])('brackets and rows, with the parser options %j', (options) => {
  const Line = z.object({ sku: z.string().optional(), qty: z.int().default(1) });
  const Order = z.object({ lines: z.array(Line).default([]), tags: z.array(z.string()).optional() });
  const [A, B] = [
    { sku: 'A', qty: 3 },
    { sku: 'B', qty: 1 },
  ];
  const XML_A = '<line><sku>A</sku><qty>3</qty></line>';

  test.each([
    ['numbered rows', 'lines[0][sku]=A&lines[0][qty]=3&lines[1][sku]=B', [A, B]],
    ['rows with a gap', 'lines[2][sku]=B&lines[0][sku]=A&lines[0][qty]=3', [A, B]],
    ['one row that is not the first', 'lines[7][sku]=B', [B]],
    ['one row with no number', 'lines[sku]=B', [B]],
    ['a JSON field for each row', 'lines={"sku":"A","qty":3}&lines={"sku":"B"}', [A, B]],
    ['one JSON field for all rows', 'lines=[{"sku":"A","qty":3},{"sku":"B"}]', [A, B]],
    ['wrapped elements', `<o><lines>${XML_A}<line sku="B"/></lines></o>`, [A, B]],
    ['one wrapped element', `<o><lines>${XML_A}</lines></o>`, [A]],
    ['one element with no wrapper', '<o><lines><sku>B</sku></lines></o>', [B]],
    ['two wrappers', `<o><lines>${XML_A}</lines><lines>${XML_A}</lines></o>`, [A, A]],
    ['an empty wrapper', '<o><lines/></o>', []],
  ])('%s are read', async (_name, body, lines) => {
    expect(await submit(Order, body, options)).toEqual({ lines });
  });

  test.each([
    ['rows with names', 'lines[new][sku]=A&lines[old][sku]=B'],
    ['one row with a name', 'lines[new][sku]=A'],
    ['rows with no numbers', 'lines[][sku]=A&lines[][qty]=3'],
    ['rows beside a field', 'lines[0][sku]=A&lines[sku]=B'],
    ['a wrapper with an attribute', `<o><lines qty="1">${XML_A}</lines></o>`],
    ['a wrapper with two kinds of element', `<o><lines>${XML_A}<extra sku="B"/></lines></o>`],
  ])('%s get 400, and do not become rows of defaults', async (_name, body) => {
    expect(await submit(Order, body, options)).toMatchObject({ status: 400, errors: [{ name: 'lines' }] });
  });

  test('files[] fills a declared list', async () => {
    const form = formData(['files[]', new File(['a'], 'a.txt')], ['files[]', new File(['b'], 'b.txt')]);
    const Upload = z.strictObject({ files: z.array(z.file()).optional() });
    expect(await submit(Upload, form, options)).toEqual({ files: ['a.txt', 'b.txt'] });
  });

  test("a list's plain and bracketed names add up, also behind a preprocess", async () => {
    const schema = z.preprocess((body) => body, Order);
    expect((await submit(schema, 'tags=a&tags[]=b', options)).tags).toEqual(['a', 'b']);
  });

  test('a whole XML document may be a list', async () => {
    expect(await submit(z.array(Line), `<lines>${XML_A}</lines>`)).toEqual([A]);
    expect(await submit(z.array(Line), '<lines/>')).toEqual([]);
  });
});

test('a name that is declared with brackets, or is not declared, stays as it was sent', async () => {
  const schema = z.looseObject({ 'a[]': z.string(), a: z.array(z.string()).optional() });
  expect(await submit(schema, 'a[]=x&b[c]=y')).toEqual({ 'a[]': 'x', 'b[c]': 'y' });
});

describe('JSON in a form or a parameter', () => {
  const Meta = z.object({ pages: z.int() });
  const Scan = z.object({ meta: Meta.optional(), more: z.array(Meta).optional(), scan: z.file().optional() });
  const part = (json) => new Blob([json], { type: 'application/json' });

  test.each([
    ['a text field', (json) => json],
    ['a part', part],
  ])('%s is parsed where an object is declared, and is not coerced', async (_name, wrap) => {
    const form = formData(['meta', wrap('{"pages":2}')], ['more', wrap('{"pages":3}')], ['scan', part('{}'), 'a.json']);
    const expected = { meta: { pages: 2 }, more: [{ pages: 3 }], scan: 'a.json' };
    expect(await submit(Scan, form)).toEqual(expected);
    expect(
      await submit(
        z.preprocess((body) => body, Scan),
        form,
      ),
    ).toEqual(expected);
    expect((await submit(Scan, formData(['meta', wrap('{"pages":"2"}')]))).errors).toMatchObject([
      { name: 'meta.pages' },
    ]);
  });

  test.each([
    ['{"pages":2', /not valid at line 1, column 11/],
    ['{"__proto__":{}}', /__proto__/],
    [`{"a":${'['.repeat(300)}${']'.repeat(300)}}`, /nested more than 256/],
  ])('JSON that cannot be read gets a 400 that says why: %#', async (json, detail) => {
    for (const value of [json, part(json)]) {
      const { errors } = await submit(Scan, formData(['meta', value]));
      expect(errors).toEqual([{ in: 'body', name: 'meta', detail: expect.stringMatching(detail) }]);
    }
  });

  test("a form's JSON fields and parts have one limit of 1 MB", async () => {
    const json = `{"pages":1,"pad":"${'x'.repeat(600_000)}"}`;
    expect(await submit(Scan, formData(['meta', part(json)]))).toEqual({ meta: { pages: 1 } });
    const both = formData(['meta', part(json)], ['more', json]);
    expect(await submit(Scan, both)).toMatchObject({ status: 413, type: 'entity.too.large' });
  });

  test.each([
    [z.array(Meta), [{ pages: 1 }, { pages: 2 }]],
    [z.array(z.array(z.int())), [[1, 2], [3]]],
    [z.object({ a: Meta }), { a: { pages: 1 } }],
    [z.union([z.string(), Meta]), { pages: 1 }],
    [z.union([z.string(), Meta]), 'a,b'],
    [z.union([z.int(), Meta]), 7],
    [Meta.nullable(), null],
    [list(Meta), [{ pages: 1 }, { pages: 2 }]],
  ])('a structured parameter is read as JSON in the path, the query and a header: %#', async (a, value) => {
    const api = slashAgnosticRouter().get('/:a', { params: { a }, query: { a }, headers: { a } }, (req) => req.input);
    const json = JSON.stringify(value);
    const encoded = encodeURIComponent(json);
    const response = await (await serve(api))(`GET /${encoded}?a=${encoded}`, { headers: { a: json } });
    expect(response.json).toEqual({ params: { a: value }, query: { a: value }, headers: { a: value } });
  });

  test('text that only looks like JSON stays text', async () => {
    const schema = z.object({ a: z.string(), b: z.array(z.string()), c: z.union([z.string(), Meta]) });
    expect(await submit(schema, 'a={}&b=[1]&c={x')).toEqual({ a: '{}', b: ['[1]'], c: '{x' });
  });
});

describe('an integer beyond the safe range', () => {
  const ID = '7100000000000000123';

  test.each(
    [
      z.object({ id: z.int64() }),
      z.object({ id: z.union([z.number(), z.bigint()]) }),
      z3.object({ id: z3.bigint() }),
      v.object({ id: v.bigint() }),
      type({ id: 'bigint' }),
    ].map((schema) => [schema]),
  )('is a bigint where one is declared: %#', async (schema) => {
    expect(await submit(schema, `id=${ID}`)).toEqual({ id: `${ID}n` });
  });

  test.each([[z.number()], [v.number()], [type('number')], [decimal()]])('is never rounded: %#', async (id) => {
    const send = await serve(slashAgnosticRouter().get('/:id', { params: { id } }, (req) => req.input));
    expect((await send(`GET /${ID}`)).json.errors).toMatchObject([
      { detail: expect.stringContaining('too many digits') },
    ]);
  });
});

test.each([
  ['rejects', () => Promise.reject(new TypeError('fetch failed'))],
  [
    'throws',
    () => {
      throw new TypeError('fetch failed');
    },
  ],
])('a transform that %s on the second run gives 500', async (_name, fail) => {
  const Task = z.object({ count: z.preprocess((text) => text, z.int()) }).transform(fail);
  expect(await submit(Task, 'count=7')).toMatchObject({ status: 500, message: 'fetch failed' });
});

test('a preprocess that is written for text is not blamed for a coerced value', async () => {
  const lowerCase = z.preprocess((text) => text.toLowerCase(), z.enum(['a']).nullable());
  expect(await asQuery(lowerCase, 'a=')).toBe(400);
  expect(await asQuery(lowerCase.optional(), 'a=A')).toBe('a');
});

test('a list that holds only lists gets 400 for text', async () => {
  const Lists = z.array(z.lazy(() => Lists));
  expect(await asQuery(Lists, 'a=x')).toBe(400);
});

test('a comma separates the items of a list of text in a header', async () => {
  const api = slashAgnosticRouter().get({ headers: { tags: list(text()) } }, (req) => req.input.headers);
  expect((await (await serve(api))('GET /', { headers: { tags: 'a, b' } })).json).toEqual({ tags: ['a', 'b'] });
});

property('a form, with or without gaps, and XML give what JSON would', async () => {
  const Line = z.object({ sku: z.string(), qty: z.int().optional(), paid: z.boolean().nullable() });
  const body = z.object({ lines: z.array(Line), tags: z.array(z.email()) });
  const xml = contentNegotiation({ converters: [jsonConverter(), xmlConverter()] });
  const send = await serve(
    formBodyForPut(),
    xml,
    slashAgnosticRouter().post({ body }, (req) => req.input.body),
  );
  const line = fc.record({
    sku: fc.constantFrom('', ' ', '007', 'true', 'null', '{}', '[1]', 'a,b'),
    qty: fc.option(fc.maxSafeInteger(), { nil: undefined }),
    paid: fc.option(fc.boolean()),
  });
  const tags = fc.array(fc.constantFrom('a@example.com', 'b@example.com'), { maxLength: 3 });
  return fc.asyncProperty(
    fc.array(line, { maxLength: 4 }),
    tags,
    fc.integer({ min: 1, max: 9 }),
    async (lines, tags, step) => {
      const fields = lines.flatMap((row, at) =>
        Object.entries(row).map(([key, value]) => [`lines[${at * step}][${key}]`, value ?? '']),
      );
      const form = new URLSearchParams([
        ...(lines.length > 0 ? fields : [['lines', '']]),
        ['tags', ''],
        ...tags.map((tag) => ['tags[]', tag]),
      ]);
      const element = ([name, content]) => `<${name}>${content ?? ''}</${name}>`;
      const rows = lines.map((row) => element(['line', Object.entries(row).map(element).join('')]));
      const document = `<o><lines>${rows.join('')}</lines><tags>${tags.map((tag) => element(['tag', tag])).join('')}</tags></o>`;
      expect((await send('POST /', { headers: FORM, body: `${form}` })).json).toEqual({ lines, tags });
      expect((await send('POST /', { headers: XML, body: document })).json).toEqual({ lines, tags });
    },
  );
});
