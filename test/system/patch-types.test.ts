import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');

test.each([
  ['the current TypeScript', 5, 'node_modules/.bin/tsc', 'tsconfig.json'],
  ['the current TypeScript', 4, 'node_modules/.bin/tsc', 'tsconfig.express4.json'],
  ['TypeScript 5', 5, 'test/node_modules/.bin/tsc', 'tsconfig.json'],
])("%s infers the request of patchBody's current, with @types/express %i", (_name, _major, tsc, config) => {
  const project = join(root, 'test/fixtures/patch-types', config);
  const { status, stdout } = spawnSync(join(root, tsc), ['-p', project], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
