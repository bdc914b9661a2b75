import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { addGlobalDefs, toStandardJsonSchema as described } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { openApi } from './index.ts';

const JSON_ = 'application/json';
const DATE = { type: 'string', format: 'date-time' };
const FILE = { type: 'string', format: 'binary' };
const refTo = (name) => ({ $ref: `#/components/schemas/${name}` });

function post(options) {
  const { paths, components } = openApi(slashAgnosticRouter().post(options, () => {}));
  return { ...paths['/'].post, schemas: components.schemas };
}

const ValibotItem = v.object({ size: v.pipe(v.string(), v.toNumber()) });
addGlobalDefs({ Item: ValibotItem });

describe.each([
  {
    name: 'zod',
    Row: z.object({ at: z.date(), id: z.bigint(), title: z.string() }),
    Upload: z.object({ photos: z.array(z.file()), title: z.string() }),
    Bytes: z.file(),
    Named: z.array(z.object({ size: z.string().transform(Number).pipe(z.number()) }).meta({ id: 'Item' })),
  },
  {
    name: 'valibot',
    Row: described(v.object({ at: v.date(), id: v.bigint(), title: v.string() })),
    Upload: described(v.object({ photos: v.array(v.file()), title: v.string() })),
    Bytes: described(v.blob()),
    Named: described(v.array(ValibotItem)),
  },
  {
    name: 'arktype',
    Row: type({ at: 'Date', id: 'bigint', title: 'string' }),
    Upload: type({ photos: 'File[]', title: 'string' }),
    Bytes: type('Blob'),
    // It names only what is recursive.
    Named: type.module({ Item: { size: 'string.numeric.parse', 'parts?': 'Item[]' } }).Item,
  },
])('with $name', ({ Row, Upload, Bytes, Named }) => {
  const row = { type: 'object', properties: { at: DATE, id: { type: 'integer' }, title: { type: 'string' } } };

  test('returns is described by status, with a date as a date-time string', () => {
    expect(post({ returns: Row }).responses[200].content).toMatchObject({ [JSON_]: { schema: row } });
    const { responses } = post({ returns: { 201: Row, 202: null }, produces: 'application/xml' });
    expect(Object.keys(responses)).toEqual(['201', '202', '406', 'default']);
    expect(responses[201].content).toMatchObject({ 'application/xml': { schema: row } });
    expect(responses[202]).not.toHaveProperty('content');
  });

  test('yields is an array in JSON, and the item in the other types', () => {
    const produces = [JSON_, 'application/jsonl', 'text/event-stream'];
    expect(post({ yields: Row, produces }).responses[200].content).toMatchObject({
      [JSON_]: { schema: { type: 'array', items: row } },
      'application/jsonl': { schema: row },
      'text/event-stream': { schema: row },
    });
  });

  test('a body with a file is multipart unless consumes says otherwise', () => {
    expect(post({ body: Upload }).requestBody.content).toMatchObject({
      'multipart/form-data': { schema: { properties: { photos: { type: 'array', items: FILE } } } },
    });
    expect(Object.keys(post({ body: Upload, consumes: JSON_ }).requestBody.content)).toEqual([JSON_]);
  });

  test('a response that is a file is bytes', () => {
    expect(post({ returns: Bytes }).responses[200].content).toMatchObject({
      'application/octet-stream': { schema: FILE },
    });
  });

  test('a named schema that differs on the two sides is ItemInput and Item', () => {
    const { schemas } = post({ body: Named, returns: Named });
    expect(Object.keys(schemas).sort()).toEqual(['Item', 'ItemInput', 'Problem']);
    expect([schemas.ItemInput, schemas.Item].map(({ properties }) => properties.size.type)).toEqual([
      'string',
      'number',
    ]);
  });
});

test('a named schema that is the same on both sides has one name', () => {
  const Item = z.strictObject({ title: z.string() }).meta({ id: 'Item' });
  const { requestBody, responses } = post({ body: Item, returns: Item });
  expect([requestBody, responses[200]].map(({ content }) => content[JSON_].schema)).toEqual([
    refTo('Item'),
    refTo('Item'),
  ]);
});

test('the response has the plain name, though a request came first', () => {
  const Item = z.object({ size: z.number().default(1) }).meta({ id: 'Item' });
  const api = slashAgnosticRouter().put('/a', { body: Item }, () => {});
  const { paths } = openApi(api.get('/b', { returns: Item }, () => {}));
  expect(paths['/a'].put.requestBody.content[JSON_].schema).toEqual(refTo('ItemInput'));
  expect(paths['/b'].get.responses[200].content[JSON_].schema).toEqual(refTo('Item'));
});

test.each([
  ['a function', v.pipe(v.string(), v.transform(Number)), {}],
  ['toDate', v.pipe(v.string(), v.toDate()), DATE],
  ['trim', v.pipe(v.string(), v.trim(), v.metadata({ id: 'Name' })), { type: 'string' }],
])("valibot's transformation by %s is described by what it takes and gives", (_name, pipe, output) => {
  const { requestBody, responses } = post({ body: described(pipe), returns: described(pipe) });
  expect([requestBody, responses[200]].map(({ content }) => content[JSON_].schema)).toEqual([
    { type: 'string' },
    output,
  ]);
});

test.each([
  [true, z.string().refine(async () => true)],
  [true, z.preprocess((value) => value, z.string())],
  [true, z.instanceof(File)],
  [false, z.string().transform(Number).default(1)],
  [
    false,
    z
      .string()
      .optional()
      .refine(() => Promise.reject(new Error('unheard'))),
  ],
  [false, z.preprocess((value) => value, z.string().optional())],
  [false, z.unknown().transform(String)],
])('%#: required is %s for a zod schema with a function in it', (required, schema) => {
  const { parameters, requestBody } = post({ query: { a: schema }, body: schema });
  expect([parameters[0].required, requestBody.required]).toEqual([required, required]);
});
