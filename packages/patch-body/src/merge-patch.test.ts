import express from 'express';
import { describe, expect, test } from 'vitest';
import { echo } from '#support/handlers';
import { serve } from '#support/http';
import { patchBody } from './index.ts';

const headers = { 'content-type': 'application/merge-patch+json' };
const merge = async (document, body, ...parsers) =>
  (
    await serve(
      ...parsers,
      patchBody(() => document),
      echo,
    )
  )('PATCH /', { headers, body });

test.each([
  ['{"a":"b"}', '{"a":"c"}', '{"a":"c"}'],
  ['{"a":"b"}', '{"b":"c"}', '{"a":"b","b":"c"}'],
  ['{"a":"b"}', '{"a":null}', '{}'],
  ['{"a":"b","b":"c"}', '{"a":null}', '{"b":"c"}'],
  ['{"a":["b"]}', '{"a":"c"}', '{"a":"c"}'],
  ['{"a":"c"}', '{"a":["b"]}', '{"a":["b"]}'],
  ['{"a":{"b":"c"}}', '{"a":{"b":"d","c":null}}', '{"a":{"b":"d"}}'],
  ['{"a":[{"b":"c"}]}', '{"a":[1]}', '{"a":[1]}'],
  ['["a","b"]', '["c","d"]', '["c","d"]'],
  ['{"a":"b"}', '["c"]', '["c"]'],
  ['{"a":"foo"}', 'null', 'null'],
  ['{"a":"foo"}', '"bar"', '"bar"'],
  ['{"e":null}', '{"a":1}', '{"e":null,"a":1}'],
  ['[1,2]', '{"a":"b","c":null}', '{"a":"b"}'],
  ['{}', '{"a":{"bb":{"ccc":null}}}', '{"a":{"bb":{}}}'],
  ['{"a":"b","c":{"d":"e","f":"g"}}', '{"a":"z","c":{"f":null}}', '{"a":"z","c":{"d":"e"}}'],
  [
    '{"title":"Goodbye!","author":{"givenName":"John","familyName":"Doe"},"tags":["example","sample"],"content":"This will be unchanged"}',
    '{"title":"Hello!","phoneNumber":"+01-123-456-7890","author":{"familyName":null},"tags":["example"]}',
    '{"title":"Hello!","author":{"givenName":"John"},"tags":["example"],"content":"This will be unchanged","phoneNumber":"+01-123-456-7890"}',
  ],
])('the example of RFC 7396: %s with %s', async (original, body, result) => {
  const document = JSON.parse(original);
  expect((await merge(document, body)).json.body).toEqual(JSON.parse(result));
  expect(JSON.stringify(document)).toBe(original);
});

test.each([
  ['itself', []],
  ["Express's parser", [express.json({ type: '*/*' })]],
])('a patch that is read by %s reaches no prototype, and is at most 256 deep', async (_name, parsers) => {
  const forbidden = await merge({ a: {} }, '{"a":{"__proto__":{"isAdmin":true}}}', ...parsers);
  expect(forbidden).toMatchObject({ status: 400, json: { type: 'entity.key.forbidden' } });
  const ordinary = '{"constructor":{"prototype":{"isAdmin":true}}}';
  expect((await merge({}, ordinary, ...parsers)).text).toContain(ordinary);
  expect({}.isAdmin).toBeUndefined();

  const nest = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
  expect((await merge({}, nest(256), ...parsers)).status).toBe(200);
  expect(await merge({}, nest(257), ...parsers)).toMatchObject({ status: 400, json: { type: 'entity.too.deep' } });
});

describe('keepNulls', () => {
  const stored = () => ({ note: 'x', owner: { name: 'Ada', email: 'a@b.c' } });

  test.each([
    ['{"note":null}', { ...stored(), note: null }],
    ['{"owner":{"email":null}}', { note: 'x', owner: { name: 'Ada', email: null } }],
    ['{"owner":null}', { note: 'x', owner: null }],
    ['{"added":{"a":null}}', { ...stored(), added: { a: null } }],
  ])('stores the null in %s', async (body, expected) => {
    const send = await serve(patchBody(stored, { keepNulls: true }), echo);
    expect((await send('PATCH /', { headers, body })).json.body).toStrictEqual(expected);
  });

  test("is each route's own, after next('route')", async () => {
    const router = express.Router();
    router.patch('/', patchBody(stored), (_req, _res, next) => next('route'));
    router.patch('/', patchBody(stored, { keepNulls: true }), echo);
    const response = await (await serve(router))('PATCH /', { headers, body: '{"added":{"a":null}}' });
    expect(response.json.body.added).toStrictEqual({ a: null });
  });

  test('must be a boolean', () => expect(() => patchBody(stored, { keepNulls: 1 })).toThrow('"keepNulls"'));
});
