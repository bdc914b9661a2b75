import { expect, test, vi } from 'vitest';
import { memoize, parseMediaType, withUtf8 } from './media-type.ts';

function timesComputed(keys) {
  const compute = vi.fn((key) => key.length);
  const lookUp = memoize(compute);
  for (const key of keys) expect(lookUp(key)).toBe(key.length);
  return compute.mock.calls.filter(([key]) => key === keys[0]).length;
}

test('memoize computes a key once', () => expect(timesComputed(['a', 'b', 'a'])).toBe(1));

test('memoize does not cache a long key', () => expect(timesComputed(Array(2).fill('a'.repeat(513)))).toBe(2));

test('memoize caches at most 256 keys', () => {
  expect(timesComputed(['a', ...Array.from({ length: 256 }, (_, index) => `k${index}`), 'a'])).toBe(2);
});

test('a Content-Type is read in any case, with quotes, spaces and junk', () => {
  const { essence, parameters } = parseMediaType('Text/Plain ; junk;CHARSET = "a\\"b;c" ;charset=x; b=Y ;');
  expect([essence, ...parameters]).toEqual(['text/plain', ['charset', 'a"b;c'], ['b', 'Y']]);
});

test('a string is never labelled with another charset than UTF-8', () => {
  expect(withUtf8('text/csv; charset=gbk; header=present')).toBe('text/csv; header=present; charset=utf-8');
});
