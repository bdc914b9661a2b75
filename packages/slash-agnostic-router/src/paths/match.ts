// Finds the patterns that match a request's path.
import { type RegExpSegment, type Segment, textToMatch } from './segment.ts';

/** A request's path within the router. It is still percent-encoded. */
export interface RequestPath {
  readonly text: string;
  readonly segments: readonly string[];
  readonly endsInSlash: boolean;
  /** The app's `case sensitive routing` setting. */
  readonly isCaseSensitive: boolean;
}

/** Splits a path into segments. Returns `undefined` for one that no route may match, such as `*` or `/a//b`. */
export function parseRequestPath(text: string, isCaseSensitive: boolean): RequestPath | undefined {
  if (text[0] !== '/') return undefined;
  const segments: string[] = [];
  let start = 1;
  while (start < text.length) {
    const slash = text.indexOf('/', start);
    if (slash === start) return undefined;
    const end = slash === -1 ? text.length : slash;
    segments.push(text.slice(start, end));
    start = end + 1;
  }
  return { text, segments, endsInSlash: start === text.length && start > 1, isCaseSensitive };
}

/** A tree of patterns, with one level for each segment. It ignores letter case. */
export interface Trie<Value> {
  /** The values of the pattern that ends at this node. */
  readonly values: Value[];
  literals: Map<string, Trie<Value>> | undefined;
  param: Trie<Value> | undefined;
  regExps: Map<string, { readonly segment: RegExpSegment; readonly node: Trie<Value> }> | undefined;
}

const NONE: readonly never[] = [];
const KELVIN_SIGN = '\u212a';

export function createTrie<Value>(): Trie<Value> {
  return { values: [], literals: undefined, param: undefined, regExps: undefined };
}

/** Returns the list of values for a pattern, which the caller may add to. */
export function valuesAt<Value>(root: Trie<Value>, segments: readonly Segment[]): Value[] {
  return segments.reduce(findOrAddChild, root).values;
}

function findOrAddChild<Value>(parent: Trie<Value>, segment: Segment): Trie<Value> {
  const key = segment.text.toLowerCase();
  if (segment.kind === 'param') {
    parent.param ??= createTrie();
    return parent.param;
  }
  if (segment.kind === 'literal') {
    parent.literals ??= new Map();
    const node = parent.literals.get(key) ?? createTrie();
    parent.literals.set(key, node);
    return node;
  }
  parent.regExps ??= new Map();
  const branch = parent.regExps.get(key) ?? { segment, node: createTrie() };
  parent.regExps.set(key, branch);
  return branch.node;
}

/**
 * Returns the values of every pattern that matches a path. No node is visited twice, and the recursion is only as deep
 * as the patterns, however long the path is. A single match allocates nothing.
 */
export function lookUp<Value>(node: Trie<Value>, sent: readonly string[], at = 0): readonly Value[] {
  if (at === sent.length) return node.values;
  const literal = node.literals && findLiteral(node.literals, sent[at] as string);
  let found: readonly Value[] = literal ? lookUp(literal, sent, at + 1) : NONE;
  if (node.param) found = concat(found, lookUp(node.param, sent, at + 1));
  if (!node.regExps) return found;
  for (const { segment, node: child } of node.regExps.values()) {
    if (!segment.anyCase.test(textToMatch(segment, sent, at))) continue;
    found = concat(found, segment.kind === 'wildcard' ? child.values : lookUp(child, sent, at + 1));
  }
  return found;
}

function findLiteral<Node>(literals: ReadonlyMap<string, Node>, segment: string): Node | undefined {
  // The Kelvin sign's lower case is "k". Express does not match it as one, so it would bypass the app's own guards.
  return literals.get(segment) ?? (segment.includes(KELVIN_SIGN) ? undefined : literals.get(segment.toLowerCase()));
}

function concat<Value>(first: readonly Value[], second: readonly Value[]): readonly Value[] {
  if (first.length === 0) return second;
  return second.length === 0 ? first : first.concat(second);
}
