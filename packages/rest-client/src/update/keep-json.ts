import { stringifyJson } from '@restwell/internal/text-formats';
import { readJson } from '../response-body.ts';
import { exactly, isNumber, isRounded, type JsonNode, tokensOf, treeOf } from './json-source.ts';
import { type Refuse, refuseDifference } from './loss.ts';

/** Stands around a number that was not in its place before. JSON cannot hold this character. */
const NEW = '\0';

/** How a value is written when it has been read and not changed. */
const asRead = (source: string): string => stringifyJson(readJson(source));
const nameOf = ({ key = '""' }: JsonNode): string => JSON.parse(key);

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Refuses numbers that differ in the text, and not once they have been read. */
function refuseTwins(numbers: readonly string[], refuse: Refuse): void {
  for (const alike of groupBy(numbers, Number).values()) {
    const rounded = alike.find(isRounded);
    const twin = rounded && alike.find((each) => exactly(each) !== exactly(rounded));
    if (twin) refuse(`JavaScript cannot tell ${rounded} from ${twin}, so either may end up in the other's place`);
  }
}

/** An item is the one that had its value, wherever that stood. Those that changed are paired in their order. */
function mergeItems(old: JsonNode | undefined, next: JsonNode, refuse: Refuse): string[] {
  refuseTwins(tokensOf(old?.source ?? '').filter(isNumber), refuse);
  const lastFirst = [...(old?.children ?? [])].reverse();
  const byValue = groupBy(lastFirst, ({ source }) => asRead(source));
  const same = next.children.map(({ source }) => byValue.get(source)?.pop());
  const taken = new Set(same);
  const others = lastFirst.filter((item) => !taken.has(item));
  return next.children.map((item, index) => same[index]?.source ?? merge(others.pop(), item, refuse));
}

function mergeMembers(old: JsonNode | undefined, next: JsonNode, refuse: Refuse): string[] {
  const before = groupBy(old?.children ?? [], nameOf);
  for (const [name, members] of before) if (members.length > 1) refuse(`an object has the key "${name}" twice`);
  const after = groupBy(next.children, nameOf);
  // JavaScript sorts keys that are whole numbers to the front. Any other new order is the caller's.
  const wasSorted = [...before.keys()].some((name) => /^\d+$/.test(name));
  const names = new Set([...(wasSorted ? before.keys() : []), ...after.keys()]);
  return [...names]
    .flatMap((name) => after.get(name) ?? [])
    .map((member) => `${member.key}:${merge(before.get(nameOf(member))?.[0], member, refuse)}`);
}

function merge(old: JsonNode | undefined, next: JsonNode, refuse: Refuse): string {
  if (old && asRead(old.source) === next.source) return old.source;
  const [opener] = next.source;
  const counterpart = old?.source[0] === opener ? old : undefined;
  if (opener === '[') return `[${mergeItems(counterpart, next, refuse).join()}]`;
  if (opener === '{') return `{${mergeMembers(counterpart, next, refuse).join()}}`;
  return isNumber(next.source) ? NEW + next.source + NEW : next.source;
}

/** The `written` JSON, with every value that is still the `original`'s in the original's spelling and order. */
export function keepJson(original: string, written: string, refuse: Refuse): string {
  const parts = merge(treeOf(original), treeOf(written), refuse).split(NEW);
  const isNew = (index: number): boolean => index % 2 === 1;

  // A rounded number that has left its place and appears in another was moved, and takes its digits along.
  const gone = groupBy(tokensOf(original).filter(isRounded), String);
  for (const token of tokensOf(parts.filter((_part, index) => !isNew(index)).join(' '))) gone.get(token)?.pop();
  const moved = groupBy([...gone.values()].flat(), (source) => asRead(source));
  return parts
    .map((part, index) => {
      const sources = (isNew(index) && moved.get(part)) || [];
      refuseTwins(sources, refuse);
      return sources[0] ?? part;
    })
    .join('');
}

/** For a converter, whose values are its own: refuses unless it gives back each name, value and their order. */
export function checkJson(original: string, roundTrip: string, refuse: Refuse): void {
  const [before, after] = [tokensOf(original), tokensOf(roundTrip)];
  const meaningOf = (token = ''): string =>
    isNumber(token) ? exactly(token) : token[0] === '"' ? `"${JSON.parse(token)}` : token;
  const respelled = after.map((token, at) => (meaningOf(token) === meaningOf(before[at]) ? (before[at] ?? '') : token));
  refuseDifference(before, respelled, refuse);
}
