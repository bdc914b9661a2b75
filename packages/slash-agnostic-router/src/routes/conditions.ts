import type { Request } from 'express';
import type { When } from '../declaring/route-options.ts';
import { queryValue } from '../input/query.ts';
import { formValue, headerValue } from '../input/sources.ts';

/** One entry of a mapping's `when`. */
export interface Condition {
  /** Completes "this request needs …". Equal conditions have equal descriptions. */
  readonly description: string;
  readonly needsValue: boolean;
  holds(req: Request): boolean;
}

const SOURCES = [
  ['query', 'query parameter', queryValue],
  ['form', 'form field', formValue],
  ['headers', 'header', headerValue],
] as const;

/** The conditions, in an order that does not depend on how they were written. */
export function conditionsOf(when: When = {}): Condition[] {
  const conditions = SOURCES.flatMap(([source, noun, read]) =>
    Object.entries(when[source] ?? {}).map(([declared, expected]) => {
      const name = source === 'headers' ? declared.toLowerCase() : declared;
      const needsValue = typeof expected === 'string';
      const subject = `${expected === false ? 'no' : 'the'} ${noun} ${JSON.stringify(name)}`;
      return {
        description: needsValue ? `${subject} set to ${JSON.stringify(expected)}` : subject,
        needsValue,
        holds: (req: Request) => meets(read(req, name), expected),
      };
    }),
  );
  return conditions.sort((a, b) => (a.description < b.description ? -1 : 1));
}

export function describe(conditions: readonly Condition[]): string {
  return conditions.map(({ description }) => description).join(' and ');
}

function meets(value: unknown, expected: string | boolean): boolean {
  if (typeof expected === 'boolean') return (value !== undefined) === expected;
  return Array.isArray(value) ? value.includes(expected) : value === expected;
}
