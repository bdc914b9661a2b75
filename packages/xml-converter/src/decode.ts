import { parseMediaType } from '@restwell/internal/media-types';
import { decodeText, resolveCharset, sniffCharset } from '@restwell/internal/text-formats';

const DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;

/** A mark outranks Content-Type, which outranks the declaration (RFC 7303, section 3.2). */
function charsetOf(bytes: Uint8Array, type: string): string {
  const evident = sniffCharset(bytes);
  if (evident) return evident;
  const label =
    parseMediaType(type)?.parameters.get('charset') ||
    DECLARED.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  const charset = resolveCharset(label ?? 'utf-8');
  // These bytes are not UTF-16. .NET's StringWriter declares it for text that is then saved as UTF-8.
  return charset.startsWith('utf-16') ? 'utf-8' : charset;
}

/** The text of an XML body, without its byte-order mark. */
export function decodeXml(bytes: Uint8Array, type: string): string {
  return decodeText(bytes, charsetOf(bytes, type)).replace(/^\uFEFF/, '');
}
