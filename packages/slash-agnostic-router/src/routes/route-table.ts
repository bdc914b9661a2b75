import { type MediaType, parseMediaType } from '@restwell/internal/media-types';
import { type RouteMetadata, withRouteMetadata } from '@restwell/internal/route-metadata';
import type { RouteDeclaration } from '../declaring/declarations.ts';
import type { RouteInfo } from '../declaring/route-info.ts';
import { declarationError } from '../errors.ts';
import { type Form, formsOf } from '../paths/pattern.ts';
import { hasSameCase } from '../paths/segment.ts';
import type { Target } from '../paths/target.ts';
import { emptyTrie, lookUp, type Trie, valuesAt } from '../paths/trie.ts';
import { describe } from './conditions.ts';
import type { GuardTable } from './guard-table.ts';
import { LostGuards } from './lost-guards.ts';
import { type Chooser, compileRoute, type Route } from './route.ts';

/** A route at one form of its pattern. */
export interface Endpoint {
  readonly route: Route;
  readonly form: Form;
}

/** A router's routes, by path. */
export class RouteTable {
  readonly #routes: RouteInfo[] = [];
  readonly #trie: Trie<Endpoint> = emptyTrie();
  readonly #choosers = new Map<string, Chooser>();
  readonly #lostGuards = new LostGuards();
  readonly #guards: GuardTable;

  constructor(guards: GuardTable) {
    this.#guards = guards;
  }

  add(declaration: RouteDeclaration): void {
    const route = compileRoute(declaration, this.#routes.length, this.#choosers);
    const forms = formsOf(route.path, false);
    const places = forms.map((form) => ({ form, others: valuesAt(this.#trie, form.segments) }));
    for (const { form, others } of places) {
      const twin = others.find((other) => other.form.spelling === form.spelling && areAlike(other.route, route));
      if (!twin) continue;
      throw declarationError(
        `${route.method} ${route.path} cannot be told apart from ${twin.route.method} ${twin.route.path}; ` +
          'give it another path, or its own "when", "consumes" or "produces"',
      );
    }
    for (const { form, others } of places) others.push({ route, form });
    this.#lostGuards.consider({ route, forms, notes: declaration.notes });
    const { method, path, mapping, handlers } = route;
    const parts = (): RouteMetadata => ({
      handlers: [...this.#guards.overAll(forms), ...handlers],
      loaders: declaration.chain.flatMap(({ loader }) => (loader && !loader.authorizes ? loader : [])),
      authorizes: declaration.chain.some(({ loader }) => loader?.authorizes),
    });
    this.#routes.push(Object.freeze(withRouteMetadata({ method, path, mapping }, parts)));
  }

  list(): RouteInfo[] {
    return [...this.#routes];
  }

  /** The endpoints whose path matches, whatever their method and mapping. */
  at(target: Target, slashMatters: boolean): readonly Endpoint[] {
    const found = lookUp(this.#trie, target.segments, false);
    if (!slashMatters && !target.caseMatters) return found;
    return found.filter(
      ({ form }) =>
        (!slashMatters || form.endsInSlash === target.endsInSlash) &&
        (!target.caseMatters || hasSameCase(form.segments, target.segments)),
    );
  }
}

/** Equal for two ways of writing one media type. */
export function typeKey({ essence, parameters }: MediaType): string {
  return [essence, ...[...parameters].map((pair) => pair.join('=').toLowerCase()).sort()].join(';');
}

function areAlike(a: Route, b: Route): boolean {
  const produced = ({ produces }: Route): MediaType[] => produces.map((type) => parseMediaType(type) as MediaType);
  return (
    a.method === b.method &&
    describe(a.conditions) === describe(b.conditions) &&
    overlap(a.consumes, b.consumes) &&
    overlap(produced(a), produced(b))
  );
}

function overlap(a: readonly MediaType[], b: readonly MediaType[]): boolean {
  const keys = a.map(typeKey);
  return (a.length === 0 && b.length === 0) || b.some((type) => keys.includes(typeKey(type)));
}
