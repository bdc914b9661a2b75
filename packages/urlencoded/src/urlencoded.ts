// These take a body read as latin1, one character a byte, because its charset applies only after unescaping.

export const FORM_TYPE = 'application/x-www-form-urlencoded';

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
    const escaped = code === 0x25 ? hexDigit(text.charCodeAt(at + 1)) * 16 + hexDigit(text.charCodeAt(at + 2)) : -1;
    if (escaped >= 0) at += 2;
    bytes[length++] = escaped >= 0 ? escaped : code === 0x2b ? 0x20 : code;
  }
  return bytes.subarray(0, length);
}

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : Number.NaN;
}

export function withoutUtf8Mark(text: string): string {
  return text.startsWith('\xef\xbb\xbf') ? text.slice(3) : text;
}
