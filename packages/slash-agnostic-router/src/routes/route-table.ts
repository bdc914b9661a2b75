import { type MediaType, parseMediaType } from '@restwell/internal/media-types/media-type';
import { type RouteMetadata, withRouteMetadata } from '@restwell/internal/route-metadata';
import type { RouteDeclaration } from '../declaring/declarations.ts';
import type { RouteInfo } from '../declaring/route-options.ts';
import { declarationError } from '../errors.ts';
import type { GuardTable } from '../guards/guard-table.ts';
import { createLostGuardDetector } from '../guards/lost-guards.ts';
import type { RequestPath } from '../paths/match.ts';
import { createTrie, lookUp, type Trie, valuesAt } from '../paths/match.ts';
import { routeVariants } from '../paths/pattern.ts';
import { hasSameCase } from '../paths/segment.ts';
import { describeConditions, mediaTypeKey } from './conditions.ts';
import { compileRoute, type Endpoint, type Negotiator, type Route } from './route.ts';

/** A router's routes, by path. */
export class RouteTable {
  readonly #routes: RouteInfo[] = [];
  readonly #trie: Trie<Endpoint> = createTrie();
  readonly #negotiators = new Map<string, Negotiator>();
  readonly #detectLostGuards = createLostGuardDetector();
  readonly #guards: GuardTable;

  constructor(guards: GuardTable) {
    this.#guards = guards;
  }

  add(declaration: RouteDeclaration): void {
    const route = compileRoute(declaration, this.#routes.length, this.#negotiators);
    const { method, path, mapping, handlers } = route;
    const variants = routeVariants(path);
    // Every variant is validated before any is added, so that a rejected route leaves nothing behind.
    for (const { segments, spelling } of variants) {
      const duplicate = valuesAt(this.#trie, segments).find(
        (other) => other.variant.spelling === spelling && areAmbiguous(other.route, route),
      )?.route;
      if (!duplicate) continue;
      throw declarationError(
        `${method} ${path} cannot be told apart from ${duplicate.method} ${duplicate.path}; ` +
          'give it another path, or its own "when", "consumes" or "produces"',
      );
    }
    for (const variant of variants) valuesAt(this.#trie, variant.segments).push({ route, variant });
    this.#detectLostGuards({ route, variants, notes: declaration.notes });

    const loaders = declaration.chain.flatMap(({ loader }) => loader ?? []);
    const metadata = (): RouteMetadata => ({
      handlers: [...this.#guards.handlersCovering(path, variants), ...handlers],
      loaders: loaders.filter(({ authorizes }) => !authorizes),
      authorizes: loaders.some(({ authorizes }) => authorizes),
    });
    this.#routes.push(Object.freeze(withRouteMetadata({ method, path, mapping }, metadata)));
  }

  list(): RouteInfo[] {
    return [...this.#routes];
  }

  /** The endpoints whose pattern matches a path, whatever their method and route options. */
  find(path: RequestPath, isSlashStrict: boolean): readonly Endpoint[] {
    const found = lookUp(this.#trie, path.segments);
    if (!isSlashStrict && !path.isCaseSensitive) return found;
    return found.filter(
      ({ variant }) =>
        (!isSlashStrict || variant.endsInSlash === path.endsInSlash) &&
        (!path.isCaseSensitive || hasSameCase(variant.segments, path.segments)),
    );
  }
}

/** Whether some request would fit two routes at one path equally well. */
function areAmbiguous(a: Route, b: Route): boolean {
  const produced = ({ produces }: Route): MediaType[] => produces.map((type) => parseMediaType(type) as MediaType);
  return (
    a.method === b.method &&
    describeConditions(a.conditions) === describeConditions(b.conditions) &&
    shareAType(a.consumes, b.consumes) &&
    shareAType(produced(a), produced(b))
  );
}

/** An empty list stands for any type, and is shared only with another empty list. */
function shareAType(a: readonly MediaType[], b: readonly MediaType[]): boolean {
  const keys = a.map(mediaTypeKey);
  return (a.length === 0 && b.length === 0) || b.some((type) => keys.includes(mediaTypeKey(type)));
}
