import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');

test.each([
  ['the current TypeScript', 5, 'node_modules/.bin/tsc', 'tsconfig.json'],
  ['the current TypeScript', 4, 'node_modules/.bin/tsc', 'tsconfig.express4.json'],
  ['TypeScript 5', 5, 'test/node_modules/.bin/tsc', 'tsconfig.json'],
])('%s infers params and input, and refuses wrong names, with @types/express %i', (_name, major, tsc, config) => {
  const project = join(root, 'test/fixtures/router-types', config);
  const { status, stdout } = spawnSync(join(root, tsc), ['-p', project, '--listFiles'], { encoding: 'utf8' });
  expect(stdout.split('\n').filter((line) => line.includes('error TS'))).toEqual([]);
  expect(stdout.match(/(?<=@types\+express@)\d+/g)).toEqual([String(major)]);
  expect(status).toBe(0);
});
