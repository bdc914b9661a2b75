// What a route demands of a request beyond its path and method: the route options `when` and `consumes`.

import { hasBody } from '@restwell/internal/hosts/request';
import { covers, type MediaType, parseMediaType } from '@restwell/internal/media-types/media-type';
import type { Request } from 'express';
import type { When } from '../declaring/route-options.ts';
import { formValue, headerValue } from '../input/input.ts';
import { queryValue } from '../input/query.ts';

/** One entry of `when`. */
export interface Condition {
  /** Completes the sentence "This request needs …". Equal conditions have equal descriptions. */
  readonly description: string;
  /** Whether it asks for a certain value, and not only for presence or absence. */
  readonly needsValue: boolean;
  holds(req: Request): boolean;
}

const SOURCES = [
  ['query', 'query parameter', queryValue],
  ['form', 'form field', formValue],
  ['headers', 'header', headerValue],
] as const;

/** The conditions are sorted, so that the order in which they were written makes no difference. */
export function compileConditions(when: When = {}): Condition[] {
  const conditions = SOURCES.flatMap(([source, noun, read]) =>
    Object.entries(when[source] ?? {}).map(([declared, expected]) => {
      const name = source === 'headers' ? declared.toLowerCase() : declared;
      const needsValue = typeof expected === 'string';
      const subject = `${expected === false ? 'no' : 'the'} ${noun} ${JSON.stringify(name)}`;
      return {
        description: needsValue ? `${subject} set to ${JSON.stringify(expected)}` : subject,
        needsValue,
        holds: (req: Request) => isExpected(read(req, name), expected),
      };
    }),
  );
  return conditions.sort((a, b) => (a.description < b.description ? -1 : 1));
}

export function describeConditions(conditions: readonly Condition[]): string {
  return conditions.map(({ description }) => description).join(' and ');
}

function isExpected(value: unknown, expected: string | boolean): boolean {
  if (typeof expected === 'boolean') return (value !== undefined) === expected;
  return Array.isArray(value) ? value.includes(expected) : value === expected;
}

// The lowest results of `scoreConsumes`.
export const UNSUPPORTED_TYPE = -1;
const NO_BODY = 0;
const NO_CONSUMES = 1;
/** The step between two kinds of media range. It leaves room to count their parameters. */
const RANGE_STEP = 1000;

/** How well a route's `consumes` fits the request's `Content-Type`. A more specific range scores higher. */
export function scoreConsumes(consumes: readonly MediaType[], req: Request): number {
  if (consumes.length === 0) return NO_CONSUMES;
  // RFC 9110, section 8.3: a body without a type may be treated as bytes.
  const sent = parseMediaType(req.headers['content-type'] ?? (hasBody(req) ? 'application/octet-stream' : ''));
  let score = hasBody(req) ? UNSUPPORTED_TYPE : NO_BODY;
  if (!sent) return score;
  for (const range of consumes) if (covers(range, sent)) score = Math.max(score, scoreRange(range, sent));
  return score;
}

function scoreRange({ type, subtype, parameters }: MediaType, sent: MediaType): number {
  let score = RANGE_STEP * (1 + Number(type !== '*') + Number(subtype !== '*') + 2 * Number(subtype[0] !== '*'));
  for (const name of parameters.keys()) score += sent.parameters.has(name) ? 1 : -1;
  return score;
}

/** A string that is equal for two spellings of one media type. */
export function mediaTypeKey({ essence, parameters }: MediaType): string {
  return [essence, ...[...parameters].map((pair) => pair.join('=').toLowerCase()).sort()].join(';');
}
