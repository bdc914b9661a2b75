import ts from 'typescript';
import { expect, test } from 'vitest';
import { declarationsOf, nameOf } from '#support/declarations';
import { LIBRARIES, PACKAGES } from '../../scripts/packing.mjs';

const exportsOf = (declarations) =>
  declarations.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause?.elements.map(({ name }) => name.text) ?? [])
    .sort();

/** The declarations without their comments, sorted by name, so that only a change to the API changes the text. */
function printSorted(declarations) {
  const printer = ts.createPrinter({ removeComments: true });
  return declarations.statements
    .filter((statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
    .map((statement) => ({
      name: nameOf(statement),
      text: printer.printNode(ts.EmitHint.Unspecified, statement, declarations),
    }))
    .sort(
      (a, b) => a.name.localeCompare(b.name, 'en') || (a.name === 'global' ? a.text.localeCompare(b.text, 'en') : 0),
    )
    .map(({ text }) => text);
}

test('the built declarations are those in test/public-api.snap', async () => {
  const lists = LIBRARIES.map(({ id, manifest }) => {
    const names = exportsOf(declarationsOf(id === 'restwell' ? '.' : `packages/${id}`));
    expect(names, manifest.name).not.toEqual([]);
    return [`// ${manifest.name} exports:`, ...names.map((name) => `//   ${name}`)].join('\n');
  });
  await expect(`${[...lists, ...printSorted(declarationsOf())].join('\n\n')}\n`).toMatchFileSnapshot(
    '../public-api.snap',
  );
});

test('every published package has the same version', () => {
  expect(new Set(PACKAGES.map(({ manifest }) => manifest.version)).size).toBe(1);
});
