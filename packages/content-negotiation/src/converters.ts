import type { Converter } from '@restwell/internal/media-types';
import { stringifyJson } from '@restwell/internal/text-formats';

/** Writes strings as `text/plain`, or as the `text/*` type that the response already has. */
export function textConverter(): Converter {
  return {
    mediaTypes: ['text/plain', 'text/*'],
    canWrite: (value) => typeof value === 'string',
    write: (value) => String(value),
  };
}

/** Writes any value as JSON, a bigint as its digits. */
export function jsonConverter(): Converter {
  return { mediaTypes: ['application/json'], write: (value) => stringifyJson(value) };
}
