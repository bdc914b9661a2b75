import type { JsonSchema } from './document.ts';
import type { Schema } from './route.ts';

/** Keywords whose value is data, and those whose value maps names to schemas. */
const DATA = new Set(['const', 'default', 'enum', 'example', 'examples']);
const MAPS = new Set(['properties', 'patternProperties', 'dependentSchemas']);
/** These belong to a schema that stands alone. */
const DROPPED = new Set(['$schema', '$id', '$defs', 'definitions']);

/** Turns Standard Schemas into JSON Schemas, and gathers what they refer to for `components.schemas`. */
export class Schemas {
  readonly components: Record<string, JsonSchema> = {};
  /** Components' names by their content, so that one used by many routes is listed once. */
  readonly #names = new Map<string, string>();

  /** `input` is what a client may send, and `output` what it gets. What cannot be expressed is unconstrained. */
  describe(schema: Schema, side: 'input' | 'output'): JsonSchema {
    const { vendor, jsonSchema } = schema['~standard'];
    // Without this, zod gives up on a whole object for one date in it.
    const libraryOptions = vendor === 'zod' ? { unrepresentable: 'any' } : undefined;
    try {
      const root = JSON.parse(JSON.stringify(jsonSchema?.[side]({ target: 'draft-2020-12', libraryOptions }) ?? {}));
      return reachedFrom(root, root).has('#') ? { $ref: this.#hoist('#', root) } : this.#rewrite(root, root);
    } catch {
      return {};
    }
  }

  /** Adds a component under this name or, where that is taken, the name and a number. Gives its reference. */
  add(wanted: string, key: string, build: () => JsonSchema): string {
    let name = this.#names.get(key);
    if (name === undefined) {
      name = wanted;
      for (let n = 2; Object.hasOwn(this.components, name); n++) name = `${wanted}${n}`;
      // Reserved before it is built, as it may refer to itself.
      this.#names.set(key, name);
      this.components[name] = {};
      this.components[name] = build();
    }
    return `#/components/schemas/${name}`;
  }

  #rewrite(schema: JsonSchema, root: JsonSchema): JsonSchema {
    return mapReferences(schema, (reference) => this.#hoist(reference, root)) as JsonSchema;
  }

  #hoist(reference: string, root: JsonSchema): string {
    const target = resolve(reference, root);
    const given = /\/(?:\$defs|definitions)\/([a-z][\w.-]*)$/i.exec(reference)?.[1];
    const key = JSON.stringify([given, mapReferences(target, String), [...reachedFrom(target, root)]]);
    return this.add(given ?? 'Schema', key, () => this.#rewrite(target, root));
  }
}

/** A schema for a value that fits any of these. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  if (distinct.some((schema) => Object.keys(schema).length === 0)) return {};
  return distinct.length === 1 ? (distinct[0] as JsonSchema) : { anyOf: distinct };
}

/** A copy of a schema with each reference into its own document replaced. */
function mapReferences(node: unknown, replace: (reference: string) => string, isMap = false): unknown {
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
function reachedFrom(schema: JsonSchema, root: JsonSchema, found = new Map<string, unknown>()): Map<string, unknown> {
  mapReferences(schema, (reference) => {
    if (found.has(reference)) return reference;
    const target = resolve(reference, root);
    reachedFrom(target, root, found.set(reference, mapReferences(target, String)));
    return reference;
  });
  return found;
}

/** Follows a JSON Pointer (RFC 6901). */
function resolve(reference: string, root: JsonSchema): JsonSchema {
  const [anchor, ...keys] = reference.slice(1).split('/');
  let target: JsonSchema | undefined = anchor === '' ? root : undefined;
  for (const key of keys) {
    target = target?.[decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~')] as JsonSchema | undefined;
  }
  if (target === undefined) throw new Error(`The reference ${reference} leads nowhere`);
  return target;
}
