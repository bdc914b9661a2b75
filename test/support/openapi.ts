import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { onTestFinished } from 'vitest';
import { temporaryFolder } from './database.ts';
import { run } from './run.mjs';

const modules = join(import.meta.dirname, '../node_modules');

/** What an independent validator says of a document. Throws where a reference in it leads nowhere. */
export async function validateDocument(document) {
  const validator = new Validator();
  const result = await validator.validate(structuredClone(document));
  if (result.valid) validator.resolveRefs();
  return result;
}

/** Returns `issuesOf(schema, value)` for the schemas of a document. A schema that is not valid JSON Schema throws. */
export function createSchemaValidator({ components }) {
  const ajv = addFormats(new Ajv({ strict: false, allErrors: true, logger: false }));
  return (schema, value) => {
    const validate = ajv.compile({ ...schema, components });
    return validate(value) ? [] : validate.errors;
  };
}

/**
 * Generates `./api.js` types from a document with openapi-typescript, compiles `source` strictly against them and runs it.
 * Resolves to the JSON that it prints.
 */
export async function runGeneratedClient(document, source) {
  const { path: folder, remove } = temporaryFolder();
  onTestFinished(remove);
  const node = (...args) => run(process.execPath, args, folder);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(modules, 'openapi-fetch'), join(folder, 'node_modules/openapi-fetch'));
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  writeFileSync(join(folder, 'openapi.json'), JSON.stringify(document));
  writeFileSync(join(folder, 'client.ts'), source);
  await node(join(modules, 'openapi-typescript/bin/cli.js'), 'openapi.json', '--output', 'api.ts');
  await node(join(modules, 'typescript/bin/tsc'), '--strict', '--skipLibCheck', '--module', 'nodenext', 'client.ts');
  return JSON.parse(await node('client.js'));
}
