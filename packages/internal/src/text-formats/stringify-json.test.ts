import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '#support/property';
import { stringifyJson, tryStringifyJson } from './stringify-json.ts';

/** The same data, with each array as a `Set` or an iterator and each object as a `Map`, at random. */
function withCollections(value, coins) {
  if (typeof value !== 'object' || value === null) return value;
  const isChanged = coins.next().value;
  if (!Array.isArray(value)) {
    const entries = Object.entries(value).map(([key, inner]) => [key, withCollections(inner, coins)]);
    return isChanged ? new Map(entries) : Object.fromEntries(entries);
  }
  const items = value.map((item) => withCollections(item, coins));
  if (!isChanged) return items;
  return new Set(items).size === items.length ? new Set(items) : items.values();
}

property('collections at any depth are written as the plain data that they hold', () =>
  fc.property(
    fc.jsonValue(),
    fc.infiniteStream(fc.boolean()),
    fc.constantFrom(undefined, 2),
    (value, coins, spaces) => {
      expect(tryStringifyJson(withCollections(value, coins), { spaces })).toBe(
        JSON.stringify(value, undefined, spaces),
      );
    },
  ),
);

class Page {
  total = 1;
  *[Symbol.iterator]() {
    yield 'row';
  }
}

const shared = [1].values();

test.each([
  ['a key that names a prototype', new Map([['__proto__', 1]]), '{"__proto__":1}'],
  ['a date as a key', new Map([[new Date(0), 1]]), '{"1970-01-01T00:00:00.000Z":1}'],
  ['a collection behind toJSON', [{ toJSON: () => new Set([1]) }], '[[1]]'],
  ['a collection with its own toJSON', Object.assign(new Set([1]), { toJSON: () => 'own' }), '"own"'],
  ['one iterator in two places', [shared, shared], '[[1],[1]]'],
  ['an iterable with fields of its own', [new Page(), {}], '[{"total":1},{}]'],
  ['braces in a string', { a: '{}' }, '{"a":"{}"}'],
  ['a bigint beside a string that looks marked', [1n, '1_2:3'], '[1,"1_2:3"]'],
  ['nothing', undefined, 'null'],
])('writes %s', (_title, value, json) => {
  expect(stringifyJson(value)).toBe(json);
});

const circular = new Map();
circular.set('self', circular);

test.each([
  [Promise.resolve(), 'Await it first'],
  [(async function* () {})(), 'Collect its items first'],
  [new Blob(['a']), 'This Blob cannot be written'],
  [new ArrayBuffer(1), 'Encode its bytes'],
  [new Response('a'), 'Read its body'],
  [new WeakMap(), 'cannot be listed'],
  [new Map([[{}, 1]]), 'keys are objects'],
  [new Map().set(1, 'a').set('1', 'b'), 'as one name'],
  [circular, 'circular'],
])('throws where content would be lost (%#)', (value, cause) => {
  expect(() => stringifyJson({ deep: [value] })).toThrow(cause);
});

test.each([
  [['a', 'b'], '{"a":{"b":1}}'],
  [(_key, value) => (typeof value === 'bigint' ? `${value}` : value), '{"a":{"b":"1","c":2}}'],
  [(_key, value) => (value instanceof Map ? value.size : value), '{"a":2}'],
])('a replacer runs first (%#)', (replacer, json) => {
  expect(tryStringifyJson({ a: new Map(Object.entries({ b: 1n, c: 2 })) }, { replacer })).toBe(json);
});
