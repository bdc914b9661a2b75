// These take a body read as latin1, one character a byte, because its charset applies only after unescaping.

export const FORM_TYPE = 'application/x-www-form-urlencoded';

const SPACE = 0x20;
const PERCENT = 0x25;
const PLUS = 0x2b;

/** Calls `visit` with each name and value, still escaped. */
export function eachPair(text: string, visit: (name: string, value: string) => void): void {
  let equals = -1;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = indexOrEnd(text, '&', start);
    if (end === start) continue;
    // The last `=` found is kept, or a form with none would be searched to its end for each field.
    if (equals < start) equals = indexOrEnd(text, '=', start);
    if (equals < end) visit(text.slice(start, equals), text.slice(equals + 1, end));
    else visit(text.slice(start, end), '');
  }
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index === -1 ? text.length : index;
}

/** The bytes that an escaped name or value stands for. A `%` that begins no escape stands for itself. */
export function unescapeBytes(text: string): Buffer {
  const bytes = Buffer.allocUnsafe(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const escaped = code === PERCENT ? escapeAt(text, at) : -1;
    if (escaped >= 0) at += 2;
    bytes[length++] = escaped >= 0 ? escaped : code === PLUS ? SPACE : code;
  }
  return bytes.subarray(0, length);
}

/** The text that an escaped name or value stands for, if that is all ASCII. This is the short way: it makes no buffer. */
export function unescapeAscii(text: string): string | undefined {
  let unescaped = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) return undefined;
    if (code !== PERCENT && code !== PLUS) continue;
    const meant = code === PLUS ? SPACE : escapeAt(text, at);
    if (!(meant <= 0x7f)) return undefined;
    unescaped += text.slice(copied, at) + String.fromCharCode(meant);
    copied = at + (code === PLUS ? 1 : 3);
  }
  return copied === 0 ? text : unescaped + text.slice(copied);
}

/** A pattern that matches, among other text, every spelling of these names in a body. */
export function spellingsOf(names: readonly string[]): RegExp {
  const hex = (byte: number): string => byte.toString(16).padStart(2, '0');
  const spell = (byte: number): string => `(?:\\x${hex(byte)}|%${hex(byte)}${byte === SPACE ? '|\\+' : ''})`;
  return new RegExp(names.map((name) => Array.from(Buffer.from(name), spell).join('')).join('|'), 'i');
}

/** The byte that the escape at a `%` stands for, or NaN. */
function escapeAt(text: string, at: number): number {
  return hexDigit(text.charCodeAt(at + 1)) * 16 + hexDigit(text.charCodeAt(at + 2));
}

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : Number.NaN;
}

export function stripBom(text: string): string {
  return text.startsWith('\xef\xbb\xbf') ? text.slice(3) : text;
}
