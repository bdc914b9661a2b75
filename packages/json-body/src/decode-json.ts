import { charsetNamed, decodeText, evidentCharset } from '@restwell/internal/text-formats';

/** The text of a JSON body. What the bytes show of their charset overrules the label. */
export function decodeJson(bytes: Buffer, label: string | undefined): string {
  const charset = evidentCharset(bytes) ?? charsetNamed(label || 'utf-8');
  // Node's own decoding is the fastest, and is right unless it had to put in a replacement character.
  const quick = charset === 'utf-8' ? bytes.toString() : undefined;
  const text = quick === undefined || quick.includes('\ufffd') ? decodeText(bytes, charset) : quick;
  return text[0] === '\ufeff' ? text.slice(1) : text;
}
