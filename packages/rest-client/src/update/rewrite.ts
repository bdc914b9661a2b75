// Parsing a body drops details, such as a number's digits or an XML comment. Before `update` writes the body back, this
// puts those details back, or rejects the update.

import { type Converter, findReader } from '@restwell/internal/media-types/converter';
import { isJson, parseMediaType } from '@restwell/internal/media-types/media-type';
import { encodeBody, findWriter } from '../request-body.ts';
import { detectCharset, readText } from '../response.ts';
import { assertMultipartKept, assertUrlencodedKept } from './keep-form.ts';
import { assertJsonKept, keepJson } from './keep-json.ts';
import { keepXml } from './keep-xml.ts';
import type { RejectUpdate } from './round-trip.ts';

/** A body as it arrived, and the value that it was parsed to. */
interface Original {
  bytes: Uint8Array;
  type: string | undefined;
  value: unknown;
}

/** Takes the serialized new value, and puts back the details that parsing dropped from the original. */
type Restore = (written: string) => string;

/** Returns the function that turns the changed value into the PUT's body. Call this before the value is changed. */
export async function prepareRewrite(
  original: Original,
  converters: readonly Converter[],
  reject: RejectUpdate,
): Promise<(changed: unknown) => unknown> {
  const restore = await prepareRestore(original, converters, reject);
  return (changed) => {
    const { content } = encodeBody(changed, original.type, converters, true);
    return restore && typeof content === 'string' ? restore(content) : content;
  };
}

const isXml = (type: string): boolean => /[/+]xml$/.test(parseMediaType(type)?.essence ?? '');

async function prepareRestore(
  original: Original,
  converters: readonly Converter[],
  reject: RejectUpdate,
): Promise<Restore | undefined> {
  const { bytes, type = '', value } = original;
  if (value === undefined) return undefined;
  const converter = findReader(converters, type) ?? findWriter(converters, type, value);
  if (converter && !isJson(type) && !isXml(type)) return undefined;
  if (converter) {
    const { content } = encodeBody(value, type, converters, true);
    const roundTrip = ArrayBuffer.isView(content) ? readText(content as Uint8Array, type) : String(content);
    if (isXml(type)) return keepXml(readXml(bytes, type), roundTrip, reject);
    assertJsonKept(readText(bytes, type), roundTrip, reject);
  } else if (isJson(type)) return (written) => keepJson(readText(bytes, type), written, reject);
  else if (typeof value === 'string') return keepText(original, reject);
  else if (value instanceof URLSearchParams) assertUrlencodedKept(readText(bytes, type), reject);
  else if (value instanceof FormData) await assertMultipartKept(bytes, type, value, reject);
  return undefined;
}

/** A charset other than UTF-8, in an XML declaration or an HTML `meta` element. */
const DECLARED_CHARSET = /<(?:\?xml|meta)\s[^>]*?(?:encoding|charset)\s*=\s*["']?(?!utf-?8)(\w[\w-]*)/i;

/** Keeps the byte-order mark. Text is written in UTF-8, so text that declares another charset would be misread. */
function keepText({ bytes, type = '', value }: Original, reject: RejectUpdate): Restore {
  const declared = /xml|html/i.test(type) ? DECLARED_CHARSET.exec(String(value).slice(0, 1024))?.[1] : undefined;
  const wasUtf8 = detectCharset(bytes, type) === 'utf-8';
  const bom = /^(?:239,187,191|255,254|254,255)/.test(bytes.subarray(0, 3).join()) ? '\uFEFF' : '';
  return (written) => {
    const isMislabelled = declared && DECLARED_CHARSET.test(written.slice(0, 1024)) && !(wasUtf8 && bom);
    if (isMislabelled && (bom || /[^\0-\x7f]/.test(written))) {
      reject(`it says that it is ${declared}, and would be UTF-8`);
    }
    return bom + written;
  };
}

/** Decodes XML. UTF-16 is known by its first bytes, and any other charset by Content-Type or else the declaration. */
function readXml(bytes: Uint8Array, type: string): string {
  const declared = DECLARED_CHARSET.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  const named = parseMediaType(type)?.parameters.get('charset') ?? declared ?? 'utf-8';
  const utf16 = bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : undefined;
  return readText(bytes, `text/xml; charset=${utf16 ?? (/^utf-16/i.test(named) ? 'utf-8' : named)}`);
}
