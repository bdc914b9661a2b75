// Query strings and URL-encoded forms. A form is read as latin1, one character a byte, because its charset applies
// only after unescaping.

export const FORM_TYPE = 'application/x-www-form-urlencoded';

const SPACE = 0x20;
const PERCENT = 0x25;
const PLUS = 0x2b;

/** A URL's query string as it was sent, with its question mark, or `''`. */
export function getQueryString(url: string): string {
  const start = url.indexOf('?');
  if (start === -1) return '';
  const fragment = url.indexOf('#');
  return url.slice(start, fragment === -1 ? undefined : fragment);
}

/** The query's parameters, or `undefined` when there is no query. `req.query` would depend on the app's settings. */
export function parseQuery(url: string): URLSearchParams | undefined {
  const search = getQueryString(url);
  return search === '' ? undefined : new URLSearchParams(search);
}

/** Calls `visit` with each name and value, still escaped. */
export function eachPair(text: string, visit: (name: string, value: string) => void): void {
  let equals = -1;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = indexOrEnd(text, '&', start);
    if (end === start) continue;
    // The position of the next `=` is kept. Otherwise a form with none would be searched to its end for each field.
    if (equals < start) equals = indexOrEnd(text, '=', start);
    if (equals < end) visit(text.slice(start, equals), text.slice(equals + 1, end));
    else visit(text.slice(start, end), '');
  }
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index === -1 ? text.length : index;
}

/** Unescapes a name or a value into bytes. A `%` that begins no escape is kept. */
export function unescapeBytes(text: string): Buffer {
  const bytes = Buffer.allocUnsafe(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const escaped = code === PERCENT ? parseEscape(text, at) : -1;
    if (escaped >= 0) at += 2;
    bytes[length++] = escaped >= 0 ? escaped : code === PLUS ? SPACE : code;
  }
  return bytes.subarray(0, length);
}

/** Unescapes a name or a value without allocating a buffer. Returns `undefined` unless the result is all ASCII. */
export function unescapeAscii(text: string): string | undefined {
  let unescaped = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) return undefined;
    if (code !== PERCENT && code !== PLUS) continue;
    const byte = code === PLUS ? SPACE : parseEscape(text, at);
    if (!(byte <= 0x7f)) return undefined;
    unescaped += text.slice(copied, at) + String.fromCharCode(byte);
    copied = at + (code === PLUS ? 1 : 3);
  }
  return copied === 0 ? text : unescaped + text.slice(copied);
}

/** A quick filter: it matches a form that has one of these names, however it is escaped, and may match others. */
export function spellingsOf(names: readonly string[]): RegExp {
  const hex = (byte: number): string => byte.toString(16).padStart(2, '0');
  const spell = (byte: number): string => `(?:\\x${hex(byte)}|%${hex(byte)}${byte === SPACE ? '|\\+' : ''})`;
  return new RegExp(names.map((name) => Array.from(Buffer.from(name), spell).join('')).join('|'), 'i');
}

/** The byte that is escaped at this `%`, or NaN. */
function parseEscape(text: string, at: number): number {
  return hexDigit(text.charCodeAt(at + 1)) * 16 + hexDigit(text.charCodeAt(at + 2));
}

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : Number.NaN;
}

/** Removes UTF-8's byte-order mark from bytes that were read as latin1. */
export function stripBom(text: string): string {
  return text.startsWith('\xef\xbb\xbf') ? text.slice(3) : text;
}
