import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { install, LIBRARIES, ROOT } from '../../scripts/packing.mjs';
import { run } from '../support/run.mjs';
import { addProgram, consumerOf, installedProject, responseFrom, scratchFolder } from './projects.ts';
import { REQUESTS } from './requests.ts';

const COMPILERS = { 7: join(ROOT, 'node_modules/.bin/tsc'), 5: join(ROOT, 'test/node_modules/.bin/tsc') };

// The packages' declarations are checked too. TypeScript's own need not be.
const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  module: 'nodenext',
  target: 'es2022',
  lib: ['es2022'],
  types: ['node'],
  noEmit: true,
};

/** What the compiler finds wrong with these files as one program. */
function compileErrorsIn(project, files, compiler = COMPILERS[7], options = {}) {
  const config = join(project, 'tsconfig.json');
  writeFileSync(config, JSON.stringify({ compilerOptions: { ...STRICT, ...options }, files }));
  return run(compiler, ['--project', config], project).catch((error) => error.message);
}

const IRREGULAR = { int: 'slash-agnostic-router', openApi: 'openapi' };

/** The consumer of the root package, but with each name imported from the package that it comes from. */
const mixedConsumer = () =>
  consumerOf('restwell').replace(/import \{([^}]+)\} from 'restwell';/, (_statement, names) => {
    const packageOf = (name) => IRREGULAR[name] ?? name.replace(/[A-Z]/g, '-$&').toLowerCase();
    return names
      .match(/\w+/g)
      .map((name) => `import { ${name} } from '@restwell/${packageOf(name)}';`)
      .join('\n');
  });

const scratch = scratchFolder();

describe.each([5, 4])('with Express %i and its types', (major) => {
  const project = major === 5 ? installedProject() : join(scratch, 'express4');
  const everyFile = [...LIBRARIES.map(({ id }) => `${id}.ts`), 'mixed.ts'];
  beforeAll(async () => {
    const paths = LIBRARIES.map(({ id }) => inject('tarballs')[id].path);
    if (major === 4) await install(project, 'express@4', '@types/express@4', '@types/node@20', ...paths);
    for (const { id } of LIBRARIES) writeFileSync(join(project, `${id}.ts`), consumerOf(id));
    writeFileSync(join(project, 'mixed.ts'), mixedConsumer());
  });

  // A program of its own, so that no other package's additions to Express's types are in sight.
  test.each(LIBRARIES)('a strict consumer of $id alone compiles', async ({ id }) => {
    expect(await compileErrorsIn(project, [`${id}.ts`])).toBe('');
  });

  test('all packages compile together, and take what the others give', async () => {
    expect(await compileErrorsIn(project, everyFile)).toBe('');
  });

  test("they do so with TypeScript 5 and the browser's types too", async () => {
    expect(await compileErrorsIn(project, everyFile, COMPILERS[5], { lib: ['es2022', 'dom'] })).toBe('');
  });

  test.each([5, 7])('TypeScript %i compiles them from CommonJS with node16, beside an ES module', async (version) => {
    const commonJs = everyFile.map((name) => name.replace(/ts$/, 'cts'));
    for (const name of everyFile) cpSync(join(project, name), join(project, name.replace(/ts$/, 'cts')));
    addProgram(project, 'gives.cts');
    addProgram(project, 'takes.ts');
    // With `declaration`, each type that a consumer exports must have a name that can be imported.
    const options = { module: 'node16', declaration: true, esModuleInterop: true };
    expect(await compileErrorsIn(project, [...commonJs, 'restwell.ts', 'takes.ts'], COMPILERS[version], options)).toBe(
      '',
    );
  });

  test('the suite serves a request', async () => {
    const [line, request, response] = REQUESTS.restwell;
    expect(await responseFrom(project, 'restwell', 'import', line, request)).toMatchObject(response);
  });

  test("the client and the converter compile for a browser, without Node's types", async () => {
    const source = `import { restClient } from '@restwell/rest-client';
      import { xmlConverter } from '@restwell/xml-converter';
      export const api = restClient({ converters: [xmlConverter()], headers: new Headers(), fetch });
      // @ts-expect-error: Node's types have not come in with the packages
      process.exit();`;
    writeFileSync(join(project, 'page.ts'), source);
    expect(await compileErrorsIn(project, ['page.ts'], COMPILERS[7], { lib: ['es2022', 'dom'], types: [] })).toBe('');
  });
});
