import { STATUS_CODES } from 'node:http';
import { fromBoom, fromMulter } from './dialects.ts';
import { type Fields, fieldsOf, isErrorStatus } from './fields.ts';
import { isFromUpstream } from './upstream.ts';

/** An RFC 9457 problem document, as `problemDetails` writes it. An error's `problem` may add members. */
export interface Problem {
  /** `about:blank`, unless the error's `problem` has one. `code` tells problems of one status apart. */
  type: string;
  /** The reason phrase of the status, unless the error's `problem` has a title. */
  title: string;
  status: number;
  /** The error's message. A 5xx has none. */
  detail?: string;
  /** A URI for this occurrence, from the error's `problem`. */
  instance?: string;
  /** The error's `type`, such as `entity.too.large`. */
  code?: string;
  /** The error's `errors`, such as one entry for each bad value. A 5xx has none. */
  errors?: unknown;
}

/** What a client may see of an error. */
export interface Described {
  readonly problem: Problem;
  readonly headers?: Fields;
  /** The error's `problem`. */
  readonly members?: unknown;
}

const statusOf = (error: Fields): number | undefined => [error.status, error.statusCode].find(isErrorStatus);

export function describeError(thrown: unknown): Described {
  const given = fieldsOf(thrown);
  const error = fromBoom(given) ?? (statusOf(given) ? given : (fromMulter(given) ?? given));
  const status = statusOf(error);
  if (status === undefined || isFromUpstream(error, status)) return { problem: bareProblem(500) };

  const problem = bareProblem(status);
  const exposed = status < 500 && error.expose !== false;
  if (exposed && typeof error.message === 'string' && error.message !== '') problem.detail = error.message;
  if (typeof error.type === 'string') problem.code = error.type;
  if (exposed && error.errors !== undefined) problem.errors = error.errors;
  const headers = typeof error.headers === 'object' ? { ...error.headers } : {};
  return { problem, headers, members: exposed ? error.problem : undefined };
}

export const reasonOf = (status: number): string =>
  STATUS_CODES[status] ?? (status < 500 ? 'Client Error' : 'Server Error');

export const bareProblem = (status: number): Problem => ({ type: 'about:blank', title: reasonOf(status), status });
