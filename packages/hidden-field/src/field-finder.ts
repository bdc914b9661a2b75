import { AsyncResource } from 'node:async_hooks';
import { type MediaType, parseMediaType } from '@restwell/media-types';
import { type ByteLimit, toBytes } from '@restwell/option-checks';
import { abortedError, contentCoding, hasBody, wasRead } from '@restwell/request-state';
import { FORM_TYPE } from '@restwell/urlencoded';
import type { NextFunction, Request } from 'express';
import { type Decode, FieldSearch } from './field-search.ts';
import { peek } from './peek.ts';
import { formScanner, type Scan } from './scan-form.ts';
import { multipartScanner } from './scan-multipart.ts';

/** The first value of each field, in the order of the names that were asked for. */
export type FieldValues = readonly (string | undefined)[];

/** Acts on the values, and returns the error that they deserve, if any. */
type Use = (req: Request, values: FieldValues, names: readonly string[]) => Error | undefined;

type FindFields = (req: Request, names: readonly string[], next: NextFunction) => void;

/** RFC 2046 allows 70. The bound keeps the search linear. */
const MAX_BOUNDARY = 256;

/**
 * Returns a function that finds fields in an urlencoded or multipart body, before or after its parser. It gives the
 * values to `use`, unless the request has no such body, and then calls `next`.
 */
export function fieldFinder(limit: ByteLimit | undefined, use: Use, decode: Decode = String): FindFields {
  const maxBytes = toBytes(limit);

  function conclude(req: Request, search: FieldSearch, names: readonly string[]): unknown {
    try {
      return use(req, search.values(decode), names);
    } catch (error) {
      return error;
    }
  }

  return function findFields(req, names, next) {
    const header = req.headers['content-type'];
    const type = header === undefined ? undefined : parseMediaType(header);
    if (type === undefined || !isForm(type) || !hasBody(req)) return next();

    const parsed = wasRead(req);
    const raw = parsed && (typeof req.body === 'string' || Buffer.isBuffer(req.body));
    if (parsed && !raw) return next(use(req, names.map(firstValueIn, Object(req.body)), names));

    const search = new FieldSearch(names, type.parameters.get('charset'));
    const scan: Scan =
      type.essence === FORM_TYPE
        ? formScanner(search)
        : multipartScanner(type.parameters.get('boundary') ?? '', search);
    if (raw) {
      scan(Buffer.from(req.body), true);
      return next(conclude(req, search, names));
    }
    if (contentCoding(req) !== undefined) return next();
    if (req.destroyed) return next(abortedError());

    // Packets arrive in the connection's async context. `AsyncResource.bind` would do, but is slow on Node 20.
    const context = new AsyncResource('restwell.peek');
    const look = (bytes: Buffer, ended: boolean): boolean => {
      scan(bytes, ended);
      return search.isSettled();
    };
    peek(req, maxBytes, look, (error) =>
      context.runInAsyncScope(next, undefined, error ?? conclude(req, search, names)),
    );
  };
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
