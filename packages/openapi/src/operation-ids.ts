import type { Group } from './route.ts';

/** A unique id for each operation. Declared ids are given out first, so that no other takes one away. */
export function operationIdsOf(groups: readonly Group[]): Map<Group, string> {
  const ids = new Map<Group, string>();
  const taken = new Set<string>();
  function give(group: Group, id: string): void {
    ids.set(group, id);
    taken.add(id);
  }

  for (const group of groups) {
    const id = declaredId(group);
    if (id !== undefined && !taken.has(id)) give(group, id);
  }
  for (const group of groups.filter((each) => !ids.has(each))) {
    const wanted = declaredId(group) ?? madeId(group);
    let id = wanted;
    for (let n = 2; taken.has(id); n++) id = `${wanted}${n}`;
    give(group, id);
  }
  return ids;
}

const declaredId = ({ members }: Group): string | undefined =>
  members.find(({ mapping }) => mapping.operationId)?.mapping.operationId;

/** `GET /books/{id}` gives `getBooksById`. It keeps to ASCII, as generators make function names of it. */
function madeId({ method, template }: Group): string {
  const text = decode(template.path.replaceAll('{', ' by '))
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '');
  const words = text.match(/[a-z\d]+/gi) ?? ['root'];
  return method + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
