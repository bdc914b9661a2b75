import type { Rule } from '@restwell/internal/options';

/** Reads or writes values in some media types. The server and the client take the same converters. */
export interface Converter {
  /** The types that it handles, the preferred first. */
  mediaTypes: readonly string[];
  /** Whether it can write this value. Default: any value, in its own types. */
  canWrite?(value: unknown, type: string): boolean;
  /** Gives the body. A string is sent in UTF-8. `context` is given where the server negotiates a language. */
  write?(value: unknown, type: string, context?: { readonly language?: string | undefined }): string | Uint8Array;
  /** Whether it can read this type. Default: its own types. */
  canRead?(type: string): boolean;
  /** Gives the value of a body. `type` keeps its parameters. On the server, a throw gives 400. */
  read?(body: Uint8Array, type: string): unknown;
}

export const aConverter: Rule = {
  expected: 'a converter with mediaTypes, and write or read',
  test(value) {
    const { mediaTypes, write, read } = Object(value) as Partial<Converter>;
    const named = Array.isArray(mediaTypes) && mediaTypes.every((type) => /^[^\s/]+\/[^\s/]/.test(type));
    return named && (typeof write === 'function' || typeof read === 'function');
  },
};
