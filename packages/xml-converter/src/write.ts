// Written by hand: XML builders throw on, drop or pass through the names and characters that XML forbids.

import { unwrapCollection } from '@restwell/internal/text-formats/stringify-json';
import { callToJson } from '@restwell/internal/values';
import {
  escapeForbidden,
  escapeName,
  hasForbidden,
  isBlank,
  isIndented,
  MAX_DEPTH,
  RESTWELL_NAMESPACE,
  XSI_NAMESPACE,
} from './conventions.ts';

const NIL = ` xmlns:xsi="${XSI_NAMESPACE}" xsi:nil="true"`;
const hint = (name: string, value: string): string => ` xmlns:rw="${RESTWELL_NAMESPACE}" rw:${name}="${value}"`;

// A parser turns a literal CR into LF.
const REFERENCES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

const tag = (name: string, attributes: string, content: string): string =>
  content === '' ? `<${name}${attributes}/>` : `<${name}${attributes}>${content}</${name}>`;

/** The value that `JSON.stringify` would write, or `undefined` if it would leave the key out. */
function toJsonValue(value: unknown): unknown {
  const result = callToJson(value);
  if (typeof result === 'function' || typeof result === 'symbol') return undefined;
  if (typeof result === 'number') return Number.isFinite(result) ? result : null;
  if (typeof result !== 'object' || result === null) return result;
  return isBoxed(result) ? toJsonValue(result.valueOf()) : unwrapCollection(result);
}

/** Whether this is a boxed primitive. `instanceof` would miss one from another realm. */
function isBoxed(value: object): boolean {
  if (value.valueOf === Object.prototype.valueOf) return false;
  return /^\[object (?:String|Number|Boolean|BigInt)\]$/.test(Object.prototype.toString.call(value));
}

function writeText(name: string, text: string, isRoot: boolean): string {
  const escaped = hasForbidden(text);
  let attributes = escaped ? hint('escaped', 'true') : '';
  if (isRoot && isBlank(text)) attributes += hint('type', 'string');
  if (isIndented(text, text)) attributes += ' xml:space="preserve"';
  const content = (escaped ? escapeForbidden(text) : text).replace(/[&<>\r]/g, (found) => REFERENCES[found] ?? found);
  return tag(name, attributes, content);
}

function writeElement(name: string, value: unknown, itemName: string, depth: number): string {
  if (depth > MAX_DEPTH) {
    throw new TypeError(`xmlConverter: the value refers to itself, or is more than ${MAX_DEPTH} levels deep`);
  }
  if (value === null || value === undefined) return tag(name, NIL, '');
  if (typeof value !== 'object') return writeText(name, String(value), depth === 1);

  let content = '';
  if (Array.isArray(value)) {
    for (const child of value) content += writeElement(itemName, toJsonValue(child), itemName, depth + 1);
    return tag(name, content === '' ? hint('type', 'array') : '', content);
  }
  let onlyItems = true;
  for (const [key, given] of Object.entries(value)) {
    const field = toJsonValue(given);
    if (field === undefined) continue;
    onlyItems &&= key === itemName;
    content += writeElement(escapeName(key), field, itemName, depth + 1);
  }
  const ambiguous = content === '' ? depth > 1 : onlyItems;
  return tag(name, ambiguous ? hint('type', 'object') : '', content);
}

/** A document whose root element holds the value. */
export function writeXml(value: unknown, root: string, itemName: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${writeElement(root, toJsonValue(value), itemName, 1)}`;
}
