import { libraryOptionsFor, type Side } from '@restwell/internal/schemas';
import type { JsonSchema } from './document.ts';
import { mapReferences, reachedFrom, resolve } from './references.ts';
import { refusesUndefined } from './required.ts';
import type { Schema } from './route.ts';

const HOME = '#/components/schemas/';

/** Turns Standard Schemas into JSON Schemas, and gathers what they refer to for `components.schemas`. */
export class Schemas {
  readonly components: Record<string, JsonSchema> = {};
  /** Components' names by their content, so that one used by many routes is listed once. */
  readonly #names = new Map<string, string>();
  readonly #namesInAnswers = new Set<string>();
  readonly #required = new Map<Schema, boolean>();

  /** `input` is what a client may send, and `output` what it gets. What cannot be expressed is unconstrained. */
  describe(schema: Schema, side: Side): JsonSchema {
    const { vendor, jsonSchema } = schema['~standard'];
    const options = { target: 'draft-2020-12', libraryOptions: libraryOptionsFor(vendor, side) };
    try {
      const root = JSON.parse(JSON.stringify(jsonSchema?.[side](options) ?? {}));
      return reachedFrom(root, root).has('#')
        ? { $ref: this.#hoist('#', root, side) }
        : this.#rewrite(root, root, side);
    } catch {
      return {};
    }
  }

  /** Whether a schema refuses a value that was not sent. Each is asked once, as it runs a user's code. */
  isRequired(schema: Schema): boolean {
    const required = this.#required.get(schema) ?? refusesUndefined(schema);
    this.#required.set(schema, required);
    return required;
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
    return HOME + name;
  }

  /** The component that a described schema refers to, or else the schema itself. */
  follow(schema: JsonSchema): JsonSchema {
    const name = componentName(schema);
    return (name !== undefined && this.components[name]) || schema;
  }

  /** Whether a described schema, or that of any value within it, passes a test. */
  some(schema: JsonSchema, test: (schema: JsonSchema) => boolean): boolean {
    const found = new Set([schema]);
    for (const each of found) {
      if (test(each)) return true;
      const { properties = {}, additionalProperties, items, prefixItems, anyOf, oneOf, allOf } = each;
      const parts = [Object.values(Object(properties)), additionalProperties, items, prefixItems, anyOf, oneOf, allOf];
      for (const part of [this.follow(each), ...parts.flat()]) if (isSchema(part)) found.add(part);
    }
    return false;
  }

  #rewrite(schema: JsonSchema, root: JsonSchema, side: Side): JsonSchema {
    return mapReferences(schema, (reference) => this.#hoist(reference, root, side)) as JsonSchema;
  }

  #hoist(reference: string, root: JsonSchema, side: Side): string {
    const target = resolve(reference, root);
    const given = /\/(?:\$defs|definitions)\/([a-z][\w.-]*)$/i.exec(reference)?.[1];
    const key = JSON.stringify([given, mapReferences(target, String), [...reachedFrom(target, root)]]);
    const name = given ?? 'Schema';
    if (side === 'output') this.#namesInAnswers.add(name);
    const wanted = side === 'input' && this.#namesInAnswers.has(name) ? `${name}Input` : name;
    return this.add(wanted, key, () => this.#rewrite(target, root, side));
  }
}

/** `true` and `false` are JSON Schemas too, but have nothing within. */
export const isSchema = (value: unknown): value is JsonSchema => typeof value === 'object' && value !== null;

export const isFile = ({ format }: JsonSchema): boolean => format === 'binary';

export const componentName = ({ $ref }: JsonSchema): string | undefined =>
  typeof $ref === 'string' && $ref.startsWith(HOME) ? $ref.slice(HOME.length) : undefined;

/** A schema for a value that fits any of these. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  if (distinct.some((schema) => Object.keys(schema).length === 0)) return {};
  return distinct.length === 1 ? (distinct[0] as JsonSchema) : { anyOf: distinct };
}
