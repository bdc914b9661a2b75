import type { Rule } from '../options.ts';
import { covers, parseMediaType } from './media-type.ts';

/** Reads or writes values in some media types. The server and the client take the same converters. */
export interface Converter {
  /** The types that it handles, the preferred first. */
  mediaTypes: readonly string[];
  /** Whether it can write this value. Default: any value, in its own types. */
  canWrite?(value: unknown, type: string): boolean;
  /** Returns the body. A string is sent in UTF-8. `context` is passed if the server negotiates a language. */
  write?(value: unknown, type: string, context?: { readonly language?: string | undefined }): string | Uint8Array;
  /** Whether it can read this type. Default: its own types. */
  canRead?(type: string): boolean;
  /** Parses a body. `type` includes its parameters. On the server, an error that it throws becomes a 400. */
  read?(body: Uint8Array, type: string): unknown;
}

export const aConverter: Rule = {
  expected: 'a converter with mediaTypes, and write or read',
  test(value) {
    const { mediaTypes, write, read } = Object(value) as Partial<Converter>;
    const hasTypes = Array.isArray(mediaTypes) && mediaTypes.every((type) => /^[^\s/]+\/[^\s/]/.test(type));
    return hasTypes && (typeof write === 'function' || typeof read === 'function');
  },
};

/** Whether one of the converter's media types includes this type. */
export function handles({ mediaTypes }: Converter, type: string): boolean {
  const wanted = parseMediaType(type);
  return mediaTypes.some((own) => {
    const range = parseMediaType(own);
    return range !== undefined && wanted !== undefined && covers(range, wanted);
  });
}

/** The first converter that reads this type. */
export function findReader(converters: readonly Converter[], type: string): Converter | undefined {
  return converters.find((converter) => converter.read && (converter.canRead?.(type) ?? handles(converter, type)));
}

/** Whether a converter that writes this type can write this value. */
export function canWrite(converter: Converter, value: unknown, type: string): boolean {
  return converter.canWrite === undefined || converter.canWrite(value, type);
}
