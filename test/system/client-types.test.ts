import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { temporaryFolder } from '#support/database';
import { serve } from '#support/http';
import { taskApp } from '../fixtures/client-types/app.ts';
import { useTasks } from '../fixtures/client-types/own-calls.ts';
import { run } from '../support/run.mjs';

const root = join(import.meta.dirname, '../..');
const fixture = (name) => join(root, 'test/fixtures/client-types', name);
const { path: folder, remove } = temporaryFolder();

beforeAll(async () => {
  const generator = join(root, 'test/node_modules/openapi-typescript/bin/cli.js');
  await run(
    process.execPath,
    [generator, fixture('openapi.yaml'), '--output', 'api.ts', '--read-write-markers'],
    folder,
  );
  writeFileSync(join(folder, 'own.json'), JSON.stringify(taskApp().document));
  await run(
    process.execPath,
    [generator, 'own.json', '--output', 'own-api.ts', '--default-non-nullable=false'],
    folder,
  );
  for (const name of ['calls.ts', 'own-calls.ts']) copyFileSync(fixture(name), join(folder, name));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  const compilerOptions = {
    declaration: false,
    isolatedDeclarations: false,
    typeRoots: [join(root, 'node_modules/@types')],
  };
  const files = ['calls.ts', 'own-calls.ts', fixture('app.ts')];
  const config = { extends: join(root, 'tsconfig.base.json'), compilerOptions, files };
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

test('the calls that were typed from our own document give what their types say', async () => {
  const { origin } = await serve(taskApp().app);
  const design = { id: 1, title: 'Design', state: 'open', created: '2027-01-05T00:00:00.000Z' };
  const launch = { ...design, id: 2, title: 'Launch' };
  const done = { ...design, state: 'done' };
  expect(await useTasks(`${origin}/v1`)).toEqual({
    created: design,
    location: `${origin}/v1/projects/R%26D%20%2F%202027/tasks/2`,
    updated: done,
    read: done,
    filtered: [launch],
    chosen: [done, launch],
    lines: [done, launch],
    events: [{ title: 'Design' }, { title: 'Launch' }],
    merged: { ...launch, title: 'Merged' },
    patched: { ...launch, title: 'Patched' },
    upload: { name: 'plan.txt', size: 4 },
    deleted: undefined,
    missing: 404,
  });
});
