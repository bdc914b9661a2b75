import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { onTestFinished } from 'vitest';

const modules = join(import.meta.dirname, '../node_modules');

/** What an independent validator says of a document. Throws where a reference in it leads nowhere. */
export async function verdictOn(document) {
  const validator = new Validator();
  const verdict = await validator.validate(structuredClone(document));
  if (verdict.valid) validator.resolveRefs();
  return verdict;
}

/** Returns `faultsOf(schema, value)` for the schemas of a document. Each is checked as JSON Schema first. */
export function checkerFor({ components }) {
  const ajv = addFormats(new Ajv({ strict: false, allErrors: true }));
  return (schema, value) => {
    const validate = ajv.compile({ ...schema, components });
    return validate(value) ? [] : validate.errors;
  };
}

/** Not `spawnSync`: the server that the program calls runs in this process. */
async function run(cwd, ...args) {
  const child = spawn(process.execPath, args, { cwd });
  const [[code], stdout, stderr] = await Promise.all([
    once(child, 'close'),
    child.stdout.toArray(),
    child.stderr.toArray(),
  ]);
  if (code !== 0) throw new Error(`${args[0]} failed:\n${stdout.join('')}${stderr.join('')}`);
  return stdout.join('');
}

/**
 * Generates `./api.js` types from a document with openapi-typescript, compiles `source` strictly against them and runs it.
 * Resolves to the JSON that it prints.
 */
export async function runGeneratedClient(document, source) {
  const folder = mkdtempSync(join(tmpdir(), 'restwell-openapi-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(modules, 'openapi-fetch'), join(folder, 'node_modules/openapi-fetch'));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  writeFileSync(join(folder, 'openapi.json'), JSON.stringify(document));
  writeFileSync(join(folder, 'client.ts'), source);
  await run(folder, join(modules, 'openapi-typescript/bin/cli.js'), 'openapi.json', '--output', 'api.ts');
  await run(
    folder,
    join(modules, 'typescript/bin/tsc'),
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    'client.ts',
  );
  return JSON.parse(await run(folder, 'client.js'));
}
