import { expect, test } from 'vitest';
import { gathering } from './gathering.ts';

test('callers go on in the order of their coming, and no more than eight side by side', async () => {
  const gather = gathering();
  const [order, busy] = [[], new Set()];
  let most = 0;
  async function call(index) {
    await gather();
    order.push(index);
    most = Math.max(most, busy.add(index).size);
    for (let step = 0; step < 20; step++) await null;
    busy.delete(index);
  }
  const indexes = Array.from({ length: 20 }, (_, index) => index);
  await Promise.all(indexes.map(call));
  expect([order, most]).toEqual([indexes, 8]);
});

test('a group that has started takes no more callers', async () => {
  const gather = gathering();
  await gather();
  let hasTurned = false;
  setImmediate(() => {
    hasTurned = true;
  });
  await gather();
  expect(hasTurned).toBe(true);
});
