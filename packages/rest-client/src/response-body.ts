import { type Converter, isJson, parseMediaType, readerOf } from '@restwell/internal/media-types';
import { charsetNamed, decodeText, markedCharset, parseJson } from '@restwell/internal/text-formats';

const TEXTUAL = /^text\/|^application\/(?:.+\+)?xml$/;

function textOf(bytes: Uint8Array, label = 'utf-8'): string {
  return decodeText(bytes, markedCharset(bytes) ?? charsetNamed(label)).replace(/^\uFEFF/, '');
}

/** The value of a body, by its Content-Type. Throws where the bytes are not of that type. */
export async function decodeBody(bytes: Uint8Array, type: string, converters: readonly Converter[]): Promise<unknown> {
  if (bytes.length === 0) return undefined;
  const mediaType = parseMediaType(type);
  if (!mediaType) return bytes;
  const converter = readerOf(converters, type);
  if (converter) return converter.read?.(bytes, type);

  const { essence, parameters } = mediaType;
  const text = (): string => textOf(bytes, parameters.get('charset'));
  // A bigint is written as the same digits again, where a string would change the field's type in an `update`.
  if (isJson(type)) return parseJson(text(), { bigIntegers: 'bigint', depth: 256 });
  if (essence === 'application/x-www-form-urlencoded') return new URLSearchParams(text());
  if (essence === 'multipart/form-data') return new Response(bytes, { headers: { 'content-type': type } }).formData();
  return TEXTUAL.test(essence) ? text() : bytes;
}
