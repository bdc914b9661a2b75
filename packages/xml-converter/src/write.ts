// Written by hand: XML builders throw on, drop or pass through the names and characters that XML forbids.
import { unwrapCollection } from '@restwell/internal/text-formats';
import { escapeForbidden, escapeName, hasForbidden } from './escapes.ts';
import { isBlank, isLaidOut } from './indentation.ts';
import { MARKS, MAX_DEPTH, XSI } from './vocabulary.ts';

const NIL = ` xmlns:xsi="${XSI}" xsi:nil="true"`;
const mark = (name: string, value: string): string => ` xmlns:rw="${MARKS}" rw:${name}="${value}"`;

// A parser turns a literal CR into LF.
const REFERENCES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

const tag = (name: string, attributes: string, content: string): string =>
  content === '' ? `<${name}${attributes}/>` : `<${name}${attributes}>${content}</${name}>`;

/** What JSON would write for a value: `undefined` where it would leave the key out. */
function plain(value: unknown): unknown {
  const { toJSON } = (value ?? {}) as { toJSON?: unknown };
  const result: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  if (typeof result === 'function' || typeof result === 'symbol') return undefined;
  if (typeof result === 'number') return Number.isFinite(result) ? result : null;
  if (typeof result !== 'object' || result === null) return result;
  return isBoxed(result) ? plain(result.valueOf()) : unwrapCollection(result);
}

/** `instanceof` would miss one from another realm. */
function isBoxed(value: object): boolean {
  if (value.valueOf === Object.prototype.valueOf) return false;
  return /^\[object (?:String|Number|Boolean|BigInt)\]$/.test(Object.prototype.toString.call(value));
}

function textElement(name: string, text: string, isRoot: boolean): string {
  const escaped = hasForbidden(text);
  let attributes = escaped ? mark('escaped', 'true') : '';
  if (isRoot && isBlank(text)) attributes += mark('type', 'string');
  if (isLaidOut(text, text)) attributes += ' xml:space="preserve"';
  const content = (escaped ? escapeForbidden(text) : text).replace(/[&<>\r]/g, (found) => REFERENCES[found] ?? found);
  return tag(name, attributes, content);
}

function element(name: string, value: unknown, item: string, depth: number): string {
  if (depth > MAX_DEPTH) {
    throw new TypeError(`xmlConverter: the value refers to itself, or is more than ${MAX_DEPTH} levels deep`);
  }
  if (value === null || value === undefined) return tag(name, NIL, '');
  if (typeof value !== 'object') return textElement(name, String(value), depth === 1);

  let content = '';
  if (Array.isArray(value)) {
    for (const each of value) content += element(item, plain(each), item, depth + 1);
    return tag(name, content === '' ? mark('type', 'array') : '', content);
  }
  let onlyItems = true;
  for (const [key, given] of Object.entries(value)) {
    const field = plain(given);
    if (field === undefined) continue;
    onlyItems &&= key === item;
    content += element(escapeName(key), field, item, depth + 1);
  }
  const ambiguous = content === '' ? depth > 1 : onlyItems;
  return tag(name, ambiguous ? mark('type', 'object') : '', content);
}

/** A document whose root element holds the value. */
export function writeXml(value: unknown, root: string, item: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element(root, plain(value), item, 1)}`;
}
