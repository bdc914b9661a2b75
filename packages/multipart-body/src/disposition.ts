import { parseParameters } from '@restwell/internal/media-types';
import { decodeText, resolveCharset, unescapeBytes } from '@restwell/internal/text-formats';

interface Names {
  readonly name?: string | undefined;
  readonly filename?: string | undefined;
}

/** As the HTML Standard has it written. A backslash is no escape there, so a name may end with one. */
const FROM_BROWSER = /^form-data; name="([^"]*)"(?:; filename="([^"]*)")?$/;
/** RFC 8187. */
const EXTENDED = /^([^']+)'[^']*'([ -~]*)$/;
/** RFC 2047, as .NET writes a name that is not ASCII. */
const ENCODED_WORD = /^=\?utf-8\?B\?([a-z\d+/]*={0,2})\?=$/i;

/** The names of the field and of the file in a part's Content-Disposition. */
export function namesIn(disposition: string): Names {
  const plain = FROM_BROWSER.exec(disposition);
  if (plain) return { name: unescaped(plain[1]), filename: unescaped(plain[2]) };
  if (!/^form-data[ \t]*;/i.test(disposition)) return {};
  const parameters = parseParameters(disposition);
  const read = (key: string): string | undefined =>
    extended(parameters.get(`${key}*`)) ?? unescaped(parameters.get(key) ?? parameters.get(`${key}*`));
  return { name: read('name'), filename: read('filename') };
}

/** Browsers escape only a quote and the line breaks, so every other `%` stands for itself. */
function unescaped(name: string | undefined): string | undefined {
  const [, base64] = ENCODED_WORD.exec(name ?? '') ?? [];
  if (base64 !== undefined) return decodeText(Buffer.from(base64, 'base64'), 'utf-8');
  return name?.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
}

function extended(value = ''): string | undefined {
  const [, label, escaped = ''] = EXTENDED.exec(value) ?? [];
  return label && decodeText(unescapeBytes(escaped.replaceAll('+', '%2B')), resolveCharset(label));
}
