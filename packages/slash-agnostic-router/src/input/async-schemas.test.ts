import { setTimeout as sleep } from 'node:timers/promises';
import { type } from 'arktype';
import express from 'express';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { JSON_TYPE, serve } from '#support/http';
import { list, slashAgnosticRouter } from '../index.ts';

// Vitest fails the run on an unhandled rejection, which would have ended a server's process.

const KINDS = {
  'a zod refinement': (check) => z.string().refine(check),
  'a zod superRefine': (check) => z.string().superRefine(check),
  'a zod transform': (check) => z.string().transform(check),
  'a zod preprocess': (check) => z.preprocess(check, z.string()),
  'a lazy zod schema': (check) => z.lazy(() => z.string().refine(check)),
  'a zod/mini refinement': (check) => mini.string().check(mini.refine(check)),
  'a zod 3 refinement': (check) => z3.string().refine(check),
  'a valibot check': (check) => v.pipeAsync(v.string(), v.checkAsync(check)),
};
const PLACES = {
  body: (schema) => ({ body: schema }),
  path: (schema) => ({ params: { a: schema } }),
  query: (schema) => ({ query: { a: schema } }),
  header: (schema) => ({ headers: { a: schema } }),
  list: (schema) => ({ query: { a: list(schema) } }),
};

async function ask(options, body = '"x"') {
  const api = slashAgnosticRouter().post('/:a', options, (_req) => ({}));
  const send = await serve(express.json({ strict: false }), api);
  return send('POST /x?a=x', { headers: { ...JSON_TYPE, a: 'x' }, body });
}

const fail = async () => {
  throw new Error('The database is down');
};

describe.each(Object.entries(KINDS))('%s', (_kind, make) => {
  test('runs once in each place, and its rejection goes to next', async () => {
    for (const [place, options] of Object.entries(PLACES)) {
      let runs = 0;
      const counted = async (value) => ++runs && value;
      expect([(await ask(options(make(counted)))).status, runs], place).toEqual([200, 1]);
      expect((await ask(options(make(fail)))).json.message, place).toBe('The database is down');
    }
  });
});

test('what an arktype morph throws goes to next', async () => {
  const body = type('string').pipe(() => {
    throw new Error('The morph failed');
  });
  expect((await ask({ body })).json.message).toBe('The morph failed');
});

test.each([
  [
    'two refinements of one value',
    z
      .string()
      .refine(() => sleep(5, true))
      .refine(fail),
    '"x"',
  ],
  ['two keys', z.object({ a: z.string().refine(fail), b: z.string().refine(fail) }), '{"a":"x","b":"y"}'],
  [
    'a rejection beside a throw',
    z.object({ a: z.string().refine(fail), b: z.string().transform((text) => JSON.parse(text)) }),
    '{"a":"x","b":"y"}',
  ],
])('%s leave no rejection unhandled', async (_name, body, sent) => {
  expect((await ask({ body }, sent)).status).toBe(500);
  await sleep(10);
});

test('a schema that a route has used still parses by itself as it did', async () => {
  const body = z.string().transform((text) => JSON.parse(text));
  await ask({ body });
  expect(body.parse('1')).toBe(1);
  expect(() => body.parse('x')).toThrow(SyntaxError);
});

test('a schema that zod has compiled converts text, drops keys, and runs a refinement once', async () => {
  let runs = 0;
  const body = z.compile(z.object({ count: z.int().refine((count) => ++runs && count > 0) }));
  const returns = z.compile(z.object({ count: z.int(), page: z.int() }));
  const api = slashAgnosticRouter().put({ query: { page: z.compile(z.int()) }, body, returns }, ({ input }) => ({
    ...input.body,
    ...input.query,
    secret: 'kept',
  }));
  const send = await serve(express.json(), api);
  const put = (count) =>
    send('PUT /?page=2', { headers: { 'content-type': 'application/json' }, body: `{"count":${count}}` });
  expect((await put(3)).json).toEqual({ count: 3, page: 2 });
  expect([(await put(0)).status, runs]).toEqual([400, 2]);
});
