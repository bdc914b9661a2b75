import { AsyncResource } from 'node:async_hooks';
import { isAborted, isMock } from '@restwell/internal/hosts';
import { type MediaType, parseMediaType } from '@restwell/internal/media-types';
import { type ByteLimit, toBytes } from '@restwell/internal/options';
import {
  abortedError,
  contentEncoding,
  hasBody,
  isBodyDue,
  isBodyRead,
  wholeBody,
} from '@restwell/internal/request-body';
import { FORM_TYPE, spellingsOf } from '@restwell/internal/text-formats';
import type { NextFunction, Request } from 'express';
import { type Decode, FieldSearch } from './field-search.ts';
import { peek, peekAtMock } from './peek.ts';
import { asciiValues, formScanner, type Scan } from './scan-form.ts';
import { multipartScanner } from './scan-multipart.ts';

/** The first value of each field, in the order of the names that were asked for. */
export type FieldValues = readonly (string | undefined)[];

/** Acts on the values, and returns the error that they deserve, if any. */
type Use = (req: Request, values: FieldValues, names: readonly string[]) => Error | undefined;

type FindFields = (req: Request, names: readonly string[], next: NextFunction) => void;

/** RFC 2046 allows 70. The bound keeps the search linear. */
const MAX_BOUNDARY = 256;

/**
 * Returns a function that looks for some of these fields in an urlencoded or multipart body, before or after its
 * parser. It gives what it finds to `use`, and then calls `next`.
 */
export function fieldFinder(
  fields: readonly string[],
  limit: ByteLimit | undefined,
  use: Use,
  decode: Decode = String,
): FindFields {
  const anyField = spellingsOf(fields);
  const maxBytes = toBytes(limit);

  function conclude(req: Request, search: FieldSearch): unknown {
    try {
      return use(req, search.values(decode), search.names);
    } catch (error) {
      return error;
    }
  }

  function searchWhole(req: Request, body: Buffer, type: MediaType, names: readonly string[]): unknown {
    if (type.essence === FORM_TYPE) {
      const text = body.toString('latin1');
      // Most forms have none of the fields, and are not worth splitting.
      if (!anyField.test(text)) return undefined;
      const values = asciiValues(text, names);
      if (values) return use(req, values, names);
    }
    const search = new FieldSearch(names, type.parameters.get('charset'));
    scannerFor(type, search)(body, true);
    return conclude(req, search);
  }

  function searchUnread(req: Request, type: MediaType, names: readonly string[], next: NextFunction): void {
    const body = wholeBody(req);
    if (isAborted(req)) next(abortedError());
    else if (body && body.length <= maxBytes) next(searchWhole(req, body, type, names));
    else searchArriving(req, type, names, next);
  }

  function searchArriving(req: Request, type: MediaType, names: readonly string[], next: NextFunction): void {
    const search = new FieldSearch(names, type.parameters.get('charset'));
    const scan = scannerFor(type, search);
    const look = (bytes: Buffer, ended: boolean): boolean => {
      scan(bytes, ended);
      return search.isSettled();
    };
    // Packets arrive in the connection's async context. `AsyncResource.bind` would do, but is slow on Node 20.
    const context = new AsyncResource('restwell.peek');
    const peekAt = isMock(req) ? peekAtMock : peek;
    peekAt(req, maxBytes, look, (error) => context.runInAsyncScope(next, undefined, error ?? conclude(req, search)));
  }

  return function findFields(req, names, next) {
    const header = req.headers['content-type'];
    const type = header === undefined ? undefined : parseMediaType(header);
    if (type === undefined || !isForm(type) || !hasBody(req)) return next();

    if (isBodyRead(req)) {
      const isRaw = typeof req.body === 'string' || Buffer.isBuffer(req.body);
      if (isRaw) next(searchWhole(req, Buffer.from(req.body), type, names));
      else next(use(req, names.map(firstValueIn, Object(req.body)), names));
    } else if (contentEncoding(req) !== undefined) next();
    else if (isMock(req)) searchArriving(req, type, names, next);
    else if (isBodyDue(req)) process.nextTick(searchUnread, req, type, names, next);
    else searchUnread(req, type, names, next);
  };
}

function scannerFor({ essence, parameters }: MediaType, search: FieldSearch): Scan {
  return essence === FORM_TYPE ? formScanner(search) : multipartScanner(parameters.get('boundary') ?? '', search);
}

function isForm({ essence, parameters }: MediaType): boolean {
  if (essence !== 'multipart/form-data') return essence === FORM_TYPE;
  const length = parameters.get('boundary')?.length ?? 0;
  return length > 0 && length <= MAX_BOUNDARY;
}

function firstValueIn(this: Record<string, unknown>, name: string): string | undefined {
  const value = Object.hasOwn(this, name) ? this[name] : undefined;
  const first: unknown = Array.isArray(value) ? value[0] : value;
  return typeof first === 'string' ? first : undefined;
}
