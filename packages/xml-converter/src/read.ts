// Turns a parsed XML element into a plain value.
import { setOwnProperty } from '@restwell/internal/values';
import { XmlCdata, XmlElement, XmlText } from '@rgrove/parse-xml';
import {
  isBlank,
  isIndented,
  MAX_DEPTH,
  RESTWELL_NAMESPACE,
  unescapeName,
  unescapeText,
  XSI_NAMESPACE,
} from './conventions.ts';

type Entry = readonly [name: string, value: unknown];

/** What an element inherits. It is passed down, because searching the ancestors would multiply the time by the depth. */
interface Scope {
  readonly itemName: string;
  /** For each prefix, the namespaces that the open elements declare, the innermost last. */
  readonly namespaces: Map<string, string[]>;
}

/** An element's attributes, split into data and hints on how to read the element. */
interface Attributes {
  data: Entry[];
  nil: boolean;
  escaped: boolean;
  type: string | undefined;
}

const TEXT_KEY = '#text';

/** The value that a document's root element holds. `itemName` is the name of an array's elements. */
export function readRoot(root: XmlElement, itemName: string): unknown {
  // People who write XML by hand often leave the well-known prefix `xsi` undeclared.
  return readElement(root, { itemName, namespaces: new Map([['xsi', [XSI_NAMESPACE]]]) }, 1, false);
}

function readElement(element: XmlElement, scope: Scope, depth: number, parentKeepsSpace: boolean): unknown {
  if (depth > MAX_DEPTH) throw tooDeepError();
  const space = element.attributes['xml:space'];
  const keepsSpace = space === undefined ? parentKeepsSpace : space === 'preserve';

  const declared = declareNamespaces(element, scope);
  const children = element.children
    .filter((node) => node instanceof XmlElement)
    .map((child): Entry => [child.name, readElement(child, scope, depth + 1, keepsSpace)]);
  const { data, nil, escaped, type } = readAttributes(element, scope, children.length > 0);
  for (const namespaces of declared) namespaces.pop();
  const text = escaped ? unescapeText(readText(element, keepsSpace)) : readText(element, keepsSpace);

  if (children.length > 0) {
    if (!isBlank(text)) throw mixedContentError(element.name);
    const isArray =
      type !== 'object' && data.length === 0 && children.every(([name]) => localName(name) === scope.itemName);
    return isArray ? children.map(([, value]) => value) : toObject(data, children);
  }
  if (data.length > 0) return toObject(data, isBlank(text) ? [] : [[TEXT_KEY, text]]);
  if (!isBlank(text) || type === 'string') return text;
  if (nil) return null;
  if (type === 'array') return [];
  // `<project/>` as a whole document is an object with no fields.
  return type === 'object' || depth === 1 ? {} : text;
}

/** Adds the element's `xmlns:` declarations to the scope, and returns the stacks to pop when the element ends. */
function declareNamespaces({ attributes }: XmlElement, scope: Scope): string[][] {
  const declared: string[][] = [];
  for (const [name, namespace] of Object.entries(attributes)) {
    if (!name.startsWith('xmlns:')) continue;
    const stack = scope.namespaces.get(localName(name)) ?? [];
    scope.namespaces.set(localName(name), stack);
    stack.push(namespace);
    declared.push(stack);
  }
  return declared;
}

function readAttributes(element: XmlElement, scope: Scope, hasChildren: boolean): Attributes {
  const found: Attributes = { data: [], nil: false, escaped: false, type: undefined };
  for (const [name, value] of Object.entries(element.attributes)) {
    if (name === 'xmlns' || name.startsWith('xmlns:') || name === 'xml:space') continue;
    const colon = name.indexOf(':');
    const namespace = colon < 0 ? undefined : scope.namespaces.get(name.slice(0, colon))?.at(-1);
    const local = localName(name);
    if (namespace === RESTWELL_NAMESPACE && local === 'type') found.type = value;
    else if (namespace === RESTWELL_NAMESPACE && local === 'escaped') found.escaped = value === 'true';
    else if (namespace !== XSI_NAMESPACE) found.data.push([name, value]);
    else if (local === 'nil') found.nil = value === 'true' || value === '1';
    // On text, `xsi:type` is only a hint for validators. On an object it names the subtype, which is data.
    else if (local === 'type' && hasChildren) found.data.push([name, value]);
  }
  return found;
}

/** An element's text and CDATA, without the line breaks and indentation that only set them off from the tags. */
function readText(element: XmlElement, keepsSpace: boolean): string {
  const nodes = element.children.filter((node) => node instanceof XmlText);
  const parts = nodes.map((node) => node.text);
  const last = parts.length - 1;
  const hasCdataAtEdge = nodes[0] instanceof XmlCdata || nodes[last] instanceof XmlCdata;
  if (!keepsSpace && !hasCdataAtEdge && isIndented(parts[0] ?? '', parts[last] ?? '')) {
    parts[0] = (parts[0] ?? '').replace(/^[ \t\n\r]+/, '');
    parts[last] = trimEnd(parts[last] ?? '');
  }
  return parts.join('');
}

/** `String.prototype.trimEnd` would also remove no-break spaces, which are content, and `/\s+$/` takes quadratic time. */
function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isBlank(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** An attribute that has the name of a child element gets the key `@name`. */
function toObject(attributes: readonly Entry[], children: readonly Entry[]): Record<string, unknown> {
  const elements = groupByKey(children);
  const fields = new Map<string, unknown[]>();
  for (const [key, values] of groupByKey(attributes)) append(fields, elements.has(key) ? `@${key}` : key, values);
  for (const [key, values] of elements) append(fields, key, values);
  const object: Record<string, unknown> = {};
  for (const [key, values] of fields) setOwnProperty(object, key, values.length === 1 ? values[0] : values);
  return object;
}

/** A name loses its prefix, unless only the prefix tells it apart from a sibling. */
function groupByKey(entries: readonly Entry[]): Map<string, unknown[]> {
  const fullNames = new Map<string, string>();
  const ambiguous = new Set<string>();
  for (const [name] of entries) {
    const local = localName(name);
    if ((fullNames.get(local) ?? name) !== name) ambiguous.add(local);
    fullNames.set(local, name);
  }
  const groups = new Map<string, unknown[]>();
  for (const [name, value] of entries) {
    const local = localName(name);
    append(groups, unescapeName(ambiguous.has(local) ? name : local), [value]);
  }
  return groups;
}

function append(groups: Map<string, unknown[]>, key: string, values: unknown[]): void {
  if (key === '__proto__') {
    throw xmlError('entity.key.forbidden', 'The XML has the name __proto__, which is not accepted. Rename it.');
  }
  const existing = groups.get(key);
  if (!existing) groups.set(key, values);
  else for (const value of values) existing.push(value);
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** An error with the HTTP status and the error code for a server's response. */
export function xmlError(type: string, message: string): Error {
  return Object.assign(new SyntaxError(message), { status: 400, type });
}

export function tooDeepError(): Error {
  return xmlError(
    'entity.too.deep',
    `The XML is nested more than ${MAX_DEPTH} elements deep. Send a flatter document.`,
  );
}

/** An object cannot keep the order of text and elements, so reading them would garble the text. */
function mixedContentError(name: string): Error {
  const cause = `The XML element <${name.slice(0, 60)}> holds both text and elements.`;
  return xmlError('entity.content.mixed', `${cause} Put markup that is part of the text in CDATA, or write < as &lt;.`);
}
