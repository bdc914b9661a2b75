import type { Converter } from '@restwell/internal/media-types';
import { isJson, withUtf8 } from '@restwell/internal/media-types';
import { stringifyJson } from '@restwell/internal/text-formats';
import { writerOf } from './converter-choice.ts';
import { misuse } from './misuse.ts';
import { kindOf } from './variables.ts';

/** A body as `fetch` takes it. Without a `type`, `fetch` names that of a form or a Blob itself. */
export interface Encoded {
  content?: RequestInit['body'];
  type?: string | undefined;
}

const isBytes = (body: unknown): boolean => kindOf(body) === 'ArrayBuffer' || ArrayBuffer.isView(body);

/** JSON is UTF-8 by definition, and some servers refuse a charset beside it. */
const typeOfText = (type: string): string => (isJson(type) && !/charset/i.test(type) ? type : withUtf8(type));

/** Why an object is no data. As JSON it would be `{}`, or its private fields. */
function faultOf(body: unknown): string | undefined {
  const kind = kindOf(body);
  const has = (method: string): boolean => typeof Object(body)[method] === 'function';
  if (has('getBoundary')) return 'a form of the package form-data cannot be sent; use the global FormData';
  if (/^(?:FormData|URLSearchParams|Blob|File)$/.test(kind)) return `this ${kind} is a library's; use the global one`;
  if (has('pipe') || has('getReader') || Symbol.asyncIterator in Object(body)) {
    return 'a stream cannot be sent again after a redirect; pass its bytes or a Blob';
  }
  return /^(?:Promise|Request|Response)$/.test(kind) ? `a ${kind} is no body; await its content` : undefined;
}

/**
 * Encodes a body for the Content-Type that was asked for, if any. A string is taken to be in that type already,
 * unless `isValue` says that it was read from it.
 */
export function encodeBody(
  body: unknown,
  type: string | undefined,
  converters: readonly Converter[],
  isValue: boolean,
): Encoded {
  if (body === undefined) return {};
  if (body instanceof FormData || body instanceof URLSearchParams) return { content: body };
  if (body instanceof Blob) return { content: body, type: type ?? (body.type || 'application/octet-stream') };
  if (isBytes(body)) return { content: body as ArrayBuffer, type: type ?? 'application/octet-stream' };
  if (typeof body === 'string' && !isValue) return { content: body, type: typeOfText(type ?? 'text/plain') };
  const fault = faultOf(body);
  if (fault) throw misuse(`${fault}`);
  const chosen = type ?? 'application/json';
  const content = write(body, chosen, converters);
  return { content: content as RequestInit['body'], type: typeof content === 'string' ? typeOfText(chosen) : chosen };
}

function write(value: unknown, type: string, converters: readonly Converter[]): string | Uint8Array | undefined {
  const converter = writerOf(converters, type, value);
  if (converter) return converter.write?.(value, type);
  if (isJson(type)) return stringifyJson(value);
  if (typeof value === 'string') return value;
  throw misuse(`nothing writes this body as ${type}; add a converter, or pass text, bytes or a form`);
}
