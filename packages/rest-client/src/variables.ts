import { misuse } from './misuse.ts';

type Scalar = string | number | bigint | boolean | Date | null | undefined;

/** The values for an RFC 6570 template. */
export type UriVariables = Readonly<
  Record<string, Scalar | readonly Scalar[] | ReadonlySet<Scalar> | Readonly<Record<string, Scalar>>>
>;

/** One text, or the members of a list, which have no keys, or of a map. */
export type Value = string | (readonly [key: string | undefined, text: string])[];

/** The name of a built-in class, such as `Set`. Unlike `instanceof`, it holds for objects of another realm. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** The text of a primitive, a date, or an object that has a text of its own, as a URL or a database's id has. */
function textOf(value: unknown): string | undefined {
  if (kindOf(value) === 'Date') return (value as Date).toJSON() ?? undefined;
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object') return String(value);
  if (Symbol.iterator in Object(value) || typeof Object(value).toString !== 'function') return undefined;
  const text = String(value);
  return text.startsWith('[object ') ? undefined : text;
}

function membersOf(value: unknown): (readonly [unknown, unknown])[] | undefined {
  const kind = kindOf(value);
  if (kind === 'Array' || kind === 'Set') return Array.from(value as unknown[], (each) => [undefined, each]);
  if (kind === 'Map' || kind === 'URLSearchParams') return [...(value as Map<unknown, unknown>)];
  return kind === 'Object' ? Object.entries(value as object) : undefined;
}

/** A variable as RFC 6570 sees it, for which an empty list is undefined. Throws for one that it has no form for. */
export function variableOf(variables: UriVariables | undefined, name: string): Value | undefined {
  const refuse = (): never => {
    throw misuse(
      `the variable "${name}" must be text, a number, a boolean or a valid date, or a flat list or object of them`,
    );
  };
  const value = Object.hasOwn(Object(variables), name) ? variables?.[name] : undefined;
  if (!isGiven(value)) return undefined;
  const text = textOf(value);
  if (text !== undefined) return text;
  const members = (membersOf(value) ?? refuse())
    .filter(([, each]) => isGiven(each))
    .map(([key, each]) => [key === undefined ? key : String(key), textOf(each) ?? refuse()] as const);
  return members.length > 0 ? members : undefined;
}
