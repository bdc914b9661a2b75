// What `hiddenMethod` and `hiddenHeader` share: finding a form's hidden fields, and rejecting those of another site.
import { AsyncResource } from 'node:async_hooks';
import type { NextFunction, Request } from 'express';
import createError from 'http-errors';
import { getContentEncoding, hasBody, isAborted, isBodyRead } from '../hosts/request.ts';
import { getBufferedBody, peek, shouldWaitForBody } from '../hosts/unread-body.ts';
import { type MediaType, parseMediaType } from '../media-types/media-type.ts';
import { type ByteLimit, listOf, type Rule, toBytes } from '../options.ts';
import { abortedError } from '../request-body/errors.ts';
import { FORM_TYPE, spellingsOf } from '../text-formats/urlencoded.ts';
import {
  type Decode,
  FieldSearch,
  findAsciiValues,
  multipartScanner,
  type Scan,
  urlencodedScanner,
} from './scanners.ts';

/** The first value of each field, in the order of the names that were asked for. */
export type FieldValues = readonly (string | undefined)[];

/** Applies the values to the request, or returns the error to pass to `next`. */
type ApplyValues = (req: Request, values: FieldValues, names: readonly string[]) => Error | undefined;

type FindFields = (req: Request, names: readonly string[], next: NextFunction) => void;

/** RFC 2046 allows 70 characters. The bound keeps the search linear. */
const MAX_BOUNDARY_LENGTH = 256;

/**
 * Returns a function that looks for some of these fields in an urlencoded or multipart body, whether a parser has read
 * the body or not. It gives the values to `apply`, and then calls `next`.
 */
export function fieldFinder(
  fields: readonly string[],
  limit: ByteLimit | undefined,
  apply: ApplyValues,
  decode: Decode = String,
): FindFields {
  const anyField = spellingsOf(fields);
  const maxBytes = toBytes(limit);

  function decodeAndApply(req: Request, search: FieldSearch): unknown {
    try {
      return apply(req, search.values(decode), search.names);
    } catch (error) {
      return error;
    }
  }

  function searchBytes(req: Request, body: Buffer, type: MediaType, names: readonly string[]): unknown {
    if (type.essence === FORM_TYPE) {
      const text = body.toString('latin1');
      // Most forms have none of the fields, and are not worth splitting.
      if (!anyField.test(text)) return undefined;
      const values = findAsciiValues(text, names);
      if (values) return apply(req, values, names);
    }
    const search = new FieldSearch(names, type.parameters.get('charset'));
    createScanner(type, search)(body, true);
    return decodeAndApply(req, search);
  }

  function searchUnread(req: Request, type: MediaType, names: readonly string[], next: NextFunction): void {
    const body = getBufferedBody(req);
    if (isAborted(req)) next(abortedError());
    else if (body && body.length <= maxBytes) next(searchBytes(req, body, type, names));
    else searchStream(req, type, names, next);
  }

  function searchStream(req: Request, type: MediaType, names: readonly string[], next: NextFunction): void {
    const search = new FieldSearch(names, type.parameters.get('charset'));
    const scan = createScanner(type, search);
    const inspect = (bytes: Buffer, ended: boolean): boolean => {
      scan(bytes, ended);
      return search.isDone();
    };
    // Packets arrive in the connection's async context. `AsyncResource.bind` would do, but is slow on Node 20.
    const context = new AsyncResource('restwell.peek');
    peek(req, maxBytes, inspect, (isCutOff) => {
      context.runInAsyncScope(next, undefined, isCutOff ? abortedError() : decodeAndApply(req, search));
    });
  }

  return function findFields(req, names, next) {
    const header = req.headers['content-type'];
    const type = header === undefined ? undefined : parseMediaType(header);
    if (type === undefined || !isForm(type) || !hasBody(req)) return next();

    if (isBodyRead(req)) {
      const isRaw = typeof req.body === 'string' || Buffer.isBuffer(req.body);
      if (isRaw) next(searchBytes(req, Buffer.from(req.body), type, names));
      else next(apply(req, getParsedValues(Object(req.body), names), names));
    } else if (getContentEncoding(req) !== undefined) next();
    else if (shouldWaitForBody(req)) process.nextTick(searchUnread, req, type, names, next);
    else searchUnread(req, type, names, next);
  };
}

function isForm({ essence, parameters }: MediaType): boolean {
  if (essence !== 'multipart/form-data') return essence === FORM_TYPE;
  const length = parameters.get('boundary')?.length ?? 0;
  return length > 0 && length <= MAX_BOUNDARY_LENGTH;
}

function createScanner({ essence, parameters }: MediaType, search: FieldSearch): Scan {
  return essence === FORM_TYPE ? urlencodedScanner(search) : multipartScanner(parameters.get('boundary') ?? '', search);
}

function getParsedValues(body: Record<string, unknown>, names: readonly string[]): FieldValues {
  return names.map((name) => {
    const value = Object.hasOwn(body, name) ? body[name] : undefined;
    const first: unknown = Array.isArray(value) ? value[0] : value;
    return typeof first === 'string' ? first : undefined;
  });
}

/** The rule for the option `trustedOrigins`. */
export const origins: Rule = listOf({ expected: "an origin such as 'https://app.example'", test: isOrigin });

function isOrigin(value: unknown): boolean {
  if (typeof value !== 'string' || value.includes('*') || !URL.canParse(value)) return false;
  const { href, origin } = new URL(value);
  return href === `${origin}/`;
}

/**
 * Returns a function that gives a 403 error for a request from another site, and otherwise `undefined`. A form needs no
 * CORS preflight, so without this any page could send the methods and headers that a preflight protects.
 */
export function crossSiteGuard(
  trustedOrigins: readonly string[] = [],
): (req: Request, source: string) => Error | undefined {
  const trusted = new Set<string | undefined>(trustedOrigins.map((origin) => new URL(origin).origin));
  return ({ headers }, source) => {
    if (headers['sec-fetch-site'] !== 'cross-site' || trusted.has(headers.origin)) return undefined;
    const message = `A request from another site may not use ${source}. Send it from this site, or from a trusted origin.`;
    return createError(403, message, { type: 'origin.not.trusted' });
  };
}
