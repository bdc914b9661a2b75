import { runInNewContext } from 'node:vm';
import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '#support/property';
import { xmlConverter } from './index.ts';

const TYPE = 'application/xml';
const write = (value, options) => xmlConverter(options).write(value, TYPE);
const content = (value, options) => write(value, options).replace(/^<\?xml.*?\?>\n/, '');
const roundTrip = (value, options) => xmlConverter(options).read(Buffer.from(write(value, options)), TYPE);

test('the root holds an element for each key, and item elements for an array', () => {
  expect(write({ name: 'a<b&c', id: 7, open: true, tags: ['x', { größe: 2n ** 64n }] })).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<response><name>a&lt;b&amp;c</name><id>7</id><open>true</open>' +
      '<tags><item>x</item><item><größe>18446744073709551616</größe></item></tags></response>',
  );
});

test('root and item name the elements', () => {
  const options = { root: 'projects', item: 'project' };
  expect(content([{ item: 'a' }], options)).toBe('<projects><project><item>a</item></project></projects>');
  expect(roundTrip([{ project: 'a' }], options)).toEqual([{ project: 'a' }]);
});

test.each([
  ['first name', 'first_x0020_name'],
  ['first_name', 'first_name'],
  ['7', '_x0037_'],
  ['a:b', 'a_x003A_b'],
  ['名前', '名前'],
  ['', '_x_'],
])('the key %j is the element %s', (key, name) => {
  expect(content({ [key]: 'a' })).toBe(`<response><${name}>a</${name}></response>`);
});

test('null is xsi:nil', () => {
  expect(content({ due: null })).toContain(
    '<due xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>',
  );
});

test('what JSON converts or leaves out is treated alike', () => {
  const value = { at: new Date(0), none: undefined, call() {}, nan: Number.NaN, list: [undefined], boxed: Object('a') };
  expect(roundTrip(value)).toStrictEqual(JSON.parse(JSON.stringify(value)));
});

test.each([
  [
    'this realm',
    () => ({ map: new Map([['a', new Set(['b'])]]), keys: ['x'].keys(), text: Object('c'), none: new Set() }),
  ],
  [
    'another realm',
    () =>
      runInNewContext(
        "({ map: new Map([['a', new Set(['b'])]]), keys: ['x'].keys(), text: Object('c'), none: new Set() })",
      ),
  ],
])('a Map of %s is an object, and a Set or an iterator an array', (_realm, make) => {
  expect(roundTrip(make())).toStrictEqual({ map: { a: ['b'] }, keys: ['0'], text: 'c', none: [] });
  expect(roundTrip(make().map)).toStrictEqual({ a: ['b'] });
});

test('a promise throws, and is not written as empty', () => {
  expect(() => write({ rows: Promise.resolve([]) })).toThrow('Await it');
});

test('numbers and booleans come back as text', () => {
  expect(roundTrip([7, 0.5, false])).toEqual(['7', '0.5', 'false']);
});

test.each(
  [
    ...[null, '', ' ', 'text', [], {}, [[]], [{}], [''], [null], ['one'], [['one']]],
    ...[{ item: 'a' }, { item: ['a'] }, { item: 'a', other: 'b' }, { '#text': 'a', '@id': 'b' }],
    ...[{ _x0041_: '_x0041_' }, { _x_: '' }, { xmlns: 'a', 'xsi:nil': 'true' }, { constructor: 'a', toString: 'b' }],
    ...['a\r\nb\rc', '\n  laid out\n', '\n', ']]>', '&amp;', '\0\x1b_x0000_', '\ud800', '\uffff', '\ufeff😀\u0085'],
  ].map((value) => [value]),
)('%j round-trips, alone and inside others', (value) => {
  for (const whole of [value, [value], { key: value }]) expect(roundTrip(whole)).toEqual(whole);
});

test('whatever is not too deep to write can be read, and a cycle throws', () => {
  const nest = (depth) => (depth === 1 ? 'a' : [nest(depth - 1)]);
  expect(roundTrip(nest(256))).toEqual(nest(256));
  expect(() => write(nest(257))).toThrow(/256 levels/);
  const cycle = [];
  cycle.push(cycle, cycle);
  expect(() => write(cycle)).toThrow(/refers to itself/);
});

const unit = fc.oneof(
  fc.constantFrom('item', '_x', '0041', '_', ' ', '\n', '\r', '\t', '<', '&', ']]>', ':', '\0', '😀'),
  fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
);
const text = fc.string({ unit, maxLength: 5 });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    text,
    fc.constant(null),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(text, tie('value'), { maxKeys: 3 }),
  ),
}));

property(
  'any text and any key give well-formed XML that reads as the same value',
  () =>
    fc.property(value, (given) => {
      expect(parseXml(write(given)).root.name).toBe('response');
      expect(JSON.stringify(roundTrip(given))).toBe(JSON.stringify(given));
    }),
  2000,
);
