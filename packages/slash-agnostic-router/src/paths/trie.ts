import { type ComplexSegment, type Segment, subjectOf } from './segment.ts';

/** Patterns by their segments, in any letter case. */
export interface Trie<Value> {
  /** What was declared for the pattern that ends here. */
  readonly values: Value[];
  literals: Map<string, Trie<Value>> | undefined;
  variable: Trie<Value> | undefined;
  complex: Map<string, { readonly segment: ComplexSegment; readonly node: Trie<Value> }> | undefined;
}

const NONE: readonly never[] = [];
const KELVIN_SIGN = '\u212a';

export function emptyTrie<Value>(): Trie<Value> {
  return { values: [], literals: undefined, variable: undefined, complex: undefined };
}

/** The list of values for a pattern, for the caller to add to. */
export function valuesAt<Value>(root: Trie<Value>, segments: readonly Segment[]): Value[] {
  return segments.reduce(childFor, root).values;
}

function childFor<Value>(parent: Trie<Value>, segment: Segment): Trie<Value> {
  const key = segment.text.toLowerCase();
  if (segment.kind === 'variable') {
    parent.variable ??= emptyTrie();
    return parent.variable;
  }
  if (segment.kind === 'literal') {
    parent.literals ??= new Map();
    const node = parent.literals.get(key) ?? emptyTrie();
    parent.literals.set(key, node);
    return node;
  }
  parent.complex ??= new Map();
  const branch = parent.complex.get(key) ?? { segment, node: emptyTrie() };
  parent.complex.set(key, branch);
  return branch.node;
}

/**
 * The values of every pattern that matches the path or, with `prefixes`, a beginning of it. No node is visited twice,
 * and the depth is that of the patterns, however long the path. A single match allocates nothing.
 */
export function lookUp<Value>(node: Trie<Value>, sent: readonly string[], prefixes: boolean, at = 0): readonly Value[] {
  if (at === sent.length) return node.values;
  let found: readonly Value[] = prefixes ? node.values : NONE;
  const literal = node.literals && literalChild(node.literals, sent[at] as string);
  if (literal) found = both(found, lookUp(literal, sent, prefixes, at + 1));
  if (node.variable) found = both(found, lookUp(node.variable, sent, prefixes, at + 1));
  if (!node.complex) return found;
  for (const { segment, node: child } of node.complex.values()) {
    if (!segment.anyCase.test(subjectOf(segment, sent, at))) continue;
    found = both(found, segment.kind === 'rest' ? child.values : lookUp(child, sent, prefixes, at + 1));
  }
  return found;
}

function literalChild<Node>(literals: ReadonlyMap<string, Node>, segment: string): Node | undefined {
  // The Kelvin sign's lower case is "k", but Express does not take it for one, so it would pass a guard.
  return literals.get(segment) ?? (segment.includes(KELVIN_SIGN) ? undefined : literals.get(segment.toLowerCase()));
}

function both<Value>(first: readonly Value[], second: readonly Value[]): readonly Value[] {
  if (first.length === 0) return second;
  return second.length === 0 ? first : first.concat(second);
}
