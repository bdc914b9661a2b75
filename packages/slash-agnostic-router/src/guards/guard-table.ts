import type { GuardDeclaration } from '../declaring/declarations.ts';
import type { RequestPath } from '../paths/match.ts';
import type { PathVariant } from '../paths/pattern.ts';
import { type Capture, matchSegment, paramMarker } from '../paths/segment.ts';
import type { Endpoint } from '../routes/route.ts';
import { type Step, toSteps } from '../step.ts';
import {
  areSameParams,
  comparablePattern,
  createGuardMatcher,
  extendsPattern,
  type GuardMatcher,
  type GuardPattern,
  guardPattern,
  matchVariant,
} from './guard-params.ts';

/** The handlers of one call of `use`. */
export interface Guard {
  readonly pattern: GuardPattern;
  /** The number of segments in its resource's pattern. */
  readonly depth: number;
  /** The number of mounts between this router and the one that `use` was called on. */
  readonly nesting: number;
  readonly steps: readonly Step[];
  readonly errorSteps: readonly Step[];
}

/** A guard with the path parameters that it is to run with. */
export interface GuardCall {
  readonly guard: Guard;
  readonly captures: readonly Capture[];
}

interface Candidate {
  readonly guard: Guard;
  readonly match: GuardMatcher;
}

const NONE: readonly never[] = [];

/** The `use` handlers of a router's resources. */
export class GuardTable {
  /** Outermost first, and in the order of declaration at one depth. */
  readonly #guards: Guard[] = [];
  /** The guards that may apply to an endpoint, worked out at its first request. */
  readonly #candidates = new Map<Endpoint, readonly Candidate[]>();
  readonly #caseSensitiveCandidates = new Map<Endpoint, readonly Candidate[]>();

  add({ path, handlers, nesting }: GuardDeclaration): void {
    const all = toSteps(handlers, `use() on ${path}`);
    const pattern = guardPattern(path);
    const guard: Guard = {
      pattern,
      depth: Math.max(...pattern.variants.map(({ segments }) => segments.length)),
      nesting,
      steps: all.filter(({ isErrorHandler }) => !isErrorHandler),
      errorSteps: all.filter(({ isErrorHandler }) => isErrorHandler),
    };
    this.#guards.splice(this.#guards.findLastIndex((other) => compareDepth(other, guard) <= 0) + 1, 0, guard);
    this.#candidates.clear();
    this.#caseSensitiveCandidates.clear();
  }

  /** The guards that must run before an endpoint handles a path, outermost first. */
  forEndpoint(endpoint: Endpoint, path: RequestPath): readonly GuardCall[] {
    if (this.#guards.length === 0) return NONE;
    const calls: GuardCall[] = [];
    for (const { guard, match } of this.#findCandidates(endpoint, path.isCaseSensitive)) {
      for (const captures of match(path)) calls.push({ guard, captures });
    }
    return calls;
  }

  /** The guards at or above a path for which no route was chosen. Only their error handlers run. */
  forUnroutedPath(path: RequestPath): GuardCall[] {
    return this.#guards.flatMap((guard) => {
      if (guard.errorSteps.length === 0) return [];
      const captures = guard.pattern.variants.map((variant) => matchVariant(variant, path)).find(Boolean);
      return captures ? { guard, captures } : [];
    });
  }

  /** The handlers that guard every path of a route, outermost first. `openApi` documents what they add. */
  handlersCovering(pattern: string, variants: readonly PathVariant[]): Step['handler'][] {
    const route = comparablePattern(pattern);
    const coversRoute = ({ pattern: guard }: Guard): boolean =>
      extendsPattern(route, guard, false) ||
      guard.variants.some((prefix) => variants.every((variant) => isAlwaysBelow(variant, prefix)));
    return this.#guards.filter(coversRoute).flatMap(({ steps }) => steps.map(({ handler }) => handler));
  }

  #findCandidates(endpoint: Endpoint, isCaseSensitive: boolean): readonly Candidate[] {
    const cache = isCaseSensitive ? this.#caseSensitiveCandidates : this.#candidates;
    let candidates = cache.get(endpoint);
    if (!candidates) {
      const route = comparablePattern(endpoint.route.path);
      candidates = this.#guards.flatMap((guard) => {
        const match = createGuardMatcher(guard.pattern, route, endpoint.variant, isCaseSensitive);
        return match ? { guard, match } : [];
      });
      cache.set(endpoint, candidates);
    }
    return candidates;
  }
}

export function isSameCall(a: GuardCall, b: GuardCall): boolean {
  return a.guard === b.guard && areSameParams(a.captures, b.captures);
}

/** The order in which guards get an error: each once, the innermost first, and at one depth as they were declared. */
export function inErrorOrder(calls: readonly GuardCall[]): GuardCall[] {
  const once = calls.filter(({ guard }, index) => guard !== calls[index + 1]?.guard);
  return once.sort((a, b) => compareDepth(b.guard, a.guard));
}

/** On one path, a mounted router's guards lie inside its parent's. */
function compareDepth(a: Guard, b: Guard): number {
  return a.depth - b.depth || a.nesting - b.nesting;
}

/** Whether every path that matches `variant` begins with one that matches `prefix`. */
function isAlwaysBelow(variant: PathVariant, prefix: PathVariant): boolean {
  const texts = variant.segments.map(({ normalizedText }) => normalizedText);
  return prefix.segments.every((outer, at) => {
    const inner = variant.segments[at];
    if (!inner) return false;
    if (inner.kind === 'literal') return matchSegment(outer, texts, at, false) !== undefined;
    const matchesAnything = outer.kind === 'param' || outer.text === paramMarker('wildcard');
    return matchesAnything || outer.text.toLowerCase() === inner.normalizedText.toLowerCase();
  });
}
