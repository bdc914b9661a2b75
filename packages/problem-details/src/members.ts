import type { Problem } from './problem.ts';

const TEXTS = ['type', 'title', 'detail', 'instance'];

/** Also one from another realm, as under Jest. An instance of a class may hold more than its author meant to show. */
function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A problem with the members of an error's `problem`. Throws where one has not the type that RFC 9457 gives it. */
export function withMembers(problem: Problem, members: unknown): Problem {
  if (!isPlainObject(members)) return problem;
  // A `toJSON` would replace the whole document.
  const given = Object.entries(members).filter(([, value]) => value !== undefined && typeof value !== 'function');
  for (const [name, value] of given) {
    if (TEXTS.includes(name) && typeof value !== 'string' && !(value instanceof URL)) {
      throw new TypeError(`problemDetails: the "${name}" of an error's problem must be a string`);
    }
  }
  return { ...problem, ...Object.fromEntries(given), status: problem.status };
}
