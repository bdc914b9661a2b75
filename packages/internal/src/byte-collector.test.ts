import fc from 'fast-check';
import { expect } from 'vitest';
import { property } from '#support/property';
import { ByteCollector } from './byte-collector.ts';

property('the chunks come out joined, and none is changed', () =>
  fc.property(fc.array(fc.uint8Array({ maxLength: 40 })), (arrays) => {
    const chunks = arrays.map((array) => Buffer.from(array));
    const collector = new ByteCollector();
    for (const chunk of chunks) collector.add(chunk);
    expect(collector.bytes()).toEqual(Buffer.concat(arrays));
    expect(Buffer.concat(chunks)).toEqual(Buffer.concat(arrays));
  }),
);
