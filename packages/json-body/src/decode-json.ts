import { charsetNamed, decodeText, markedCharset, unmarkedUtf16 } from '@restwell/charsets';

/** The text of a JSON body. What the bytes show of their charset overrules the label. */
export function decodeJson(bytes: Buffer, label: string | undefined): string {
  const marked = markedCharset(bytes);
  const shown = marked ?? unmarkedUtf16(bytes);
  const isUtf32 =
    shown !== 'utf-8' && bytes.length >= 4 && (bytes.readUInt16BE(0) === 0 || bytes.readUInt16BE(2) === 0);
  const charset = charsetNamed(isUtf32 ? 'utf-32' : (shown ?? (label || 'utf-8')));
  // Node's own decoding is the fastest, and is right unless it had to put in a replacement character.
  const quick = charset === 'utf-8' ? bytes.toString() : undefined;
  const text = quick === undefined || quick.includes('\ufffd') ? decodeText(bytes, charset) : quick;
  return marked ? text.slice(1) : text;
}
