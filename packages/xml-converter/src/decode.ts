import { CharsetError, charsetNamed, decodeText, markedCharset, unmarkedUtf16 } from '@restwell/charsets';
import { parseMediaType } from '@restwell/media-types';

const DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;

/** Its first four bytes, be they a mark or an ASCII character, hold two zeros side by side at one end. */
const isUtf32 = ([a, b, c, d]: Uint8Array): boolean => (a === 0 && b === 0) !== (c === 0 && d === 0);

/** A mark outranks Content-Type, which outranks the declaration (RFC 7303, section 3.2). */
function charsetOf(bytes: Uint8Array, type: string): string {
  if (isUtf32(bytes)) throw new CharsetError(415, 'The charset UTF-32 is not supported. Send UTF-8.');
  const evident = markedCharset(bytes) ?? unmarkedUtf16(bytes);
  if (evident) return evident;
  const label =
    parseMediaType(type)?.parameters.get('charset') ||
    DECLARED.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  const charset = charsetNamed(label ?? 'utf-8');
  // These bytes are not UTF-16. .NET's StringWriter declares it for text that is then saved as UTF-8.
  return charset.startsWith('utf-16') ? 'utf-8' : charset;
}

/** The text of an XML body, without its byte-order mark. */
export function decodeXml(bytes: Uint8Array, type: string): string {
  return decodeText(bytes, charsetOf(bytes, type)).replace(/^\uFEFF/, '');
}
