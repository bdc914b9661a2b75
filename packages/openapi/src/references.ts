import type { JsonSchema } from './document.ts';

/** Keywords whose value is data, and those whose value maps names to schemas. */
const DATA = new Set(['const', 'default', 'enum', 'example', 'examples']);
const MAPS = new Set(['properties', 'patternProperties', 'dependentSchemas']);
/** These belong to a schema that stands alone. `id` is the old name of `$id`, which validators refuse. */
const DROPPED = new Set(['$schema', '$id', 'id', '$defs', 'definitions']);

/** A copy of a schema with each reference into its own document replaced. */
export function mapReferences(node: unknown, replace: (reference: string) => string, isMap = false): unknown {
  if (Array.isArray(node)) return node.map((each) => mapReferences(each, replace));
  if (typeof node !== 'object' || node === null) return node;
  const entries = Object.entries(node).flatMap(([key, value]) => {
    if (isMap) return [[key, mapReferences(value, replace)]];
    if (DROPPED.has(key)) return [];
    if (key === '$ref' && typeof value === 'string' && value.startsWith('#')) return [[key, replace(value)]];
    return [[key, DATA.has(key) ? value : mapReferences(value, replace, MAPS.has(key))]];
  });
  return Object.fromEntries(entries);
}

/** All that a schema refers to, directly or not, by reference. Throws where a reference leads nowhere. */
export function reachedFrom(
  schema: JsonSchema,
  root: JsonSchema,
  found: Map<string, unknown> = new Map(),
): Map<string, unknown> {
  mapReferences(schema, (reference) => {
    if (found.has(reference)) return reference;
    const target = resolve(reference, root);
    reachedFrom(target, root, found.set(reference, mapReferences(target, String)));
    return reference;
  });
  return found;
}

/** Follows a JSON Pointer (RFC 6901). */
export function resolve(reference: string, root: JsonSchema): JsonSchema {
  const [anchor, ...keys] = reference.slice(1).split('/');
  let target: JsonSchema | undefined = anchor === '' ? root : undefined;
  for (const key of keys) {
    target = target?.[decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~')] as JsonSchema | undefined;
  }
  if (target === undefined) throw new Error(`The reference ${reference} leads nowhere`);
  return target;
}
