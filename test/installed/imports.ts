import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** The start of a string or a template, which is where a package's name stands. */
const textOf = (node) => (node && ts.isTemplateExpression(node) ? node.head.text : node?.text);

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return textOf(node.moduleSpecifier);
  if (ts.isImportTypeNode(node)) return textOf(node.argument.literal);
  if (!ts.isCallExpression(node) || !node.arguments[0] || ts.isIdentifier(node.arguments[0])) return undefined;
  const [callee, text] = [node.expression.getText(), textOf(node.arguments[0])];
  // `resolve` finds a file in another package, such as a font.
  const loads = /^(import|require)$|(\brequire|createRequire\(.*\)|import\.meta)\.resolve$/.test(callee);
  return loads ? text : undefined;
}

function specifiersIn(path) {
  const found = [];
  function visit(node) {
    found.push(specifierOf(node));
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  return found.filter((specifier) => /^[@a-z]/.test(specifier ?? ''));
}

/** The packages and `node:` modules that a package's bundle and declarations use, in order. */
export function importsOf(folder) {
  const files = readdirSync(join(folder, 'dist'), { recursive: true }).filter((name) => /\.(js|d\.cts)$/.test(name));
  const specifiers = files.flatMap((name) => specifiersIn(join(folder, 'dist', name)));
  return [...new Set(specifiers.map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]))].sort();
}
