import { expect, test } from 'vitest';
import { JPEG, PNG } from '#support/service-api';
import { isWhole } from './image.ts';

/** A camera puts a whole small JPEG, with an end mark of its own, in a segment ahead of the picture. */
const segment = Buffer.from([0xff, 0xe1, (JPEG.length + 2) >> 8, (JPEG.length + 2) & 0xff]);
const withThumbnail = Buffer.concat([JPEG.subarray(0, 2), segment, JPEG, JPEG.subarray(2)]);

test.each([
  ['a PNG', 'image/png', PNG],
  ['a JPEG', 'image/jpeg', JPEG],
  ['a JPEG with a thumbnail', 'image/jpeg', withThumbnail],
])('%s is whole, also with bytes after its end, and no start of it is', (_, type, bytes) => {
  expect([isWhole(type, bytes), isWhole(type, Buffer.concat([bytes, Buffer.from('trailer')]))]).toEqual([true, true]);
  const lengths = Array.from(bytes.keys());
  expect(lengths.filter((length) => isWhole(type, bytes.subarray(0, length)))).toEqual([]);
});
