// Parses the headers of one part, as browsers, curl and HTTP libraries write them.
import { isUtf8 } from 'node:buffer';
import { parseParameters } from '@restwell/internal/media-types/media-type';
import { decodeText, resolveCharset } from '@restwell/internal/text-formats/charsets';
import { unescapeBytes } from '@restwell/internal/text-formats/urlencoded';
import createError from 'http-errors';

/** What the headers of a part say. */
export interface PartHeaders {
  readonly name: string;
  /** The file's name as it was sent, which may be empty. A text field has none. */
  readonly filename: string | undefined;
  readonly type: string | undefined;
}

const HEADER = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:([^\r\n]*)$/;

/** Reads what lies between a boundary and the blank line: the rest of the boundary's line, and then the headers. */
export function parsePartHeaders(bytes: Buffer): PartHeaders {
  if (!isUtf8(bytes)) {
    const message = 'The name of a field or a file is not valid utf-8. Send names in UTF-8.';
    throw createError(400, message, { type: 'charset.invalid' });
  }
  const headers = splitHeaders(bytes.toString());
  const { name, filename } = parseDisposition(headers.get('content-disposition') ?? '');
  if (name === undefined) {
    throw new SyntaxError('A part has no name. Give each the header Content-Disposition: form-data; name="…".');
  }
  const encoding = headers.get('content-transfer-encoding') || 'binary';
  if (!/^(?:binary|[78]bit)$/i.test(encoding)) {
    const message = `The Content-Transfer-Encoding ${quote(encoding)} is not supported. Send the bytes as they are.`;
    throw createError(415, message, { type: 'encoding.unsupported' });
  }
  const type = headers.get('content-type');
  // multer and the hidden-field scanner also treat a part of this type as a file.
  const isBinary = /^application\/octet-stream/i.test(type ?? '');
  return { name, filename: filename ?? (isBinary ? '' : undefined), type };
}

function splitHeaders(text: string): Map<string, string> {
  const [padding = '', ...lines] = text.replace(/\r\n(?=[ \t])/g, '').split('\r\n');
  if (/[^ \t]/.test(padding)) {
    throw new SyntaxError(
      'A boundary is not followed by CRLF. End each line so, and keep the boundary out of the parts.',
    );
  }
  const headers = new Map<string, string>();
  for (const line of lines) {
    const [, name, value = ''] = HEADER.exec(line) ?? [];
    if (name === undefined) {
      throw new SyntaxError(`The line ${quote(line)} of a part is no header. Put a blank line before the content.`);
    }
    if (!headers.has(name.toLowerCase())) headers.set(name.toLowerCase(), value.trim());
  }
  return headers;
}

const quote = (text: string): string => JSON.stringify(text.slice(0, 40));

/** The HTML Standard's spelling. A backslash is not an escape there, so a name may end with one. */
const FROM_BROWSER = /^form-data; name="([^"]*)"(?:; filename="([^"]*)")?$/;
/** RFC 8187's `filename*=utf-8''…`. */
const EXTENDED = /^([^']+)'[^']*'([ -~]*)$/;
/** RFC 2047, as .NET writes a name that is not ASCII. */
const ENCODED_WORD = /^=\?utf-8\?B\?([a-z\d+/]*={0,2})\?=$/i;

/** The names of the field and of the file in a part's Content-Disposition. */
function parseDisposition(disposition: string): { name?: string | undefined; filename?: string | undefined } {
  const plain = FROM_BROWSER.exec(disposition);
  if (plain) return { name: unescapeName(plain[1]), filename: unescapeName(plain[2]) };
  if (!/^form-data[ \t]*;/i.test(disposition)) return {};
  const parameters = parseParameters(disposition);
  const read = (key: string): string | undefined =>
    decodeExtended(parameters.get(`${key}*`)) ?? unescapeName(parameters.get(key) ?? parameters.get(`${key}*`));
  return { name: read('name'), filename: read('filename') };
}

/** Browsers escape only a quote and the line breaks, so any other `%` is literal. */
function unescapeName(name: string | undefined): string | undefined {
  const [, base64] = ENCODED_WORD.exec(name ?? '') ?? [];
  if (base64 !== undefined) return decodeText(Buffer.from(base64, 'base64'), 'utf-8');
  return name?.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
}

function decodeExtended(value = ''): string | undefined {
  const [, label, escaped = ''] = EXTENDED.exec(value) ?? [];
  return label && decodeText(unescapeBytes(escaped.replaceAll('+', '%2B')), resolveCharset(label));
}
