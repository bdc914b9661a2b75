import { type Converter, canWrite, handles } from '@restwell/internal/media-types/converter';
import { isJson, withUtf8 } from '@restwell/internal/media-types/media-type';
import { stringifyJson } from '@restwell/internal/text-formats/stringify-json';
import { usageError } from './errors.ts';
import { kindOf } from './uri-template.ts';

/** A body as `fetch` takes it. Without a `type`, `fetch` sets the Content-Type of a form itself. */
interface EncodedBody {
  content?: RequestInit['body'];
  type?: string | undefined;
}

const isBytes = (body: unknown): boolean => kindOf(body) === 'ArrayBuffer' || ArrayBuffer.isView(body);

/** JSON is UTF-8 by definition, and some servers reject a charset beside it. */
const withCharset = (type: string): string => (isJson(type) && !/charset/i.test(type) ? type : withUtf8(type));

/** Says why an object cannot be a body, if it cannot. As JSON it would be `{}`, or would show its private fields. */
function whyUnsendable(body: unknown): string | undefined {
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
 * Encodes a body in the given Content-Type, if there is one. A string is sent as it is, unless `isParsed` says that it
 * is a parsed value, such as a JSON string, which must be serialized again.
 */
export function encodeBody(
  body: unknown,
  type: string | undefined,
  converters: readonly Converter[],
  isParsed: boolean,
): EncodedBody {
  if (body === undefined) return {};
  if (body instanceof FormData || body instanceof URLSearchParams) return { content: body };
  if (body instanceof Blob) return { content: body, type: type ?? (body.type || 'application/octet-stream') };
  if (isBytes(body)) return { content: body as ArrayBuffer, type: type ?? 'application/octet-stream' };
  if (typeof body === 'string' && !isParsed) return { content: body, type: withCharset(type ?? 'text/plain') };
  const reason = whyUnsendable(body);
  if (reason) throw usageError(reason);
  const chosen = type ?? 'application/json';
  const content = serialize(body, chosen, converters);
  return { content: content as RequestInit['body'], type: typeof content === 'string' ? withCharset(chosen) : chosen };
}

/** Returns the first converter that writes this value in this type. */
export function findWriter(converters: readonly Converter[], type: string, value: unknown): Converter | undefined {
  return converters.find(
    (converter) => converter.write && handles(converter, type) && canWrite(converter, value, type),
  );
}

function serialize(value: unknown, type: string, converters: readonly Converter[]): string | Uint8Array | undefined {
  const converter = findWriter(converters, type, value);
  if (converter) return converter.write?.(value, type);
  if (isJson(type)) return stringifyJson(value);
  if (typeof value === 'string') return value;
  throw usageError(`nothing writes this body as ${type}; add a converter, or pass text, bytes or a form`);
}
