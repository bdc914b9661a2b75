import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '#support/property';
import { isolated } from './bidi.ts';
import { breakLines } from './lines.ts';

/** A font whose characters are all one unit wide, and whose spaces are `space` units. */
const font = (name, characters, space = 1) => ({
  name,
  has: (character) => characters.test(character),
  measure: (text) => [...text].reduce((sum, character) => sum + (character === ' ' ? space : 1), 0),
});
const ANY = [font('any', /./su)];

/** Each line as it is seen, from left to right. */
const seen = (text, room = 80) =>
  [...breakLines(text, ANY, room)].map(({ runs }) =>
    runs.map((run) => (run.level % 2 ? [...run.text].reverse().join('') : run.text)).join(''),
  );

/** In these tables a capital stands for a Hebrew letter, so that an editor shows them in the order in which they are. */
const hebrew = (text) => text.replace(/[A-Z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x5d0 - 65));

test.each([
  ['AB CD', 80, ['DC BA']],
  ['ab CD EF gh', 80, ['ab FE DC gh']],
  ['AB cd ef GH!', 80, ['!HG cd ef BA']],
  ['AB (CD 12.5) EF', 80, ['FE (12.5 DC) BA']],
  ['AB 🙂 12 CD', 80, ['DC 12 🙂 BA']],
  ['AB CD EF GH', 5, ['DC BA', 'HG FE']],
  ['AB cd\nef GH', 80, ['cd BA', 'ef HG']],
  [`to ${isolated('AB')}, ${isolated('CD')}`, 80, ['to BA, DC']],
  ['one two  three', 7, ['one two', 'three']],
  ['a\n\n\tb', 80, ['a', '', '    b']],
  ['a bcdefgh i', 4, ['a bc', 'defg', 'h i']],
  ['ab\u00adcd ef\u00adg', 3, ['ab-', 'cd', 'efg']],
  ['一二三。四', 3, ['一二', '三。四']],
])('%j in lines of %i is seen as %j', (text, room, lines) => {
  expect(seen(hebrew(text), room)).toEqual(lines.map(hebrew));
});

test('a letter stays in one font with its marks, and what no font has goes to the first', () => {
  const faces = [font('latin', /^[a-z ]/), font('marked', /^(?:[a-z]|\u0301)/), font('han', /^[汉 ]/)];
  const [{ runs }] = breakLines('ae\u0301 汉\u0302 汉한', faces, 80);
  expect(runs.map(({ face, text }) => [face.name, text])).toEqual([
    ['latin', 'a'],
    ['marked', 'e\u0301'],
    ['latin', ' '],
    ['han', '汉\u0302 汉'],
    ['latin', '한'],
  ]);
});

property('no line is too wide, and no letter is lost', () => {
  const faces = [font('latin', /^[ -~]/), font('other', /./su, 3)];
  const text = fc.string({ unit: fc.constantFrom(...'ab  1-.\nאבدر汉🙂'), maxLength: 200, size: 'max' });
  const letters = (some) => [...some.replace(/\s/g, '')].sort();
  return fc.property(text, fc.integer({ min: 1, max: 30 }), (written, room) => {
    const lines = [...breakLines(written, faces, room)];
    expect(lines.filter(({ width }) => width > room)).toEqual([]);
    expect(letters(lines.flatMap(({ runs }) => runs.map((run) => run.text)).join(''))).toEqual(letters(written));
  });
});
