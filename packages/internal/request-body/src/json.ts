import { parseMediaType } from '@restwell/internal/media-types';
import {
  type BigIntegers,
  decodeText,
  JsonError,
  parseJson,
  resolveCharset,
  sniffCharset,
} from '@restwell/internal/text-formats';
import { withBody } from './errors.ts';

interface Parsing {
  readonly bigIntegers?: BigIntegers | undefined;
  readonly depth?: number | undefined;
  readonly strict?: boolean | undefined;
}

/** The value of a JSON body that was sent with this Content-Type, or `undefined` for an empty one. */
export function parseJsonBody(bytes: Buffer, type: string | undefined, parsing: Parsing = {}): unknown {
  if (bytes.length === 0) return undefined;
  const text = decodeJson(bytes, parseMediaType(type ?? '')?.parameters.get('charset'));
  if (text === '') return undefined;
  try {
    const value = parseJson(text, parsing);
    if (!parsing.strict || (typeof value === 'object' && value !== null)) return value;
    throw new JsonError('entity.parse.failed', 'The JSON is a single value. Send an object or an array.');
  } catch (error) {
    throw withBody(error as Error, text);
  }
}

/** What the bytes show of their charset overrules the label. */
function decodeJson(bytes: Buffer, label: string | undefined): string {
  const charset = sniffCharset(bytes) ?? resolveCharset(label || 'utf-8');
  // Node's own decoding is the fastest, and is right unless it had to put in a replacement character.
  const quick = charset === 'utf-8' ? bytes.toString() : undefined;
  const text = quick === undefined || quick.includes('\ufffd') ? decodeText(bytes, charset) : quick;
  return text[0] === '\ufeff' ? text.slice(1) : text;
}
