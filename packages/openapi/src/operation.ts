import { listHooks } from '@restwell/internal/route-metadata';
import { tryDecode } from '@restwell/internal/values';
import type { Operation } from './document.ts';
import type { RouteGroup } from './routes.ts';

/** Gives each operation a unique id. Declared ids are assigned first, so that no generated id takes one away. */
export function assignOperationIds(groups: readonly RouteGroup[]): Map<RouteGroup, string> {
  const ids = new Map<RouteGroup, string>();
  const taken = new Set<string>();
  function assign(group: RouteGroup, id: string): void {
    ids.set(group, id);
    taken.add(id);
  }

  for (const group of groups) {
    const id = declaredId(group);
    if (id !== undefined && !taken.has(id)) assign(group, id);
  }
  for (const group of groups.filter((each) => !ids.has(each))) {
    const wanted = declaredId(group) ?? generateId(group);
    let id = wanted;
    for (let n = 2; taken.has(id); n++) id = `${wanted}${n}`;
    assign(group, id);
  }
  return ids;
}

const declaredId = ({ routes }: RouteGroup): string | undefined =>
  routes.find(({ options }) => options.operationId)?.options.operationId;

/** `GET /books/{id}` gives `getBooksById`. The id keeps to ASCII, because generators make a function's name of it. */
function generateId({ method, template }: RouteGroup): string {
  const text = tryDecode(template.path.replaceAll('{', ' by '))
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '');
  const words = text.match(/[a-z\d]+/gi) ?? ['root'];
  return method + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** The summary, description, tags and deprecation of an operation, joined from all its routes. */
export function describeAnnotations({ routes }: RouteGroup): Partial<Operation> {
  const distinct = (name: 'summary' | 'description' | 'tags'): string[] => [
    ...new Set(routes.flatMap(({ options }) => options[name] ?? [])),
  ];
  const summary = distinct('summary').join('; ');
  const description = distinct('description').join('\n\n');
  const tags = distinct('tags');
  return {
    ...(summary !== '' && { summary }),
    ...(description !== '' && { description }),
    ...(tags.length > 0 && { tags }),
    ...(routes.every(({ options }) => options.deprecated) && { deprecated: true }),
  };
}

/** Runs the `openapi` hooks of an operation's routes, each once, and returns the edited operation. */
export function runHooks(operation: Operation, { routes }: RouteGroup): Operation {
  // A hook edits a copy, in which no two media types or statuses share a schema object.
  const edited: Operation = JSON.parse(JSON.stringify(operation));
  const hooks = new Set(routes.flatMap(({ options: { openapi } }) => (openapi ? listHooks(openapi) : [])));
  for (const hook of hooks) hook(edited as never);
  // Until here the list is present even if it is empty, so that a hook can push to it.
  if (edited.parameters?.length === 0) delete edited.parameters;
  return edited;
}
