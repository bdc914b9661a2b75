import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { afterAll, inject } from 'vitest';
import { temporaryFolder } from '#support/database';
import { withServer } from '#support/server-process';
import { ROOT } from '../../scripts/packing.mjs';

/** A folder outside the checkout, where nothing resolves but what is installed. It goes when the file's tests end. */
export function scratchFolder() {
  const { path, remove } = temporaryFolder();
  afterAll(remove);
  return path;
}

/**
 * A new folder inside the shared installation, where Express 5, its types and every library resolve as npm installed
 * them. `tools` names development dependencies of the workspace that must resolve there too.
 */
export function installedProject(...tools) {
  const project = mkdtempSync(join(inject('installation'), 'project-'));
  writeFileSync(join(project, 'package.json'), '{"type":"module"}');
  for (const name of tools) {
    const link = join(project, 'node_modules', name);
    const source = [join(ROOT, 'test/node_modules', name), join(ROOT, 'node_modules', name)].find(existsSync);
    if (!source) throw new Error(`${name} is not among the development dependencies.`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(source), link, 'junction');
  }
  return project;
}

/** A user's program for one package. It exports a `server` to listen with, and marks a call that must not compile. */
export const consumerOf = (id) => readFileSync(join(import.meta.dirname, 'consumers', `${id}.ts`), 'utf8');

const FORMATS = {
  import: { file: 'app.mjs', module: ts.ModuleKind.ESNext, flags: [] },
  // Without the flag, Node would give `require` the ES module.
  require: { file: 'app.cjs', module: ts.ModuleKind.CommonJS, flags: ['--no-experimental-require-module'] },
};

/** A consumer's source as JavaScript that loads its packages by `import` or by `require`. */
export const transpiled = (source, format) =>
  ts.transpile(source, { module: FORMATS[format].module, target: ts.ScriptTarget.ES2022, esModuleInterop: true });

/** Makes a consumer a server that prints its port. */
export const LISTENING =
  "const listener = server.listen(0, '127.0.0.1', () => console.log('%s', listener.address().port));";

/** What a package's consumer responds to one request, when it loads the package by `import` or by `require`. */
export function responseFrom(project, id, format, line, request) {
  const { file, flags } = FORMATS[format];
  writeFileSync(join(project, file), transpiled(consumerOf(id) + LISTENING, format));
  return withServer(process.execPath, [...flags, file], { cwd: project }, (send) => send(line, request));
}

/** Copies a file of `programs/` into a project. */
export const addProgram = (project, name, as = name) =>
  cpSync(join(import.meta.dirname, 'programs', name), join(project, as));
