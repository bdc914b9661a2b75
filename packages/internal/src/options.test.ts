import { expect, test } from 'vitest';
import { boolean, byteLimit, toBytes, validateOptions } from './options.ts';

const validate = (options) => () => validateOptions('thing', options, { on: boolean, limit: byteLimit });

test.each([
  [{ of: true }, /thing: unknown option "of"; it takes on, limit/],
  [{ constructor: true }, /unknown option "constructor"/],
  [{ on: 'yes' }, /"on" must be true or false/],
  [null, /must be an object/],
  ['_method', /must be an object/],
  ...['lots', '1 mib', '', -1, 1.5, Number.NEGATIVE_INFINITY, Number.NaN, null].map((limit) => [{ limit }, /"limit"/]),
])('%j throws a TypeError that names the mistake', (options, message) => {
  expect(validate(options)).toThrow(TypeError);
  expect(validate(options)).toThrow(message);
});

test('an undefined option counts as left out', () => expect(validate({ on: undefined })).not.toThrow());

test.each([
  [undefined, 1_048_576],
  [12, 12],
  [Number.POSITIVE_INFINITY, 2 ** 31 - 1],
  ['12', 12],
  ['100kb', 102_400],
  [' 1.5 MB', 1_572_864],
])('the limit %j is %i bytes', (limit, bytes) => expect(toBytes(limit)).toBe(bytes));
