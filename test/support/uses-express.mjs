// Plain JavaScript, as Vitest's configuration uses it.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SPECIFIERS = /(?:\bfrom |\bimport[ (]|\brequire\()'([^']+)'/g;
const TYPE_IMPORTS = /^import type [^;]*;/gm;

/** Whether a file loads Express, itself or through the files that it imports. `aliases` are as Vite takes them. */
export function usesExpress(file, aliases, seen = new Set()) {
  if (seen.has(file) || !existsSync(file)) return false;
  seen.add(file);
  return [...readFileSync(file, 'utf8').replace(TYPE_IMPORTS, '').matchAll(SPECIFIERS)].some(([, specifier]) => {
    if (specifier.startsWith('.')) return usesExpress(join(dirname(file), specifier), aliases, seen);
    const alias = aliases.find(({ find }) => find.test(specifier));
    return alias
      ? usesExpress(specifier.replace(alias.find, alias.replacement), aliases, seen)
      : specifier === 'express';
  });
}
