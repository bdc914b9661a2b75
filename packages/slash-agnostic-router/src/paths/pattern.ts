import { parse, type Token } from 'path-to-regexp';
import { declarationError } from '../errors.ts';
import { type Part, type Segment, segmentOf, weightOf } from './segment.ts';

/** One way to write a pattern out: each optional group is either present or left out. */
export interface Form {
  /** From a wildcard onwards, the rest of the path is one last entry. */
  readonly segments: readonly Segment[];
  /** The weight of each segment as it was declared. See `compareRanks`. */
  readonly rank: readonly number[];
  readonly endsInSlash: boolean;
  /** Equal for forms that match the same paths, letter case and a trailing slash aside. */
  readonly shape: string;
  /** The shape with its letter case and its trailing slash. */
  readonly spelling: string;
}

interface Expansion {
  readonly parts: readonly Part[];
  readonly omitsWildcard: boolean;
}

const BRACED_NAME = /(?<=^|\/)\{([$_\p{ID_Start}][$\p{ID_Continue}]*)\}(?=\/|$)/gu;
const MAX_FORMS = 256;
const ENDED = -1;
const OMITTED_WILDCARD = -2;

/** The pattern of a path relative to a resource, with `{name}` written as `:name`. */
export function joinPatterns(base: string, path: string): string {
  const relative = path.replace(BRACED_NAME, ':$1');
  if (relative === '' || relative === '/') return base;
  return base.replace(/\/$/, '') + (/^\{?\//.test(relative) ? relative : `/${relative}`);
}

/** The names of a pattern's variables and wildcards. */
export function variablesOf(pattern: string): string[] {
  const namesIn = (token: Token): string[] =>
    token.type === 'group' ? token.tokens.flatMap(namesIn) : token.type === 'text' ? [] : [token.name];
  return parse(pattern).tokens.flatMap(namesIn);
}

/** The forms of a pattern, the fullest first. With `isPrefix`, a wildcard's form also matches the paths below it. */
export function formsOf(pattern: string, isPrefix: boolean): Form[] {
  const { tokens } = parse(pattern, { encodePath: (text) => text.replace(/[^!-~]+/g, encodeURIComponent) });
  const forms = new Map<string, Form>();
  for (const expansion of expand(tokens, pattern)) {
    const form = formOf(expansion, pattern, isPrefix);
    if (!forms.has(form.spelling)) forms.set(form.spelling, form);
  }
  return [...forms.values()];
}

/**
 * Positive when `a` is the better path. The first segment that differs decides. Of two wildcard paths, the one that
 * goes on is the better, and a path that merely leaves out an optional wildcard yields to one that never had it.
 */
export function compareRanks(a: Form, b: Form): number {
  for (let at = 0; at < a.rank.length || at < b.rank.length; at++) {
    const lead = (a.rank[at] ?? ENDED) - (b.rank[at] ?? ENDED);
    if (lead !== 0) return lead;
  }
  return 0;
}

function expand(tokens: readonly Token[], pattern: string): Expansion[] {
  let heads: Expansion[] = [{ parts: [], omitsWildcard: false }];
  for (const token of tokens) {
    const tails = token.type === 'group' ? expand(token.tokens, pattern) : [{ parts: [token], omitsWildcard: false }];
    if (token.type === 'group') tails.push({ parts: [], omitsWildcard: tails.some(({ parts }) => hasWildcard(parts)) });
    heads = heads.flatMap((head) =>
      tails.map((tail) => ({
        parts: [...head.parts, ...tail.parts],
        omitsWildcard: head.omitsWildcard || tail.omitsWildcard,
      })),
    );
    if (heads.length > MAX_FORMS) throw declarationError(`${pattern} has too many optional groups; split it up`);
  }
  return heads;
}

function formOf({ parts, omitsWildcard }: Expansion, pattern: string, isPrefix: boolean): Form {
  const [beforeSlash, ...pieces] = splitAtSlashes(parts);
  if (beforeSlash?.length) throw declarationError(`${pattern} needs a slash after its first group`);
  const endsInSlash = pieces.at(-1)?.length === 0 && pieces.length > 1;
  if (pieces.at(-1)?.length === 0) pieces.pop();
  if (pieces.some((piece) => piece.length === 0)) {
    throw declarationError(`${pattern} can have an empty segment; drop the second slash, or write {/:name}`);
  }

  const rank = pieces.map(weightOf);
  if (omitsWildcard) rank.push(OMITTED_WILDCARD);
  const wildcardAt = pieces.findIndex(hasWildcard);
  if (wildcardAt !== -1) {
    const rest = pieces.splice(wildcardAt).flatMap((piece): Part[] => [{ type: 'text', value: '/' }, ...piece]);
    pieces.push(rest.slice(1));
  }
  const segments = pieces.map((piece) => segmentOf(piece, pattern, isPrefix));
  const written = segments.map(({ text }) => text).join('/');
  const spelling = `${written}${endsInSlash ? '/' : ''}${omitsWildcard ? ' {*}' : ''}`;
  return { segments, rank, endsInSlash, shape: written.toLowerCase(), spelling };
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
