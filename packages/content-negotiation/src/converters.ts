import type { Converter } from '@restwell/internal/media-types/converter';
import { stringifyJson } from '@restwell/internal/text-formats/stringify-json';

/**
 * A converter that writes strings as `text/plain`, or in the `text/*` type that the response already has.
 *
 * @example
 * ```ts
 * import { contentNegotiation, jsonConverter, textConverter } from '@restwell/content-negotiation';
 * import express from 'express';
 *
 * // A string is sent as JSON, unless the client prefers text.
 * express().use(contentNegotiation({ converters: [jsonConverter(), textConverter()] }));
 * ```
 */
export function textConverter(): Converter {
  return {
    mediaTypes: ['text/plain', 'text/*'],
    canWrite: (value) => typeof value === 'string',
    write: (value) => String(value),
  };
}

/**
 * A converter that writes any value as JSON: a bigint as its digits, a `Map` as an object and a `Set` as an array.
 *
 * @example
 * ```ts
 * import { contentNegotiation, jsonConverter } from '@restwell/content-negotiation';
 * import express from 'express';
 *
 * const app = express().use(contentNegotiation({ converters: [jsonConverter()] }));
 * app.get('/order', (_req, res) => res.negotiate({ id: 9007199254740993n }));
 * ```
 */
export function jsonConverter(): Converter {
  return { mediaTypes: ['application/json'], write: (value) => stringifyJson(value) };
}
