// Path patterns, in path-to-regexp's syntax: joining them, expanding their optional groups, and ranking them.
import { parse, type Token } from 'path-to-regexp';
import { declarationError } from '../errors.ts';
import { compileSegment, normalizeEscapes, type Part, paramMarker, type Segment } from './segment.ts';

/** A pattern with each optional group either present or left out. `/books{/:id}` has two variants. */
export interface PathVariant {
  /** From a wildcard onwards, the rest of the pattern is one last segment. */
  readonly segments: readonly Segment[];
  /** The weight of each declared segment, for `compareSpecificity`. */
  readonly weights: readonly number[];
  readonly endsInSlash: boolean;
  /** Equal for variants that match the same paths, apart from letter case and a trailing slash. */
  readonly shape: string;
  /** The shape with its letter case and its trailing slash. */
  readonly spelling: string;
}

interface Expansion {
  readonly parts: readonly Part[];
  readonly omitsWildcard: boolean;
}

const BRACED_NAME = /(?<=^|\/)\{([$_\p{ID_Start}][$\p{ID_Continue}]*)\}(?=\/|$)/gu;
const MAX_VARIANTS = 256;

/** The step between two kinds of segment. It exceeds any length of literal text, so that the kind counts first. */
const KIND_WEIGHT = 2 ** 30;
const END_WEIGHT = -1;
const OMITTED_WILDCARD_WEIGHT = -2;

/** Joins a resource's pattern and a path that is relative to it, and rewrites `{name}` as `:name`. */
export function joinPatterns(base: string, path: string): string {
  const relative = path.replace(BRACED_NAME, ':$1');
  if (relative === '' || relative === '/') return base;
  return base.replace(/\/$/, '') + (/^\{?\//.test(relative) ? relative : `/${relative}`);
}

/** The names of a pattern's parameters and wildcards, from left to right. */
export function paramNames(pattern: string): string[] {
  const namesIn = (token: Token): string[] =>
    token.type === 'group' ? token.tokens.flatMap(namesIn) : token.type === 'text' ? [] : [token.name];
  return parse(pattern).tokens.flatMap(namesIn);
}

/** Writes a pattern without its parameters' names, with normalized escapes, and with no trailing slash. */
export function normalizePattern(pattern: string): string {
  const write = (token: Token): string => {
    if (token.type === 'group') return ` {${token.tokens.map(write).join('')} }`;
    return token.type === 'text' ? normalizeEscapes(token.value) : paramMarker(token.type);
  };
  return parse(pattern).tokens.map(write).join('').replace(/\/$/, '');
}

/** The variants of a route's pattern, the longest first. Literals are matched as declared, as in Express. */
export function routeVariants(pattern: string): PathVariant[] {
  const variants = compileVariants(pattern, (text) => text.replace(/[^!-~]+/g, encodeURIComponent), false);
  // Of variants that differ only in their names, as in `{/:a}{/:b}`, the first gets every request.
  return variants.filter((variant) => variant === variants.find(({ spelling }) => spelling === variant.spelling));
}

/** The variants of a resource's pattern. They match a path with normalized escapes, and the paths below it. */
export function prefixVariants(pattern: string): PathVariant[] {
  return compileVariants(pattern, normalizeEscapes, true);
}

/**
 * Positive when `a` is more specific than `b`. The first segment that differs decides. After a wildcard, the longer
 * pattern wins. A variant that only leaves out an optional wildcard loses to a pattern that never had one.
 */
export function compareSpecificity(a: PathVariant, b: PathVariant): number {
  for (let at = 0; at < a.weights.length || at < b.weights.length; at++) {
    const difference = (a.weights[at] ?? END_WEIGHT) - (b.weights[at] ?? END_WEIGHT);
    if (difference !== 0) return difference;
  }
  return 0;
}

function compileVariants(pattern: string, encodePath: (text: string) => string, isPrefix: boolean): PathVariant[] {
  const expansions = expandGroups(parse(pattern, { encodePath }).tokens, pattern);
  return expansions.map((expansion) => compileVariant(expansion, pattern, isPrefix));
}

function expandGroups(tokens: readonly Token[], pattern: string): Expansion[] {
  let expansions: Expansion[] = [{ parts: [], omitsWildcard: false }];
  for (const token of tokens) {
    const tails: Expansion[] =
      token.type === 'group' ? expandGroups(token.tokens, pattern) : [{ parts: [token], omitsWildcard: false }];
    if (token.type === 'group') tails.push({ parts: [], omitsWildcard: tails.some(({ parts }) => hasWildcard(parts)) });
    expansions = expansions.flatMap((start) =>
      tails.map((tail) => ({
        parts: [...start.parts, ...tail.parts],
        omitsWildcard: start.omitsWildcard || tail.omitsWildcard,
      })),
    );
    if (expansions.length > MAX_VARIANTS) {
      throw declarationError(`${pattern} has too many optional groups; split it up`);
    }
  }
  return expansions;
}

function compileVariant({ parts, omitsWildcard }: Expansion, pattern: string, isPrefix: boolean): PathVariant {
  const [beforeSlash, ...pieces] = splitAtSlashes(parts);
  if (beforeSlash?.length) throw declarationError(`${pattern} needs a slash after its first group`);
  const endsInSlash = pieces.at(-1)?.length === 0 && pieces.length > 1;
  if (pieces.at(-1)?.length === 0) pieces.pop();
  if (pieces.some((piece) => piece.length === 0)) {
    throw declarationError(`${pattern} can have an empty segment; drop the second slash, or write {/:name}`);
  }

  const weights = pieces.map(weigh);
  if (omitsWildcard) weights.push(OMITTED_WILDCARD_WEIGHT);
  const wildcardAt = pieces.findIndex(hasWildcard);
  if (wildcardAt !== -1) {
    const rest = pieces.splice(wildcardAt).flatMap((piece): Part[] => [{ type: 'text', value: '/' }, ...piece]);
    pieces.push(rest.slice(1));
  }
  const segments = pieces.map((piece) => compileSegment(piece, pattern, isPrefix));
  const text = segments.map((segment) => segment.text).join('/');
  const spelling = `${text}${endsInSlash ? '/' : ''}${omitsWildcard ? ' {*}' : ''}`;
  return { segments, weights, endsInSlash, shape: text.toLowerCase(), spelling };
}

/** A literal weighs most, then mixed text, then a parameter, then a wildcard. More literal text weighs more. */
function weigh(parts: readonly Part[]): number {
  if (parts.every(({ type }) => type === 'text')) return 2 * KIND_WEIGHT;
  const textLength = parts.reduce((sum, part) => sum + (part.type === 'text' ? part.value.length : 0), 0);
  return hasWildcard(parts) ? textLength : KIND_WEIGHT + textLength;
}

function splitAtSlashes(parts: readonly Part[]): Part[][] {
  let piece: Part[] = [];
  const pieces = [piece];
  for (const part of parts) {
    if (part.type !== 'text') {
      piece.push(part);
      continue;
    }
    for (const [index, value] of part.value.split('/').entries()) {
      if (index > 0) {
        piece = [];
        pieces.push(piece);
      }
      if (value !== '') piece.push({ type: 'text', value });
    }
  }
  return pieces;
}

function hasWildcard(parts: readonly Part[]): boolean {
  return parts.some(({ type }) => type === 'wildcard');
}
