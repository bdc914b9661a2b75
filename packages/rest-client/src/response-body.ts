import { type Converter, findReader, isJson, parseMediaType } from '@restwell/internal/media-types';
import { charsetFromBom, decodeText, parseJson, resolveCharset } from '@restwell/internal/text-formats';

export const isXml = (type: string): boolean => /[/+]xml$/.test(parseMediaType(type)?.essence ?? '');

const TEXTUAL = /^text\/|^application\/(?:.+\+)?xml$/;

export function charsetOf(bytes: Uint8Array, type: string): string {
  return charsetFromBom(bytes) ?? resolveCharset(parseMediaType(type)?.parameters.get('charset') ?? 'utf-8');
}

export function textOf(bytes: Uint8Array, type: string): string {
  return decodeText(bytes, charsetOf(bytes, type)).replace(/^\uFEFF/, '');
}

/** A bigint is written as the same digits again, where a string would change the field's type in an `update`. */
export const readJson = (text: string): unknown => parseJson(text, { bigIntegers: 'bigint', depth: 256 });

/** The value of a body, by its Content-Type. Throws where the bytes are not of that type. */
export async function decodeBody(bytes: Uint8Array, type: string, converters: readonly Converter[]): Promise<unknown> {
  if (bytes.length === 0) return undefined;
  const essence = parseMediaType(type)?.essence;
  if (!essence) return bytes;
  const converter = findReader(converters, type);
  if (converter) return converter.read?.(bytes, type);

  if (isJson(type)) return readJson(textOf(bytes, type));
  if (essence === 'application/x-www-form-urlencoded') return new URLSearchParams(textOf(bytes, type));
  if (essence === 'multipart/form-data') return new Response(bytes, { headers: { 'content-type': type } }).formData();
  return TEXTUAL.test(essence) ? textOf(bytes, type) : bytes;
}
