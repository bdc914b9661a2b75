import { parseParameters } from '@restwell/internal/media-types';
import { formCharset } from '@restwell/internal/request-body';
import { charsetFromBom, decodeText, resolveCharset } from '@restwell/internal/text-formats';
import createError from 'http-errors';
import type { Part } from './part-splitter.ts';

type Entry = [name: string, value: string | File];

/** The fields and files in order. Text is in its part's charset, else the `_charset_` field's, else `fallback`. */
export function entriesOf(parts: readonly Part[], body: Buffer, fallback: string): Entry[] {
  const named = parts.find(({ head }) => head.name === '_charset_' && head.filename === undefined);
  const charset = formCharset((named && body.toString('latin1', named.start, named.end).trim()) || fallback);

  return parts.map(({ head: { name, filename, type = 'text/plain' }, start, end }): Entry => {
    const content = body.subarray(start, end);
    if (filename !== undefined) return [name, new File([content], withoutFolders(filename), { type })];
    const label = parseParameters(type).get('charset');
    return [name, textOf(name, content, label ? resolveCharset(label) : charset)];
  });
}

function textOf(name: string, content: Buffer, declared: string): string {
  // Only a mark tells the byte order of what is labelled `utf-16`. In any other charset it is part of the text.
  const marked = declared.startsWith('utf-16') ? charsetFromBom(content) : undefined;
  const charset = marked ?? declared;
  try {
    return decodeText(content, charset).slice(marked ? 1 : 0);
  } catch {
    const field = JSON.stringify(name.slice(0, 80));
    const advice = "Send UTF-8, name the charset in the part's Content-Type, or send it as a file.";
    throw createError(400, `The field ${field} is not valid ${charset}. ${advice}`, { type: 'charset.invalid' });
  }
}

function withoutFolders(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name === '.' || name === '..' ? '' : name;
}
