import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll } from 'vitest';
import { clientFor } from '#support/http';

/** A folder outside the checkout, where nothing resolves but what is installed. It goes when the file's tests end. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'restwell-'));
  afterAll(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

/** A user's program for one package. It exports a `server` to listen with, and marks a misuse that must not compile. */
export const consumerOf = (id) => readFileSync(join(import.meta.dirname, 'consumers', `${id}.ts`), 'utf8');

/** Runs a server that prints its port first, gives `use` a `send` for it, and stops it. */
export async function withServer(program, args, options, use) {
  const child = spawn(program, args, options);
  const closed = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  try {
    const failed = closed.then(() => Promise.reject(new Error(`The server did not start: ${errors}`)));
    const [line] = await Promise.race([once(child.stdout, 'data'), failed]);
    return await use(clientFor(Number(/(\d+)\n/.exec(line)[1])));
  } finally {
    child.kill();
    await closed;
  }
}

const FORMATS = {
  import: { file: 'app.mjs', module: ts.ModuleKind.ESNext },
  require: { file: 'app.cjs', module: ts.ModuleKind.CommonJS },
};

/** What a package's consumer answers to one request, when it loads the package by `import` or by `require`. */
export function answerOf(project, id, format, line, request) {
  const { file, module } = FORMATS[format];
  const listening = "const listener = server.listen(0, '127.0.0.1', () => console.log('%s', listener.address().port));";
  const compilerOptions = { module, target: ts.ScriptTarget.ES2022, esModuleInterop: true };
  writeFileSync(join(project, file), ts.transpile(consumerOf(id) + listening, compilerOptions));
  return withServer(process.execPath, [file], { cwd: project }, (send) => send(line, request));
}
