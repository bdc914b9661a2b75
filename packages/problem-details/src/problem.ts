// Decides what a client may see of an error, and writes that as JSON.

import { STATUS_CODES } from 'node:http';
import { unwrapCollection } from '@restwell/internal/text-formats/stringify-json';
import { isPlainObject } from '@restwell/internal/values';
import { asFields, type Fields, fromBoom, fromMulter, isErrorStatus, isUpstreamError } from './third-party-errors.ts';

/** An RFC 9457 problem document, as `problemDetails` writes it. An error's `problem` may add members. */
export interface Problem {
  /** `about:blank`, unless the error's `problem` has a type. `code` tells the problems of one status apart. */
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
  /** The error's `errors`, in whatever shape it has them. A 5xx has none. */
  errors?: unknown;
  /** For `errorFormat.body`: the entries of `errors`, typed, if they are validation issues. This member is never sent. */
  readonly issues?: readonly ValidationIssue[];
}

/** One invalid value, as the router lists it in an `input.invalid` error. */
interface ValidationIssue {
  readonly in: 'path' | 'query' | 'header' | 'body';
  /** The name of the parameter or field. Nested keys are joined by dots, and the whole body is `''`. */
  readonly name: string;
  /** What is wrong with the value. */
  readonly detail: string;
}

/** The parts of an error that a client may see. */
export interface PublicError {
  readonly problem: Problem;
  readonly headers?: Fields;
  /** The error's `problem`, which has yet to be validated. */
  readonly members?: unknown;
}

const findStatus = (error: Fields): number | undefined => [error.status, error.statusCode].find(isErrorStatus);

export const reasonPhrase = (status: number): string =>
  STATUS_CODES[status] ?? (status < 500 ? 'Client Error' : 'Server Error');

/** A problem that tells nothing but its status. */
export const bareProblem = (status: number): Problem => ({ type: 'about:blank', title: reasonPhrase(status), status });

export function toPublicError(thrown: unknown, invalidStatus: number): PublicError {
  const fields = asFields(thrown);
  const error = fromBoom(fields) ?? (findStatus(fields) ? fields : (fromMulter(fields) ?? fields));
  const status = findStatus(error);
  if (status === undefined || isUpstreamError(error, status)) return { problem: bareProblem(500) };

  const problem = bareProblem(status === 400 && error.type === 'input.invalid' ? invalidStatus : status);
  const exposed = status < 500 && error.expose !== false;
  if (exposed && typeof error.message === 'string' && error.message !== '') problem.detail = error.message;
  if (typeof error.type === 'string') problem.code = error.type;
  if (exposed && error.errors !== undefined) problem.errors = error.errors;
  const headers = typeof error.headers === 'object' ? { ...error.headers } : {};
  return { problem, headers, members: exposed ? error.problem : undefined };
}

const STRING_MEMBERS = ['type', 'title', 'detail', 'instance'];

/** Adds the members of an error's `problem`. Throws if one does not have the type that RFC 9457 gives it. */
export function withMembers(problem: Problem, members: unknown): Problem {
  // An instance of a class may hold secrets.
  if (!isPlainObject(members)) return problem;
  // Functions are left out, because a `toJSON` would replace the whole document.
  const entries = Object.entries(members).filter(([, value]) => value !== undefined && typeof value !== 'function');
  for (const [name, value] of entries) {
    if (STRING_MEMBERS.includes(name) && typeof value !== 'string' && !(value instanceof URL)) {
      throw new TypeError(`problemDetails: the "${name}" of an error's problem must be a string`);
    }
  }
  return { ...problem, ...Object.fromEntries(entries), status: problem.status };
}

/** Like `JSON.stringify`, but writes a bigint as a string, a `Map` as an object and a `Set` as an array. */
export function toJson(body: unknown): string {
  return JSON.stringify(body, (_key, value: unknown) => {
    if (typeof value === 'bigint') return String(value);
    // No other iterable is unwrapped: a `Headers` among the `errors` could show another server's cookies.
    return /^\[object (?:Map|Set)\]$/.test(Object.prototype.toString.call(value)) ? unwrapCollection(value) : value;
  });
}

/** Reads a problem document back for `errorFormat.body`, which may then change its copy freely. */
export function parseProblem(json: string): Problem {
  const problem: Problem = JSON.parse(json);
  const { errors } = problem;
  if ('issues' in problem || !Array.isArray(errors) || !errors.every(isValidationIssue)) return problem;
  // It is not enumerable, so that a format that spreads the problem does not send the list twice.
  return Object.defineProperty(problem, 'issues', { value: errors });
}

function isValidationIssue(entry: unknown): boolean {
  const { in: location, name, detail } = asFields(entry);
  return [location, name, detail].every((field) => typeof field === 'string');
}
