// Finds what `URLSearchParams` or `FormData` would lose of a form that `update` has read.
import { parseMediaType } from '@restwell/internal/media-types/media-type';
import { assertSameParts, type RejectUpdate } from './round-trip.ts';

/**
 * `URLSearchParams` decodes every escape as UTF-8, and puts U+FFFD in the place of what is not. This looks for a U+FFFD
 * that the form did not have. Calling `decodeURIComponent` for its exception would not do: bundlers remove such a call.
 */
export function assertUrlencodedKept(original: string, reject: RejectUpdate): void {
  for (const [escapes] of original.matchAll(/(?:%[\da-f]{2})+/gi)) {
    const [decoded] = new URLSearchParams(escapes.replace(/%EF%BF%BD/gi, '_')).keys();
    if (decoded?.includes('\uFFFD')) reject(`${escapes.slice(0, 80)} is not UTF-8`);
  }
}

/** `FormData` drops a field's headers, decodes its value as UTF-8, and writes its line breaks as CRLF. */
export async function assertMultipartKept(
  bytes: Uint8Array,
  type: string,
  form: FormData,
  reject: RejectUpdate,
): Promise<void> {
  const roundTrip = new Response(form);
  const rewritten = splitParts(new Uint8Array(await roundTrip.arrayBuffer()), roundTrip.headers.get('content-type'));
  assertSameParts(splitParts(bytes, type), rewritten, reject);
}

/** A part means the same with or without one of these headers. */
const DEFAULT_TYPE = /^content-type:(?:text\/plain(?:;charset=utf-8)?|application\/octet-stream)$/;

/** Lists each part's headers and content, with one character for each byte. */
function splitParts(bytes: Uint8Array, type: string | null): string[] {
  const boundary = parseMediaType(type ?? '')?.parameters.get('boundary');
  const parts = `\r\n${new TextDecoder('latin1').decode(bytes)}`.split(`\r\n--${boundary}`).slice(1, -1);
  return parts.flatMap((part) => {
    const end = part.indexOf('\r\n\r\n');
    const headers = part.slice(0, end).toLowerCase().replace(/[ "]/g, '').split('\r\n');
    return [...headers.filter((line) => !DEFAULT_TYPE.test(line)).sort(), JSON.stringify(part.slice(end + 4))];
  });
}
