// What has been declared on a router, as plain data. Mounting a router copies its declarations to the parent.
// The parent may come from another copy or release of this package, so the member names in this file must not change.
import type { Request, Response } from 'express';
import { declarationError } from '../errors.ts';
import { joinPatterns, paramNames } from '../paths/pattern.ts';
import type { Mapping } from './route-options.ts';

export interface Loader {
  readonly name: string;
  readonly load: (req: Request, res: Response) => unknown;
  readonly optional: boolean;
  /** Set on a loader that authenticates. */
  readonly security?: readonly string[] | undefined;
  readonly challenge?: string | undefined;
  /** Set on the loader that stands for an `authorize` predicate. */
  readonly authorizes?: boolean;
  /** True once the loader has a route or a mount, or has been reported as unused. */
  isAccountedFor: boolean;
}

/** One call in a chain such as `resource(…).load(…).get(…)`. It adds either route options or a loader. */
export interface ChainLink {
  /** The whole pattern at that point of the chain. */
  readonly path: string;
  readonly mapping?: Mapping;
  readonly loader?: Loader;
}

export interface RouteDeclaration {
  readonly kind: 'route';
  readonly path: string;
  readonly method: string;
  /** The last link holds the route's own options. */
  readonly chain: readonly ChainLink[];
  readonly handlers: readonly unknown[];
  /** The option of the router that the route was declared on. */
  readonly autoRespond?: boolean;
  /** Shared by all of the route's mounts, so that a lost guard is reported once. */
  readonly notes: { isReported: boolean };
}

export interface GuardDeclaration {
  readonly kind: 'guard';
  readonly path: string;
  readonly handlers: readonly unknown[];
  /** The number of mounts between this router and the one that `use` was called on. */
  readonly nesting: number;
}

export interface LoaderDeclaration {
  readonly kind: 'loader';
  readonly path: string;
  readonly loader: Loader;
}

export type Declaration = RouteDeclaration | GuardDeclaration | LoaderDeclaration;

type Listener = (declaration: Declaration) => void;

/** The key of a router's declarations. It is in the global registry, so that every copy of the package finds them. */
export const DECLARATIONS: unique symbol = /* @__PURE__ */ Symbol.for('restwell.router');

/** All that was declared on a router and on the routers mounted in it, in order. */
export class Declarations {
  readonly autoRespond: boolean;
  /** The declarations of the routers that are mounted on this one. */
  readonly children: Set<Declarations> = new Set();
  readonly #all: Declaration[] = [];
  /** The first listener fills the router's own tables, and the others are its parents. */
  readonly #listeners: Listener[] = [];

  constructor(autoRespond: boolean) {
    this.autoRespond = autoRespond;
  }

  add(declaration: Declaration): void {
    const [own, ...parents] = this.#listeners;
    // The router's own tables come first, so that a declaration which they reject is not recorded.
    own?.(declaration);
    this.#all.push(declaration);
    for (const parent of parents) parent(declaration);
  }

  /** Calls `listener` with every declaration, past and future. */
  follow(listener: Listener): void {
    for (const declaration of this.#all) listener(declaration);
    this.#listeners.push(listener);
  }
}

/** Returns a router's declarations, or `undefined` for any other handler. */
export function getDeclarations(handler: unknown): Declarations | undefined {
  return (handler as { [DECLARATIONS]?: Declarations } | null | undefined)?.[DECLARATIONS];
}

/** Whether `inner` is `outer`, or is mounted in it at any depth. */
export function containsRouter(outer: Declarations, inner: Declarations): boolean {
  return outer === inner || [...outer.children].some((child) => containsRouter(child, inner));
}

/** Repeats every declaration of `child`, past and future, on `parent`: below the pattern `base`, and after `chain`. */
export function mount(child: Declarations, parent: Declarations, base: string, chain: readonly ChainLink[]): void {
  const mountNames = paramNames(base);

  function moveBelowMount(declaration: Declaration): Declaration {
    const repeated = paramNames(declaration.path).find((name) => mountNames.includes(name));
    if (repeated !== undefined) {
      throw declarationError(
        `${declaration.path} repeats the variable "${repeated}" of its mount, ${base}; rename one`,
      );
    }
    const path = joinPatterns(base, declaration.path);
    if (declaration.kind === 'loader') return { ...declaration, path };
    if (declaration.kind === 'guard') return { ...declaration, path, nesting: declaration.nesting + 1 };
    const ownChain = declaration.chain.map((link) => ({ ...link, path: joinPatterns(base, link.path) }));
    return { ...declaration, path, chain: [...chain, ...ownChain] };
  }

  parent.children.add(child);
  child.follow((declaration) => parent.add(moveBelowMount(declaration)));
}
