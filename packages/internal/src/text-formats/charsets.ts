// Node 20's TextDecoder misreads windows-1252, EUC-KR and Big5, and iconv-lite never fails on bad bytes.
// @exodus/bytes follows the WHATWG Encoding Standard in both. A bundler for browsers resolves this entry to the
// browser's own decoder, without the tables.
import { TextDecoder } from '@exodus/bytes/encoding-browser.js';

/** Text that cannot be decoded, with its HTTP status and error code. */
export class CharsetError extends Error {
  override readonly name: string = 'CharsetError';
  readonly status: 400 | 415;
  readonly type: 'charset.invalid' | 'charset.unsupported';

  constructor(status: 400 | 415, message: string) {
    super(message);
    this.status = status;
    this.type = status === 400 ? 'charset.invalid' : 'charset.unsupported';
  }
}

/** The lower-case name of the charset with this WHATWG label. An unknown label throws a 415. */
export function resolveCharset(label: string): string {
  if (label === 'utf-8' || label === 'UTF-8') return 'utf-8';
  try {
    return new TextDecoder(label.replace(/^'(.*)'$/, '$1')).encoding;
  } catch {
    throw new CharsetError(415, `The charset ${JSON.stringify(label.slice(0, 40))} is not supported. Send UTF-8.`);
  }
}

/**
 * `resolveCharset` for text that has already been read as ASCII, and so is not UTF-16. A browser sends UTF-8 from a page
 * in UTF-16 (WHATWG Encoding, "get an output encoding"), and .NET's StringWriter declares UTF-16 for what is saved as UTF-8.
 */
export function resolveAsciiCharset(label: string): string {
  const charset = resolveCharset(label);
  return charset.startsWith('utf-16') ? 'utf-8' : charset;
}

/** The charset that a leading byte-order mark names. */
export function charsetFromBom(bytes: Uint8Array): string | undefined {
  const first = bytes[0];
  if (first === 0xef) return bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : undefined;
  if (first === 0xff) return bytes[1] === 0xfe ? 'utf-16le' : undefined;
  return first === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}

/**
 * Detects the charset from a byte-order mark, or from the zero bytes around the first character, which in JSON and XML
 * is always ASCII. UTF-32 is not in the Encoding Standard, and throws a 415.
 */
export function sniffCharset(bytes: Uint8Array): string | undefined {
  if ((bytes[0] === 0 && bytes[1] === 0) !== (bytes[2] === 0 && bytes[3] === 0)) return resolveCharset('utf-32');
  if (bytes.length < 2 || (bytes[0] === 0) === (bytes[1] === 0)) return charsetFromBom(bytes);
  return bytes[0] === 0 ? 'utf-16be' : 'utf-16le';
}

// Four characters of Big5 are Ê or ê with an accent. Chromium 156 decodes each as a stray code and half a surrogate pair.
const CHROMIUM_BIG5 = /([\x93\xb3])([\udf04\udf0c])/g;
const fixBig5 = (_: string, letter: string, accent: string): string =>
  (letter === '\x93' ? 'Ê' : 'ê') + (accent === '\udf04' ? '\u0304' : '\u030c');

/** One decoder for each charset in use: the standard has 40. */
const decoders = new Map<string, InstanceType<typeof TextDecoder>>();

/** Decodes bytes in a charset from `resolveCharset`, keeping a byte-order mark. Invalid bytes throw a 400. */
export function decodeText(bytes: Uint8Array, charset: string): string {
  const decoder = decoders.get(charset) ?? new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  decoders.set(charset, decoder);
  try {
    const text = decoder.decode(bytes);
    return charset === 'big5' ? text.replace(CHROMIUM_BIG5, fixBig5) : text;
  } catch {
    throw new CharsetError(400, `The body is not valid ${charset}. Send UTF-8, or name its charset in Content-Type.`);
  }
}
