import ts from 'typescript';
import { read } from './manual.ts';

/** The built declarations of the package in a folder, by default the root package's. */
export function declarationsOf(folder = '.') {
  const path = `${folder}/dist/index.d.cts`;
  return ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true);
}

export const nameOf = (statement) => (statement.name ?? statement.declarationList?.declarations[0].name)?.text;
