import { declarationError } from '../errors.ts';
import { joinPatterns, variablesOf } from '../paths/pattern.ts';
import type { Declaration, Declarations, Link } from './declarations.ts';

/** The key of a router's declarations. It is in the registry, so that each copy of the package knows the others'. */
export const DECLARATIONS: unique symbol = /* @__PURE__ */ Symbol.for('restwell.router');

export function declarationsOf(handler: unknown): Declarations | undefined {
  return (handler as { [DECLARATIONS]?: Declarations } | null | undefined)?.[DECLARATIONS];
}

/** Has all that is declared on `child`, now or later, declared on `parent` too: below `base`, and after `chain`. */
export function mount(child: Declarations, parent: Declarations, base: string, chain: readonly Link[]): void {
  const taken = variablesOf(base);

  function moved(declaration: Declaration): Declaration {
    const repeated = variablesOf(declaration.path).find((name) => taken.includes(name));
    if (repeated !== undefined) {
      throw declarationError(
        `${declaration.path} repeats the variable "${repeated}" of its mount, ${base}; rename one`,
      );
    }
    const path = joinPatterns(base, declaration.path);
    if (declaration.kind === 'loader') return { ...declaration, path };
    if (declaration.kind === 'guard') return { ...declaration, path, nesting: declaration.nesting + 1 };
    const own = declaration.chain.map((link) => ({ ...link, path: joinPatterns(base, link.path) }));
    return { ...declaration, path, chain: [...chain, ...own] };
  }

  parent.children.add(child);
  child.follow((declaration) => parent.add(moved(declaration)));
}

export function holds(outer: Declarations, inner: Declarations): boolean {
  return outer === inner || [...outer.children].some((child) => holds(child, inner));
}
