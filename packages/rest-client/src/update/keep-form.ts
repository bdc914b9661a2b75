import { parseMediaType } from '@restwell/internal/media-types';
import { type Refuse, refuseDifference } from './loss.ts';

/** `URLSearchParams` takes every escape for UTF-8, and puts U+FFFD for what is not. */
export function checkUrlencoded(original: string, refuse: Refuse): void {
  for (const [escapes] of original.matchAll(/(?:%[\da-f]{2})+/gi)) {
    try {
      decodeURIComponent(escapes);
    } catch {
      refuse(`${escapes.slice(0, 80)} is not UTF-8`);
    }
  }
}

/** Each part's headers and content, with one character for each byte. */
function piecesOf(bytes: Uint8Array, type: string | null): string[] {
  const boundary = parseMediaType(type ?? '')?.parameters.get('boundary');
  const parts = `\r\n${new TextDecoder('latin1').decode(bytes)}`.split(`\r\n--${boundary}`).slice(1, -1);
  return parts.flatMap((part) => {
    const end = part.indexOf('\r\n\r\n');
    const headers = part.slice(0, end).toLowerCase().replace(/[ "]/g, '').split('\r\n');
    // The defaults of a field and of a file say nothing.
    const telling = headers.filter(
      (line) => !/^content-type:(?:text\/plain(?:;charset=utf-8)?|application\/octet-stream)$/.test(line),
    );
    return [...telling.sort(), JSON.stringify(part.slice(end + 4))];
  });
}

/** `FormData` holds no header of a field, decodes it as UTF-8, and writes its line breaks as CRLF. */
export async function checkMultipart(bytes: Uint8Array, type: string, form: FormData, refuse: Refuse): Promise<void> {
  const roundTrip = new Response(form);
  const rewritten = piecesOf(new Uint8Array(await roundTrip.arrayBuffer()), roundTrip.headers.get('content-type'));
  refuseDifference(piecesOf(bytes, type), rewritten, refuse);
}
