import { isUtf8 } from 'node:buffer';
import createError from 'http-errors';
import { namesIn } from './disposition.ts';

/** What the headers of a part say. */
export interface PartHead {
  readonly name: string;
  /** The name as it was sent, which may be empty. A text field has none. */
  readonly filename: string | undefined;
  readonly type: string | undefined;
}

const HEADER = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:([^\r\n]*)$/;

/** Reads what lies between a boundary and the blank line: the rest of the boundary's line, and then the headers. */
export function parseHead(bytes: Buffer): PartHead {
  if (!isUtf8(bytes)) {
    const message = 'The name of a field or a file is not valid utf-8. Send names in UTF-8.';
    throw createError(400, message, { type: 'charset.invalid' });
  }
  const headers = headersIn(bytes.toString());
  const { name, filename } = namesIn(headers.get('content-disposition') ?? '');
  if (name === undefined) {
    throw new SyntaxError('A part has no name. Give each the header Content-Disposition: form-data; name="…".');
  }
  const coding = headers.get('content-transfer-encoding') || 'binary';
  if (!/^(?:binary|[78]bit)$/i.test(coding)) {
    const message = `The Content-Transfer-Encoding ${quote(coding)} is not supported. Send the bytes as they are.`;
    throw createError(415, message, { type: 'encoding.unsupported' });
  }
  const type = headers.get('content-type');
  // multer and the hidden fields take this type for a file too.
  const isBinary = /^application\/octet-stream/i.test(type ?? '');
  return { name, filename: filename ?? (isBinary ? '' : undefined), type };
}

function headersIn(head: string): Map<string, string> {
  const [padding = '', ...lines] = head.replace(/\r\n(?=[ \t])/g, '').split('\r\n');
  if (/[^ \t]/.test(padding)) {
    throw new SyntaxError(
      'A boundary is not followed by CRLF. End each line so, and keep the boundary out of the parts.',
    );
  }
  const headers = new Map<string, string>();
  for (const line of lines) {
    const [, name, value = ''] = HEADER.exec(line) ?? [];
    if (name === undefined) {
      throw new SyntaxError(`The line ${quote(line)} of a part is no header. Put a blank line before the content.`);
    }
    if (!headers.has(name.toLowerCase())) headers.set(name.toLowerCase(), value.trim());
  }
  return headers;
}

const quote = (text: string): string => JSON.stringify(text.slice(0, 40));
