// Keeps the source text of every JSON value that an update did not change, such as the digits of `1.10`.
import { stringifyJson } from '@restwell/internal/text-formats/stringify-json';
import { readJson } from '../response.ts';
import { assertSameParts, type RejectUpdate } from './round-trip.ts';

/** A JSON value with its source text. */
interface JsonNode {
  source: string;
  /** Its key in the parent object, with the quotes. */
  key?: string | undefined;
  children: JsonNode[];
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s,:"[\]{}]+|[[\]{}]/g;

const isNumber = (token: string): boolean => /^[-\d]/.test(token);

/** Splits valid JSON into its strings, numbers, literals and brackets. */
const tokenize = (json: string): string[] => json.match(TOKEN) ?? [];

/** Gives equal numbers the same text, such as `1.50` and `15e-1`, without rounding them. */
function normalizeNumber(number: string): string {
  const [, sign, whole, fraction = '', exponent = 0] = /^(-?)(\d+)\.?(\d*)(?:e(.+))?$/i.exec(number) ?? [];
  const digits = `${whole}${fraction}`.replace(/^0+/, '');
  const significant = digits.replace(/(?<!0)0+$/, '');
  return significant ? `${sign}${significant}e${Number(exponent) + digits.length - fraction.length}` : '0';
}

/** Whether parsing rounds this token. It never rounds an integer, which becomes a bigint if it must. */
const isRounded = (token: string): boolean =>
  isNumber(token) && /[.e]/i.test(token) && normalizeNumber(token) !== normalizeNumber(String(Number(token)));

function parseTree(json: string): JsonNode {
  const tokens = json.matchAll(TOKEN);
  const take = (): RegExpExecArray => tokens.next().value as RegExpExecArray;

  function nodeAt({ 0: first, index }: RegExpExecArray, key?: string): JsonNode {
    const children: JsonNode[] = [];
    if (first !== '{' && first !== '[') return { source: first, key, children };
    let token = take();
    for (; token[0] !== '}' && token[0] !== ']'; token = take()) {
      children.push(first === '{' ? nodeAt(take(), token[0]) : nodeAt(token));
    }
    return { source: json.slice(index, token.index + 1), key, children };
  }
  return nodeAt(take());
}

/** Marks both ends of a number that is new in its place. JSON cannot hold this character. */
const NEW = '\0';

/** The text that a value gets when it is parsed and serialized again, unchanged. */
const reserialize = (source: string): string => stringifyJson(readJson(source));
const nameOf = ({ key = '""' }: JsonNode): string => JSON.parse(key);

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Rejects different numbers that parse to the same value, since it is not known which of them was kept. */
function rejectAmbiguousNumbers(numbers: readonly string[], reject: RejectUpdate): void {
  for (const alike of groupBy(numbers, Number).values()) {
    const rounded = alike.find(isRounded);
    const other = rounded && alike.find((each) => normalizeNumber(each) !== normalizeNumber(rounded));
    if (other) reject(`JavaScript cannot tell ${rounded} from ${other}, so either may end up in the other's place`);
  }
}

/** Pairs each array item with an old item of equal value, at any index. The changed items are paired in order. */
function mergeItems(old: JsonNode | undefined, next: JsonNode, reject: RejectUpdate): string[] {
  rejectAmbiguousNumbers(tokenize(old?.source ?? '').filter(isNumber), reject);
  const lastFirst = [...(old?.children ?? [])].reverse();
  const byValue = groupBy(lastFirst, ({ source }) => reserialize(source));
  const same = next.children.map(({ source }) => byValue.get(source)?.pop());
  const taken = new Set(same);
  const others = lastFirst.filter((item) => !taken.has(item));
  return next.children.map((item, index) => same[index]?.source ?? merge(others.pop(), item, reject));
}

function mergeMembers(old: JsonNode | undefined, next: JsonNode, reject: RejectUpdate): string[] {
  const before = groupBy(old?.children ?? [], nameOf);
  for (const [name, members] of before) if (members.length > 1) reject(`an object has the key "${name}" twice`);
  const after = groupBy(next.children, nameOf);
  // JavaScript sorts keys that are whole numbers to the front. Any other new order is the caller's.
  const wasSorted = [...before.keys()].some((name) => /^\d+$/.test(name));
  const names = new Set([...(wasSorted ? before.keys() : []), ...after.keys()]);
  return [...names]
    .flatMap((name) => after.get(name) ?? [])
    .map((member) => `${member.key}:${merge(before.get(nameOf(member))?.[0], member, reject)}`);
}

function merge(old: JsonNode | undefined, next: JsonNode, reject: RejectUpdate): string {
  if (old && reserialize(old.source) === next.source) return old.source;
  const [opener] = next.source;
  const counterpart = old?.source[0] === opener ? old : undefined;
  if (opener === '[') return `[${mergeItems(counterpart, next, reject).join()}]`;
  if (opener === '{') return `{${mergeMembers(counterpart, next, reject).join()}}`;
  return isNumber(next.source) ? NEW + next.source + NEW : next.source;
}

/** Returns the `written` JSON, with the `original`'s source text and order for every value that is unchanged. */
export function keepJson(original: string, written: string, reject: RejectUpdate): string {
  const parts = merge(parseTree(original), parseTree(written), reject).split(NEW);
  const isNew = (index: number): boolean => index % 2 === 1;

  // A rounded number that has left its place and appears in another was moved, and takes its digits along.
  const gone = groupBy(tokenize(original).filter(isRounded), String);
  for (const token of tokenize(parts.filter((_part, index) => !isNew(index)).join(' '))) gone.get(token)?.pop();
  const moved = groupBy([...gone.values()].flat(), (source) => reserialize(source));
  return parts
    .map((part, index) => {
      const sources = (isNew(index) && moved.get(part)) || [];
      rejectAmbiguousNumbers(sources, reject);
      return sources[0] ?? part;
    })
    .join('');
}

/** For JSON that a converter reads: rejects the update unless it writes back each key and value, in the same order. */
export function assertJsonKept(original: string, roundTrip: string, reject: RejectUpdate): void {
  const [before, after] = [tokenize(original), tokenize(roundTrip)];
  const normalize = (token = ''): string =>
    isNumber(token) ? normalizeNumber(token) : token[0] === '"' ? `"${JSON.parse(token)}` : token;
  const respelled = after.map((token, at) => (normalize(token) === normalize(before[at]) ? (before[at] ?? '') : token));
  assertSameParts(before, respelled, reject);
}
