import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { temporaryFolder } from '#support/database';
import { run } from '../support/run.mjs';

const root = join(import.meta.dirname, '../..');
const fixture = (name) => join(root, 'test/fixtures/client-types', name);
const { path: folder, remove } = temporaryFolder();

beforeAll(async () => {
  const generator = join(root, 'test/node_modules/openapi-typescript/bin/cli.js');
  await run(process.execPath, [generator, fixture('openapi.yaml'), '--output', 'api.ts'], folder);
  copyFileSync(fixture('calls.ts'), join(folder, 'calls.ts'));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  const compilerOptions = {
    declaration: false,
    isolatedDeclarations: false,
    typeRoots: [join(root, 'node_modules/@types')],
  };
  const config = { extends: join(root, 'tsconfig.base.json'), compilerOptions, files: ['calls.ts'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
});
afterAll(remove);

test.each([
  ['the current TypeScript', 'node_modules/.bin/tsc'],
  ['TypeScript 5', 'test/node_modules/.bin/tsc'],
])("%s types a client by a document's paths, and says what is wrong with a call", (_name, tsc) => {
  const { stdout } = spawnSync(join(root, tsc), ['--pretty', 'false'], { cwd: folder, encoding: 'utf8' });
  const messages = stdout
    .split(/^(?=\S)/m)
    .map((message) => [/^calls\.ts\((\d+),/.exec(message)?.[1] ?? message, message]);
  const expected = readFileSync(fixture('calls.ts'), 'utf8')
    .split('\n')
    .map((line, index) => [String(index + 1), /; \/\/ (.+)/.exec(line)?.[1]])
    .filter(([, words]) => words)
    .map(([line, words]) => [line, expect.stringContaining(words)]);
  expect(expected.length).toBeGreaterThan(30);
  expect(messages).toEqual(expected);
});
