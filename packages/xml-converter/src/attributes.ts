import type { XmlElement } from '@rgrove/parse-xml';
import { MARKS, XSI } from './vocabulary.ts';

/** An element's attributes, parted into data and instructions on how to read it. */
export interface Attributes {
  /** Pairs of a name, with its prefix, and a value. */
  data: [string, string][];
  nil: boolean;
  escaped: boolean;
  type: string | undefined;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function namespaceOf(name: string, element: XmlElement): string | undefined {
  const colon = name.indexOf(':');
  if (colon < 0) return undefined;
  const declaration = `xmlns:${name.slice(0, colon)}`;
  for (let node: XmlElement['parent'] = element; node && 'attributes' in node; node = node.parent) {
    const namespace = node.attributes[declaration];
    if (namespace !== undefined) return namespace;
  }
  // People who write XML by hand often leave this well-known prefix undeclared.
  return declaration === 'xmlns:xsi' ? XSI : undefined;
}

export function attributesOf(element: XmlElement): Attributes {
  const found: Attributes = { data: [], nil: false, escaped: false, type: undefined };
  for (const [name, value] of Object.entries(element.attributes)) {
    if (name === 'xmlns' || name.startsWith('xmlns:') || name === 'xml:space') continue;
    const namespace = namespaceOf(name, element);
    const local = localName(name);
    if (namespace === MARKS && local === 'type') found.type = value;
    else if (namespace === MARKS && local === 'escaped') found.escaped = value === 'true';
    else if (namespace !== XSI) found.data.push([name, value]);
    else if (local === 'nil') found.nil = value === 'true' || value === '1';
    // On text, `xsi:type` is a hint for validators, as a schema's location is. On a record it names the subtype.
    else if (local === 'type' && element.children.some((node) => 'attributes' in node)) found.data.push([name, value]);
  }
  return found;
}
