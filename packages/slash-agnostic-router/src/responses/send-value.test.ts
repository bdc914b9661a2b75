import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { serve } from '#support/http';
import { reply, slashAgnosticRouter } from '../index.ts';

const sendTo = async (...route) => (await serve(slashAgnosticRouter().all(...route)))('GET /');

function* counting() {
  yield* [1, 2];
}

describe('a returned value does not become {}', () => {
  test.each([
    ['a Map', () => new Map([['a', new Set([1])]]), '{"a":[1]}'],
    ['a Set', () => new Set(['a']), '["a"]'],
    ['an iterator', () => new Map([[1, 2]]).keys(), '[1]'],
    ['a generator', counting, '[1,2]'],
    ['a generator, from a handler that declares res', (_req, _res) => counting(), '[1,2]'],
    ['a bigint', () => 2n ** 64n, '18446744073709551616'],
    [
      'all of them in a reply',
      () => reply(200, [{ a: new Map([[1n, counting()]]), b: -1n }]),
      '[{"a":{"1":[1,2]},"b":-1}]',
    ],
  ])('when it is %s', async (_title, handler, text) => {
    expect(await sendTo(handler)).toMatchObject({
      headers: { 'content-type': 'application/json; charset=utf-8' },
      text,
    });
  });

  test('when it holds a promise, which gives 500', async () => {
    expect(await sendTo(() => ({ rows: Promise.resolve([]) }))).toMatchObject({
      status: 500,
      json: { message: 'This Promise cannot be written as part of a body. Await it first.' },
    });
  });

  test('when it is an error, which is passed to next', async () => {
    const response = await sendTo(() => Object.assign(new Error('Gone'), { status: 410 }));
    expect(response).toMatchObject({ status: 410, json: { message: 'Gone' } });
  });
});

describe('a value from another realm', () => {
  test.each([
    ['({ a: [1] })', '{"a":[1]}'],
    ['[{ a: 1 }]', '[{"a":1}]'],
    ['Promise.resolve({ a: 1 })', '{"a":1}'],
    ['({ a: new Map([["b", new Set([1n])]]) })', '{"a":{"b":[1]}}'],
    ['(async function* () { yield 1; })()', '[1]'],
  ])('is the body, even if the handler declares res: %s', async (code, text) => {
    expect((await sendTo((_req, _res) => runInNewContext(code))).text).toBe(text);
  });

  test.each(['Uint8Array.of(97)', 'Uint8Array.of(97).buffer'])('is bytes: %s', async (code) => {
    const response = await sendTo(() => runInNewContext(code));
    expect([response.headers['content-type'], response.text]).toEqual(['application/octet-stream', 'a']);
  });
});

test.each([
  ['image/jpeg', (file) => file, 'image/jpeg'],
  ['image/jpeg', (file) => reply(200, file), 'image/jpeg'],
  ['image/gif', (file) => file, 'image/png'],
  ['', (file) => file, 'image/png'],
])('a file of the type %j keeps it only if "produces" lists it (%#)', async (type, wrap, sent) => {
  const handler = () => wrap(new File(['x'], 'plan', { type }));
  const { headers } = await sendTo({ produces: ['image/png', 'image/jpeg'] }, handler);
  expect(headers['content-type']).toBe(sent);
});
