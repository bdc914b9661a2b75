import { expect, test } from 'vitest';
import { JPEG, PNG } from '#support/service-api';
import { isComplete } from './image.ts';

/** A camera embeds a small JPEG, with its own end marker, in a segment before the picture. */
const segment = Buffer.from([0xff, 0xe1, (JPEG.length + 2) >> 8, (JPEG.length + 2) & 0xff]);
const withThumbnail = Buffer.concat([JPEG.subarray(0, 2), segment, JPEG, JPEG.subarray(2)]);

test.each([
  ['a PNG', 'image/png', PNG],
  ['a JPEG', 'image/jpeg', JPEG],
  ['a JPEG with a thumbnail', 'image/jpeg', withThumbnail],
])('%s is complete, also with trailing bytes, and no prefix of it is', (_, type, bytes) => {
  expect([isComplete(type, bytes), isComplete(type, Buffer.concat([bytes, Buffer.from('trailer')]))]).toEqual([
    true,
    true,
  ]);
  const lengths = Array.from(bytes.keys());
  expect(lengths.filter((length) => isComplete(type, bytes.subarray(0, length)))).toEqual([]);
});
