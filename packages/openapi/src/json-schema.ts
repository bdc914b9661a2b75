// Pure functions on JSON Schemas, and on the `content` maps that hold them.

import type { Content, JsonSchema } from './document.ts';

/** Keywords whose value is data, and not a schema. */
const DATA_KEYWORDS = new Set(['const', 'default', 'enum', 'example', 'examples']);
/** Keywords whose value maps the user's own names to schemas. */
const MAP_KEYWORDS = new Set(['properties', 'patternProperties', 'dependentSchemas']);
/** Keywords that belong only to a schema that stands alone. `id` is the old name of `$id`, and validators reject it. */
const ROOT_KEYWORDS = new Set(['$schema', '$id', 'id', '$defs', 'definitions']);

/** Media types that carry a value with fields. Any other type carries a text or a file. */
const STRUCTURED_TYPE = /(?:[/+](?:json|xml|yaml)|\/x-www-form-urlencoded|\/form-data)\s*(?:;|$)/i;

/** `true` and `false` are JSON Schemas too, but they have no keywords to read. */
export const isSchema = (value: unknown): value is JsonSchema => typeof value === 'object' && value !== null;

export const isFile = ({ format }: JsonSchema): boolean => format === 'binary';

export const hasType = ({ type }: JsonSchema, wanted: string): boolean => [type].flat().includes(wanted);

/** The schemas in a keyword's value, which may be one schema, a list of them, or missing. */
export const schemasIn = (...values: unknown[]): JsonSchema[] => values.flat().filter(isSchema);

/** The schemas of an object's properties and of an array's items. */
export const childSchemas = ({ properties, additionalProperties, items, prefixItems }: JsonSchema): JsonSchema[] =>
  schemasIn(Object.values(Object(properties)), additionalProperties, items, prefixItems);

/** A schema for a value that fits any of these schemas. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  if (distinct.some((schema) => Object.keys(schema).length === 0)) return {};
  return distinct.length === 1 ? (distinct[0] as JsonSchema) : { anyOf: distinct };
}

/** The media types that a file's schema allows, as `z.file().mime()` declares them. It is empty if any will do. */
export const fileTypes = (file: JsonSchema): string[] =>
  schemasIn(file, file.anyOf).flatMap(({ contentMediaType: type }) => (typeof type === 'string' ? type : []));

/** Copies a schema without its root keywords, and replaces each reference into its own document. */
export function mapReferences(node: unknown, replace: (reference: string) => string, isMap = false): unknown {
  if (Array.isArray(node)) return node.map((each) => mapReferences(each, replace));
  if (!isSchema(node)) return node;
  const entries = Object.entries(node).flatMap(([key, value]) => {
    if (isMap) return [[key, mapReferences(value, replace)]];
    if (ROOT_KEYWORDS.has(key)) return [];
    if (key === '$ref' && typeof value === 'string' && value.startsWith('#')) return [[key, replace(value)]];
    return [[key, DATA_KEYWORDS.has(key) ? value : mapReferences(value, replace, MAP_KEYWORDS.has(key))]];
  });
  return Object.fromEntries(entries);
}

/** Everything that a schema refers to, directly or not, by its reference. It throws if a reference leads nowhere. */
export function collectReferences(
  schema: JsonSchema,
  root: JsonSchema,
  found: Map<string, unknown> = new Map(),
): Map<string, unknown> {
  mapReferences(schema, (reference) => {
    if (found.has(reference)) return reference;
    const target = resolveReference(reference, root);
    collectReferences(target, root, found.set(reference, mapReferences(target, String)));
    return reference;
  });
  return found;
}

/** Follows a JSON Pointer (RFC 6901). */
export function resolveReference(reference: string, root: JsonSchema): JsonSchema {
  const [anchor, ...keys] = reference.slice(1).split('/');
  let target: JsonSchema | undefined = anchor === '' ? root : undefined;
  for (const key of keys) {
    target = target?.[decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~')] as JsonSchema | undefined;
  }
  if (target === undefined) throw new Error(`The reference ${reference} leads nowhere`);
  return target;
}

/** A body in each of these media types. Where JSON is among them, the schema does not describe a page or a PDF too. */
export function toContent(mediaTypes: string | readonly string[], schema: JsonSchema | undefined): Content {
  const types = [mediaTypes].flat();
  const hasStructuredType = types.some((type) => STRUCTURED_TYPE.test(type));
  return Object.fromEntries(
    types.map((type) => {
      if (STRUCTURED_TYPE.test(type)) return [type, { schema: schema ?? {} }];
      if (schema && !hasStructuredType) return [type, { schema }];
      return [type, /^text\//i.test(type) ? { schema: { type: 'string' } } : {}];
    }),
  );
}

/** Joins several bodies. A media type that more than one has takes any of their schemas. */
export function mergeContent(contents: readonly Content[]): Content {
  const types = new Set(contents.flatMap((content) => Object.keys(content)));
  return Object.fromEntries(
    [...types].map((type) => {
      const schemas = contents.map((content) => content[type]?.schema).filter((schema) => schema !== undefined);
      return [type, schemas.length > 0 ? { schema: anyOf(schemas) } : {}];
    }),
  );
}
