import { expect, test } from 'vitest';
import { z } from 'zod';
import { bool, decimal, int, list, text } from '../index.ts';

const validate = (schema, raw) => schema['~standard'].validate(raw);
const SCHEMAS = {
  'text()': text(),
  'text(2 to 3)': text({ min: 2, max: 3 }),
  'text(default)': text({ default: 'd' }),
  'int()': int(),
  'int(1 to 5)': int({ min: 1, max: 5 }),
  'int(default)': int({ default: 0 }),
  'int(optional)': int({ optional: true }),
  'decimal()': decimal(),
  'decimal(to 1.5)': decimal({ max: 1.5 }),
  'bool()': bool(),
  'bool(default)': bool({ default: false }),
  'list(int())': list(int()),
  'list(text())': list(text()),
  'list(2 to 3)': list(int(), { min: 2, max: 3 }),
  'list(default)': list(int(), { default: [1] }),
  'list(optional zod)': list(z.enum(['a']), { optional: true }),
};

test.each([
  ['text()', ' a ', ' a '],
  ['text(default)', '', ''],
  ['text(default)', undefined, 'd'],
  ['text(2 to 3)', '😀😀😀', '😀😀😀'],
  ['int()', '-007', -7],
  ['int()', ' +5 ', 5],
  ['int()', '-0', 0],
  ['int()', 12, 12],
  ['int()', '9007199254740991', Number.MAX_SAFE_INTEGER],
  ['int(1 to 5)', '1', 1],
  ['int(1 to 5)', '5', 5],
  ['int(default)', ' ', 0],
  ['int(optional)', '', undefined],
  ['decimal()', '-.5', -0.5],
  ['decimal()', '2e-7', 2e-7],
  ['decimal(to 1.5)', '1.50', 1.5],
  ...['true', '1', 'on', 'YES', true].map((raw) => ['bool()', raw, true]),
  ...['False', '0', 'off', 'no', false].map((raw) => ['bool()', raw, false]),
  ['bool(default)', '', false],
  ['list(int())', '1', [1]],
  ['list(int())', ['1', '', '2'], [1, 2]],
  ['list(int())', [], []],
  ['list(text())', '', ['']],
  ['list(default)', '', [1]],
  ['list(optional zod)', undefined, undefined],
  ['list(optional zod)', ['a', ''], ['a']],
])('%s reads %j as %j', (name, raw, value) => {
  expect(validate(SCHEMAS[name], raw)).toEqual({ value });
});

test.each([
  ['text()', undefined, /required/],
  ['text()', ['a', 'b'], /only once/],
  ['text()', 1, /of type string/],
  ['text(2 to 3)', 'a', /from 2 to 3 characters/],
  ['text(2 to 3)', 'abcd', /from 2 to 3 characters/],
  ...['0x1F', '1e3', '1.0', '1 2', '1_000', '١', 'NaN', 1.5].map((raw) => ['int()', raw, /whole number/]),
  ['int()', '9007199254740992', /to 9007199254740991/],
  ['int()', '', /required/],
  ['int()', null, /of type integer/],
  ['int(1 to 5)', '0', /from 1 to 5/],
  ['int(1 to 5)', '6', /from 1 to 5/],
  ...['Infinity', '1e999', '0x10', '1,5', '.', '1.2.3'].map((raw) => ['decimal()', raw, /a number/]),
  ['decimal(to 1.5)', '1.51', /at most 1.5/],
  ['bool()', 'maybe', /true, 1, on or yes/],
  ['list(int())', undefined, /required/],
  ['list(int())', ['', ''], /required/],
  ['list(int())', ['1', 'x'], /whole number/],
  ['list(int())', '1,2', /whole number/],
  ['list(2 to 3)', '1', /from 2 to 3 values/],
  ['list(2 to 3)', ['1', '2', '3', '4'], /from 2 to 3 values/],
])('%s rejects %j', (name, raw, message) => {
  expect(validate(SCHEMAS[name], raw)).toEqual({ issues: [{ message: expect.stringMatching(message) }] });
});

test("a list's default is not shared between requests", () => {
  validate(SCHEMAS['list(default)'], undefined).value.push(2);
  expect(validate(SCHEMAS['list(default)'], undefined)).toEqual({ value: [1] });
});

test.each([
  [/int: unknown option "maximum"/, () => int({ maximum: 1 })],
  [/"default" must be a whole number/, () => int({ default: 1.5 })],
  [/"default" must lie within/, () => int({ default: 9, max: 5 })],
  [/"min" must not be greater/, () => decimal({ min: 2, max: 1 })],
  [/text: the option "min"/, () => text({ min: -1 })],
  [/bool: unknown option "min"/, () => bool({ min: 1 })],
  [/list: the item must be a Standard Schema/, () => list(int)],
  [/list: the option "optional"/, () => list(int(), { optional: 'yes' })],
])('a bad option throws %s', (message, make) => {
  expect(make).toThrow(TypeError);
  expect(make).toThrow(message);
});

test.each([
  ['text(2 to 3)', { type: 'string', minLength: 2, maxLength: 3 }],
  ['int(1 to 5)', { type: 'integer', minimum: 1, maximum: 5 }],
  ['decimal()', { type: 'number' }],
  ['bool(default)', { type: 'boolean', default: false }],
  ['list(2 to 3)', { type: 'array', items: { type: 'integer' }, minItems: 2, maxItems: 3 }],
  ['list(optional zod)', { type: 'array', items: { type: 'string', enum: ['a'] } }],
])('%s describes itself in JSON Schema', (name, expected) => {
  const { input, output } = SCHEMAS[name]['~standard'].jsonSchema;
  expect(input({ target: 'draft-2020-12' })).toStrictEqual(expected);
  expect(output({ target: 'draft-2020-12' })).toStrictEqual(expected);
});

test("a list keeps its item's references whole, and does without a schema that cannot be had", () => {
  const itemsOf = (item) => list(item)['~standard'].jsonSchema.input({ target: 'draft-2020-12' }).items;
  const Tree = z.array(z.lazy(() => Tree));
  expect(itemsOf(Tree)).toEqual({ type: 'array', items: { $ref: '#/items' } });
  expect(itemsOf(z.date())).toEqual({});
});

test('a count or a length may have Infinity for its bound, which the JSON Schema leaves out', () => {
  for (const schema of [text({ min: 2, max: Infinity }), list(int(), { min: 2, max: Infinity })]) {
    const { validate, jsonSchema } = schema['~standard'];
    expect(validate('1').issues[0].message).toContain('at least 2');
    expect(Object.keys(jsonSchema.input({ target: 'draft-2020-12' })).join()).not.toContain('max');
  }
});
