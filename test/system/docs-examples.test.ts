import { afterAll, beforeAll, expect, test } from 'vitest';
import { temporaryFolder } from '#support/database';
import { compile, linkPackages, runModule, runProgram, writeFiles } from '#support/example-runner';
import { examplesIn, PAGES, read } from '#support/manual';
import { describeWithProgram } from '#support/programs';

const project = temporaryFolder();
beforeAll(() => linkPackages(project.path));
afterAll(project.remove);

describeWithProgram('curl')('the manual', () => {
  const pages = PAGES.filter((page) => /^ *```[jt]s$|^node docs\/examples/m.test(read(page)));

  test.each(pages)('the examples of %s run, give the responses shown, and compile', async (page) => {
    expect(read(page)).not.toMatch(/^ *declare (const|let|function|class) /m);
    const { programs, modules } = examplesIn(read(page));
    const folder = writeFiles(project.path, Object.fromEntries(modules.map(({ name, code }) => [name, code])));
    for (const { name } of modules) await runModule(name, folder);
    for (const program of programs) await runProgram(program, folder);
    expect(await compile(folder)).toEqual([]);
  });
});

test('an example that does not compile is found', async () => {
  const folder = writeFiles(project.path, {
    'a.ts': "import { jsonBody } from 'restwell';\njsonBody({ limit: true });",
  });
  expect(await compile(folder)).toEqual([expect.stringMatching(/^a\.ts\(2,\d+\): error TS2322/)]);
});
