import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '#support/property';
import { parseJson, scanJson } from './parse-json.ts';
import { stringifyJson } from './stringify-json.ts';

const succeeds = (action) => {
  try {
    action();
    return true;
  } catch {
    return false;
  }
};

const pieces = [...'{}[]:,"\\ \n-.e0', '1', 'true', 'null', '"a"', '"a":', '\\u00e9', '\t', '\u2028'];
const damaged = fc
  .tuple(fc.json(), fc.nat(), fc.nat(2), fc.constantFrom('', ...pieces))
  .map(([text, at, gone, piece]) => text.slice(0, at % text.length) + piece + text.slice((at % text.length) + gone));

property(
  'the scanner accepts exactly what JSON.parse accepts',
  () =>
    fc.property(fc.oneof(damaged, fc.string({ unit: fc.constantFrom(...pieces) })), (text) => {
      expect(succeeds(() => scanJson(text))).toBe(succeeds(() => JSON.parse(text)));
    }),
  3000,
);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, 1.5, 1e300, '9007199254740993'),
    fc.string({ unit: 'binary' }),
    fc.maxSafeInteger(),
    fc.bigInt({ min: 2n ** 53n }),
    fc.bigInt({ max: -(2n ** 53n) }),
    fc.array(tie('value')),
    fc.dictionary(
      fc.string().filter((key) => key !== '__proto__'),
      tie('value'),
    ),
  ),
}));

property('values round-trip, bigints too', () =>
  fc.property(value, (sent) => {
    expect(parseJson(stringifyJson(sent), { bigIntegers: 'bigint' })).toEqual(sent);
  }),
);

test('a circular value still throws', () => {
  const circular = { id: 1n };
  circular.self = circular;
  expect(() => stringifyJson(circular)).toThrow(/circular/);
});

test('a client cannot imitate a bigint, and a repeated key keeps its last value', () => {
  const parse = (text) => parseJson(text, { bigIntegers: 'bigint' });
  expect(() => parse('[9007199254740993,{"__proto__":"1"}]')).toThrow('__proto__');
  expect(parse('{"a":{"__proto__":"1"},"a":9007199254740993}')).toEqual({ a: 9007199254740993n });
});
