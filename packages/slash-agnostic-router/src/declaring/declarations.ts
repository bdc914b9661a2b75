import type { Request, Response } from 'express';
import type { Mapping } from './route-options.ts';

// What was declared, as plain data, so that a router from another copy of the package can take it over.

export interface Loader {
  readonly name: string;
  readonly load: (req: Request, res: Response) => unknown;
  readonly optional: boolean;
  /** Set on a loader that authenticates. */
  readonly security?: readonly string[] | undefined;
  readonly challenge?: string | undefined;
  /** Set by `authorize`, whose `load` throws unless the predicate gives `true`. */
  readonly authorizes?: boolean;
  /** It has a route or a mount, or the lack of one has been reported. */
  isAccountedFor: boolean;
}

/** One call in the chain that leads to a route: a mapping as it was written, or a loader. */
export interface Link {
  /** The whole pattern of the resource at that point. */
  readonly path: string;
  readonly mapping?: Mapping;
  readonly loader?: Loader;
}

export interface RouteDeclaration {
  readonly kind: 'route';
  readonly path: string;
  readonly method: string;
  /** The last holds the route's own mapping. */
  readonly chain: readonly Link[];
  readonly handlers: readonly unknown[];
  /** The option of the router that the route was declared on. */
  readonly autoRespond?: boolean;
  /** One object for all of the route's mounts. */
  readonly notes: { isReported: boolean };
}

export interface GuardDeclaration {
  readonly kind: 'guard';
  readonly path: string;
  readonly handlers: readonly unknown[];
  /** The number of mounts between the router and the call of `use`. */
  readonly nesting: number;
}

export interface LoaderDeclaration {
  readonly kind: 'loader';
  readonly path: string;
  readonly loader: Loader;
}

export type Declaration = RouteDeclaration | GuardDeclaration | LoaderDeclaration;

type Follower = (declaration: Declaration) => void;

/** All that was declared on a router and on those within it, in order. */
export class Declarations {
  /** Those of the routers that are mounted on this one. */
  readonly children: Set<Declarations> = new Set();
  readonly #made: Declaration[] = [];
  readonly #followers: Follower[] = [];
  readonly autoRespond: boolean;

  constructor(autoRespond: boolean) {
    this.autoRespond = autoRespond;
  }

  add(declaration: Declaration): void {
    const [own, ...parents] = this.#followers;
    // The router's own tables come first, since what they refuse was never declared.
    own?.(declaration);
    this.#made.push(declaration);
    for (const parent of parents) parent(declaration);
  }

  /** Tells `follower` of every declaration, past and future. */
  follow(follower: Follower): void {
    for (const declaration of this.#made) follower(declaration);
    this.#followers.push(follower);
  }
}
