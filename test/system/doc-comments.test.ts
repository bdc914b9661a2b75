import * as restwell from 'restwell';
import { afterAll, expect, test } from 'vitest';
import { temporaryFolder } from '#support/database';
import { declarationsOf, nameOf } from '#support/declarations';
import { compile, linkPackages, writeFiles } from '#support/example-runner';
import { blocksIn } from '#support/manual';

const declarations = declarationsOf();
const project = temporaryFolder();
afterAll(project.remove);

/** The code of each `@example` in a piece of the declarations. */
const examplesIn = (text) =>
  Array.from(text.matchAll(/@example\b(.*?)(?=\* @|\*\/)/gs), ([, example]) =>
    example.replace(/^ *\* ?/gm, ''),
  ).flatMap((markdown) => blocksIn(markdown).map(({ code }) => code));

test.each(Object.keys(restwell))('an editor shows an example for %s', (name) => {
  const declared = declarations.statements.filter((statement) => nameOf(statement) === name);
  expect(declared.flatMap((statement) => examplesIn(statement.getFullText())).join()).toContain(name);
});

test('the examples in doc comments compile', async () => {
  linkPackages(project.path);
  const examples = declarations.statements.flatMap((statement) =>
    examplesIn(statement.getFullText()).map((code, at) => [`${nameOf(statement)}-${statement.pos}-${at}.ts`, code]),
  );
  expect(examples.length).toBeGreaterThanOrEqual(Object.keys(restwell).length);
  expect(await compile(writeFiles(project.path, Object.fromEntries(examples)))).toEqual([]);
});
