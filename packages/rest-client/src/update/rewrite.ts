import { type Converter, findReader, isJson, parseMediaType } from '@restwell/internal/media-types';
import { writerOf } from '../converter-choice.ts';
import { encodeBody } from '../request-body.ts';
import { charsetOf, isXml, textOf } from '../response-body.ts';
import { checkMultipart, checkUrlencoded } from './keep-form.ts';
import { checkJson, keepJson } from './keep-json.ts';
import { keepXml } from './keep-xml.ts';
import type { Refuse } from './loss.ts';

/** A representation as it arrived, and the value that it was read as. */
export interface Original {
  bytes: Uint8Array;
  type: string | undefined;
  value: unknown;
}

/** Gives what was written of the changed value all that the original had beside that value. */
type Restore = (written: string) => string;

const OWN_CHARSET = /<(?:\?xml|meta)\s[^>]*?(?:encoding|charset)\s*=\s*["']?(?!utf-?8)(\w[\w-]*)/i;

/** Text is written in UTF-8, which one that names another charset within itself would belie. */
function keepText({ bytes, type = '', value }: Original, refuse: Refuse): Restore {
  const named = /xml|html/i.test(type) ? OWN_CHARSET.exec(String(value).slice(0, 1024))?.[1] : undefined;
  const wasUtf8 = charsetOf(bytes, type) === 'utf-8';
  const mark = /^(?:239,187,191|255,254|254,255)/.test(bytes.subarray(0, 3).join()) ? '\uFEFF' : '';
  return (written) => {
    const isBelied = named && OWN_CHARSET.test(written.slice(0, 1024)) && !(wasUtf8 && mark);
    if (isBelied && (mark || /[^\0-\x7f]/.test(written))) refuse(`it says that it is ${named}, and would be UTF-8`);
    return mark + written;
  };
}

async function restorerOf(original: Original, converters: readonly Converter[], refuse: Refuse) {
  const { bytes, type = '', value } = original;
  if (value === undefined) return undefined;
  const isConverted = findReader(converters, type) ?? writerOf(converters, type, value);
  if (isConverted && !isJson(type) && !isXml(type)) return undefined;
  if (isConverted) {
    const { content } = encodeBody(value, type, converters, true);
    const roundTrip = ArrayBuffer.isView(content) ? textOf(content as Uint8Array, type) : String(content);
    if (isXml(type)) return keepXml(markupOf(bytes, type), roundTrip, refuse);
    checkJson(textOf(bytes, type), roundTrip, refuse);
  } else if (isJson(type)) return (written: string) => keepJson(textOf(bytes, type), written, refuse);
  else if (typeof value === 'string') return keepText(original, refuse);
  else if (value instanceof URLSearchParams) checkUrlencoded(textOf(bytes, type), refuse);
  else if (value instanceof FormData) await checkMultipart(bytes, type, value, refuse);
  return undefined;
}

/** Where Content-Type names no charset, XML's first bytes or its declaration do. */
function markupOf(bytes: Uint8Array, type: string): string {
  const declared = OWN_CHARSET.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  const named = parseMediaType(type)?.parameters.get('charset') ?? declared ?? 'utf-8';
  const evident = bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : undefined;
  return textOf(bytes, `text/xml; charset=${evident ?? (/^utf-16/i.test(named) ? 'utf-8' : named)}`);
}

/**
 * Returns a function that gives the body to PUT for a changed value. Whatever the original holds beside its value is
 * kept, or `refuse` is called. It must be called before the value is changed.
 */
export async function rewriterOf(
  original: Original,
  converters: readonly Converter[],
  refuse: Refuse,
): Promise<(changed: unknown) => unknown> {
  const restore = await restorerOf(original, converters, refuse);
  return (changed) => {
    const { content } = encodeBody(changed, original.type, converters, true);
    return restore && typeof content === 'string' ? restore(content) : content;
  };
}
