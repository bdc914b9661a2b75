import { createRequire } from 'node:module';
import express from 'express';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { showError, start } from '#support/http';
import { property } from '#support/property';
import { patchBody } from './index.ts';

let send;
let resource;
beforeAll(async () => {
  const respond = (req, res) => res.json({ body: req.body });
  send = await start(
    express().use(
      patchBody(() => resource),
      respond,
      showError,
    ),
  );
});
afterAll(() => send.close());

function patch(document, operations) {
  resource = document;
  const body = typeof operations === 'string' ? operations : JSON.stringify(operations);
  return send('PATCH /', { headers: { 'content-type': 'application/json-patch+json' }, body });
}

describe.each(['tests.json', 'spec_tests.json'])('json-patch-test-suite: %s', (file) => {
  const cases = createRequire(import.meta.url)(`json-patch-test-suite/${file}`);

  test.each(cases.filter((each) => !each.disabled))('%#: $comment', async ({ doc, patch: sent, expected, error }) => {
    const before = structuredClone(doc);
    const { status, json } = await patch(doc, sent);
    if (error) expect(`${status} ${json.type}`).toMatch(/^(400 patch.invalid|409 patch.conflict)$/);
    // A case with no result has only tests.
    else expect(json).toEqual({ body: expected ?? before });
    expect(doc).toEqual(before);
  });
});

test.each([
  [{ op: 'add', path: '/a', value: 1 }, 'must be an array'],
  [[null], 'Operation 0 of the patch must be an object'],
  [[{ op: 'toString', path: '/a' }], 'needs an "op"'],
  [[{ op: 'add', path: '/a' }], 'needs a "value"'],
  [[{ op: 'add', path: 'a', value: 1 }], 'needs a "path"'],
  [[{ op: 'remove', path: '/a~2' }], '~0 for ~'],
  [[{ op: 'copy', path: '/b' }], 'needs a "from"'],
  [[{ op: 'move', from: '/a', path: '/a/b' }], 'into itself'],
  [[{ op: 'remove', path: '' }], 'Send DELETE'],
  [[{ op: 'remove', path: '/missing' }, { op: 'add' }], 'Operation 1'],
])('%j is malformed', async (sent, words) => {
  const json = { type: 'patch.invalid', message: expect.stringContaining(words) };
  expect(await patch({ a: {} }, sent)).toMatchObject({ status: 400, json });
});

test.each([
  { op: 'test', path: '/n', value: '1' },
  { op: 'test', path: '/missing', value: null },
  { op: 'test', path: '/list', value: { 0: 'x' } },
  { op: 'replace', path: '/missing', value: 1 },
  { op: 'add', path: '/missing/a', value: 1 },
  { op: 'add', path: '/n/a', value: 1 },
  { op: 'add', path: '/list/2', value: 1 },
  { op: 'remove', path: '/list/-' },
  { op: 'remove', path: '/list/00' },
  { op: 'replace', path: '/list/length', value: 0 },
  { op: 'copy', from: '/constructor', path: '/c' },
  { op: 'add', path: '/constructor/prototype/isAdmin', value: true },
])('%j conflicts, and is named by its index', async (operation) => {
  const response = await patch({ n: 1, list: ['x'] }, [{ op: 'test', path: '/n', value: 1 }, operation]);
  const json = { type: 'patch.conflict', message: expect.stringContaining('Operation 1 ') };
  expect(response).toMatchObject({ status: 409, json });
});

test.each([
  '[{"op":"add","path":"/__proto__/isAdmin","value":true}]',
  '[{"op":"copy","from":"/__proto__","path":"/a"}]',
  '[{"op":"add","path":"/a","value":{"__proto__":{"isAdmin":true}}}]',
])('%s reaches no prototype', async (sent) => {
  expect((await patch({}, sent)).status).toBe(400);
  expect({}.isAdmin).toBeUndefined();
});

test('constructor is an ordinary key', async () => {
  expect((await patch({}, [{ op: 'add', path: '/constructor', value: 1 }])).text).toBe('{"body":{"constructor":1}}');
});

test('a copy does not change with its source', async () => {
  const sent = [
    { op: 'copy', from: '/a', path: '/b' },
    { op: 'add', path: '/a/-', value: 2 },
  ];
  expect((await patch({ a: [1] }, sent)).json.body).toEqual({ a: [1, 2], b: [1] });
});

test.each([
  ['7', 7n, 200],
  ['"7"', 7n, 409],
  ['9007199254740993', 9007199254740993n, 200],
  ['9007199254740992', 9007199254740993n, 409],
])('a test of %s against the bigint %s gives %i', async (value, id, status) => {
  const sent = `[{"op":"test","path":"/id","value":${value}},{"op":"remove","path":"/id"}]`;
  expect((await patch({ id }, sent)).status).toBe(status);
});

describe('limits', () => {
  const copies = (count, from) => Array.from({ length: count }, (_, at) => ({ op: 'copy', from, path: `/c${at}` }));
  const tooLarge = { status: 413, json: { type: 'entity.too.large' } };

  test('copying more than 1 MB gets 413', async () => {
    const document = { text: 'x'.repeat(100 * 1024) };
    expect((await patch(document, copies(10, '/text'))).status).toBe(200);
    expect(await patch(document, copies(11, '/text'))).toMatchObject(tooLarge);
  });

  test('a value that is doubled again and again gets 413', async () => {
    expect(await patch({}, copies(40, ''))).toMatchObject(tooLarge);
  });

  test('a long array that is shifted again and again gets 413', async () => {
    const sent = Array(2000).fill({ op: 'move', from: '/0', path: '/1' });
    expect(await patch(Array(100_000).fill(0), sent)).toMatchObject(tooLarge);
  });

  test('a depth over 256 gets 400, even if only the result is that deep', async () => {
    const nest = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
    const deepen = (depth) => patch(nest(200), [{ op: 'add', path: '/0'.repeat(200), value: nest(depth) }]);
    expect((await deepen(56)).status).toBe(200);
    for (const depth of [57, 300]) {
      expect(await deepen(depth)).toMatchObject({ status: 400, json: { type: 'entity.too.deep' } });
    }
  });
});

const key = fc.constantFrom('a', 'b', '0', '1', '-', '', 'length', 'constructor', 'prototype', '__proto__', '~1');
const pointer = fc.array(key, { maxLength: 3 }).map((keys) => keys.map((each) => `/${each}`).join(''));
const operation = fc.record({
  op: fc.constantFrom('add', 'add', 'remove', 'replace', 'move', 'copy', 'test'),
  path: pointer,
  from: pointer,
  value: fc.constantFrom(null, 1, 'x', [], [1], {}, { a: {} }),
});

property(
  'any patch is applied or rejected, and changes neither the resource nor a prototype',
  () =>
    fc.asyncProperty(fc.array(operation, { maxLength: 3 }), async (sent) => {
      const fresh = () => ({ a: [{ b: 1 }, []], b: { a: null }, '': {} });
      const document = fresh();
      const builtIn = () => [Object, Object.prototype, Array.prototype].map((each) => Reflect.ownKeys(each).length);
      const before = builtIn();
      expect([200, 400, 409]).toContain((await patch(document, sent)).status);
      expect([document, builtIn()]).toEqual([fresh(), before]);
    }),
  200,
);
