import { createParser } from 'eventsource-parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '#support/property';
import { itemParserFor } from './item-parsers.ts';

property('an event stream has the data that eventsource-parser finds, however it is cut', () => {
  const parts = ['data', 'data:', 'data: ', 'event: a', 'id', ':', ' ', 'x', '\u2028', '\n', '\n\n', '\r', '\r\n'];
  const pieces = fc.array(fc.string({ unit: fc.constantFrom(...parts), maxLength: 6 }), { size: 'medium' });
  return fc.property(pieces, (some) => {
    const stream = [...some, '\n\n\n'];
    const expected = [];
    createParser({ onEvent: ({ data }) => expected.push(data) }).feed(stream.join(''));
    const parser = itemParserFor('text/event-stream');
    expect([stream.flatMap((piece) => parser.feed(piece)), parser.end()]).toEqual([expected, []]);
  });
});

test('an event of endless short lines is rejected', () => {
  const parser = itemParserFor('text/event-stream');
  expect(() => parser.feed(`data: ${'a'.repeat(1023)}\n`.repeat(2 ** 14 + 1))).toThrow('longer than');
});
