import { XmlCdata, XmlElement, XmlText } from '@rgrove/parse-xml';
import { attributesOf, localName } from './attributes.ts';
import { unescapeName, unescapeText } from './escapes.ts';
import { isBlank, isLaidOut, trimEnd, trimStart } from './indentation.ts';
import { refusal, tooDeep } from './refusal.ts';
import { MAX_DEPTH } from './vocabulary.ts';

type Entry = readonly [name: string, value: unknown];

const TEXT_KEY = '#text';

/** The text and CDATA of an element, without the line breaks and indentation that only set them off from the tags. */
function textOf(element: XmlElement): string {
  const nodes = element.children.filter((node) => node instanceof XmlText);
  const parts = nodes.map((node) => node.text);
  const last = parts.length - 1;
  const betweenText = !(nodes[0] instanceof XmlCdata || nodes[last] instanceof XmlCdata);
  if (betweenText && isLaidOut(parts[0] ?? '', parts[last] ?? '') && !element.preserveWhitespace) {
    parts[0] = trimStart(parts[0] ?? '');
    parts[last] = trimEnd(parts[last] ?? '');
  }
  return parts.join('');
}

/** Groups values by key. A name loses its prefix, unless only the prefix tells it from a neighbour. */
function group(entries: readonly Entry[]): Map<string, unknown[]> {
  const spellings = new Map<string, string>();
  const clashing = new Set<string>();
  for (const [name] of entries) {
    const local = localName(name);
    if ((spellings.get(local) ?? name) !== name) clashing.add(local);
    spellings.set(local, name);
  }
  const groups = new Map<string, unknown[]>();
  for (const [name, value] of entries) {
    const local = localName(name);
    append(groups, unescapeName(clashing.has(local) ? name : local), [value]);
  }
  return groups;
}

function append(groups: Map<string, unknown[]>, key: string, values: unknown[]): void {
  if (key === '__proto__') {
    throw refusal('entity.key.forbidden', 'The XML has the name __proto__, which is not accepted. Rename it.');
  }
  const known = groups.get(key);
  if (!known) groups.set(key, values);
  else for (const value of values) known.push(value);
}

function record(attributes: readonly Entry[], children: readonly Entry[]): Record<string, unknown> {
  const elements = group(children);
  const fields = new Map<string, unknown[]>();
  for (const [key, values] of group(attributes)) append(fields, elements.has(key) ? `@${key}` : key, values);
  for (const [key, values] of elements) append(fields, key, values);
  const result: Record<string, unknown> = {};
  for (const [key, values] of fields) result[key] = values.length === 1 ? values[0] : values;
  return result;
}

/** The value that an element holds. */
export function readElement(element: XmlElement, item: string, depth = 1): unknown {
  if (depth > MAX_DEPTH) throw tooDeep();
  const { data, nil, escaped, type } = attributesOf(element);
  const children = element.children
    .filter((node) => node instanceof XmlElement)
    .map((child): Entry => [child.name, readElement(child, item, depth + 1)]);
  const text = escaped ? unescapeText(textOf(element)) : textOf(element);

  if (children.length > 0) {
    if (!isBlank(text)) throw mixedContent(element.name);
    const isList = type !== 'object' && data.length === 0 && children.every(([name]) => localName(name) === item);
    return isList ? children.map(([, value]) => value) : record(data, children);
  }
  if (data.length > 0) return record(data, isBlank(text) ? [] : [[TEXT_KEY, text]]);
  if (!isBlank(text) || type === 'string') return text;
  if (nil) return null;
  if (type === 'array') return [];
  // `<project/>` as a whole document is a record with no fields.
  return type === 'object' || depth === 1 ? {} : text;
}

/** An object has no place for the order of text and elements, so to read them would garble the text. */
function mixedContent(name: string): Error {
  const cause = `The XML element <${name.slice(0, 60)}> holds both text and elements.`;
  return refusal('entity.content.mixed', `${cause} Put markup that is part of the text in CDATA, or write < as &lt;.`);
}
