import type { Method } from './document.ts';
import { type Group, memberOf, type Route } from './route.ts';
import { type Template, templatesOf } from './templates.ts';

/** A route at one template of its pattern. */
interface Placed {
  readonly route: Route;
  readonly method: string;
  readonly template: Template;
}

/** OpenAPI 3.1 has no place for any other. */
const METHODS: readonly Method[] = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options', 'trace'];
/** Clients know that HEAD and OPTIONS work without being told. */
const FOR_ALL: readonly Method[] = ['get', 'post', 'put', 'patch', 'delete'];

/** The routes of each operation. Those at one shape of path go by the variables' names of the first. */
export function groupsOf(routes: readonly Route[], prefix: string): Group[] {
  const byShape = new Map<string, [Placed, ...Placed[]]>();
  for (const route of routes) {
    const method = route.method.toLowerCase();
    if (method !== 'all' && !METHODS.includes(method as Method)) continue;
    for (const template of templatesOf(route.path === '/' ? prefix : prefix + route.path)) {
      const placed = { route, method, template };
      const others = byShape.get(template.shape);
      if (others) others.push(placed);
      else byShape.set(template.shape, [placed]);
    }
  }
  return [...byShape.values()].flatMap((all) =>
    METHODS.flatMap((method) => {
      const members = serving(all, method).map(({ route, template }) => memberOf(route, method, template));
      return members.length > 0 ? { method, template: all[0].template, members } : [];
    }),
  );
}

/** The routes that serve a method: its own, and each `all` that none of them hides. */
function serving(all: readonly Placed[], method: Method): Placed[] {
  const own = all.filter((each) => each.method === method);
  if (!FOR_ALL.includes(method)) return own;
  const taken = own.map(choiceOf);
  return [...own, ...all.filter((each) => each.method === 'all' && !taken.includes(choiceOf(each)))];
}

function choiceOf({ route: { mapping } }: Placed): string {
  return JSON.stringify([mapping.when, mapping.consumes, mapping.produces]);
}
