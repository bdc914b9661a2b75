import { brotliDecompressSync, constants } from 'node:zlib';

/** Every `fetch` undoes these. Whether it undoes zstd depends on its version. */
const ALWAYS_DECODED = /^(?:gzip|x-gzip|deflate|br)$/;

const GZIP = [0x1f, 0x8b];
const ZSTD = [0x28, 0xb5, 0x2f, 0xfd];

const codingsIn = (header: string): string[] => header.split(',').map((coding) => coding.trim().toLowerCase());

/** Whether `fetch` is sure to have undone this `Content-Encoding`. With one unknown coding in it, it undoes none. */
export function isDecodedByFetch(header: string): boolean {
  return codingsIn(header).every((coding) => ALWAYS_DECODED.test(coding));
}

/** Whether a body that begins so can be in this `Content-Encoding`. */
export function canBeEncoded(header: string, start: Uint8Array): boolean {
  const opensWith = (magic: readonly number[]): boolean => magic.every((byte, at) => (start[at] ?? byte) === byte);
  const outermost = codingsIn(header).at(-1);
  if (outermost === 'gzip' || outermost === 'x-gzip') return opensWith(GZIP);
  if (outermost === 'zstd') return opensWith(ZSTD);
  if (outermost === 'deflate') return opensZlib(start);
  return outermost !== 'br' || opensBrotli(start);
}

/** RFC 1950, section 2.2. */
function opensZlib([method = 8, flags]: Uint8Array): boolean {
  return method % 16 === 8 && (flags === undefined || (method * 256 + flags) % 31 === 0);
}

/** Brotli has no signature, so a little of it is tried. */
function opensBrotli(start: Uint8Array): boolean {
  try {
    const options = { finishFlush: constants.BROTLI_OPERATION_FLUSH, maxOutputLength: 65_536 };
    brotliDecompressSync(start.subarray(0, 1024), options);
    return true;
  } catch (error) {
    return (error as { code?: unknown }).code === 'ERR_BUFFER_TOO_LARGE';
  }
}
