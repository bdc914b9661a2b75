import { expect, test } from 'vitest';
import { batchByTick } from './sqlite.ts';

test('batchByTick releases callers in order, at most eight at a time', async () => {
  const waitForBatch = batchByTick();
  const [order, busy] = [[], new Set()];
  let most = 0;
  async function call(index) {
    await waitForBatch();
    order.push(index);
    most = Math.max(most, busy.add(index).size);
    for (let step = 0; step < 20; step++) await null;
    busy.delete(index);
  }
  const indexes = Array.from({ length: 20 }, (_, index) => index);
  await Promise.all(indexes.map(call));
  expect([order, most]).toEqual([indexes, 8]);
});

test('a batch that has started takes no more callers', async () => {
  const waitForBatch = batchByTick();
  await waitForBatch();
  let hasTurned = false;
  setImmediate(() => {
    hasTurned = true;
  });
  await waitForBatch();
  expect(hasTurned).toBe(true);
});
