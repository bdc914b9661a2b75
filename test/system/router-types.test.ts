import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const fixtures = join(root, 'test/fixtures/router-types');

/** The lines of rejected.ts that must fail, with the words that the message must have. */
const rejected = readFileSync(join(fixtures, 'rejected.ts'), 'utf8')
  .split('\n')
  .map((text, index) => ({ at: `rejected.ts(${index + 1},`, text, words: /; \/\/ (.+)$/.exec(text)?.[1] }))
  .filter(({ words }) => words);

describe.each([
  ['the current TypeScript', 5, 'node_modules/.bin/tsc', 'tsconfig.json'],
  ['the current TypeScript', 4, 'node_modules/.bin/tsc', 'tsconfig.express4.json'],
  ['TypeScript 5', 5, 'test/node_modules/.bin/tsc', 'tsconfig.json'],
])('%s with @types/express %i', (name, major, tsc, config) => {
  test('infers params, input and results, and says what is wrong with each rejected line', () => {
    const { stdout } = spawnSync(join(root, tsc), ['-p', join(fixtures, config), '--listFiles'], { encoding: 'utf8' });
    const errors = stdout.split(/\n(?=\S)/).filter((message) => message.includes('error TS'));
    expect(errors.filter((message) => !rejected.some(({ at }) => message.includes(at)))).toEqual([]);
    expect(rejected.length).toBeGreaterThan(20);
    for (const { at, text, words } of rejected) {
      const lines = errors.filter((message) => message.includes(at)).flatMap((message) => message.split('\n'));
      expect(lines.join('\n'), text).toContain(words);
      // The router's own messages come within the first three lines.
      if (name === 'the current TypeScript' && words.includes('is missing from'))
        expect(lines.slice(0, 3).join('\n'), text).toContain(words);
    }
    expect(stdout.match(/(?<=@types\+express@)\d+/g)).toEqual([String(major)]);
  });
});
