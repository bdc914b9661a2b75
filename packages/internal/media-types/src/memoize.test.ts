import { expect, test, vi } from 'vitest';
import { memoize } from './memoize.ts';

function timesComputed(keys) {
  const compute = vi.fn((key) => key.length);
  const lookUp = memoize(compute);
  for (const key of keys) expect(lookUp(key)).toBe(key.length);
  return compute.mock.calls.filter(([key]) => key === keys[0]).length;
}

test('a key is computed once', () => expect(timesComputed(['a', 'b', 'a'])).toBe(1));

test('a long key is not kept', () => expect(timesComputed(Array(2).fill('a'.repeat(513)))).toBe(2));

test('no more than 256 keys are kept', () => {
  expect(timesComputed(['a', ...Array.from({ length: 256 }, (_, index) => `k${index}`), 'a'])).toBe(2);
});
