import { rejectsUndefined, type Side, toJsonSchema, UNION_KEY } from '@restwell/internal/schemas/json-schema';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { JsonSchema } from './document.ts';
import { childSchemas, collectReferences, isFile, mapReferences, resolveReference, schemasIn } from './json-schema.ts';
import type { Schema } from './routes.ts';

const COMPONENTS = '#/components/schemas/';

export const componentName = ({ $ref }: JsonSchema): string | undefined =>
  typeof $ref === 'string' && $ref.startsWith(COMPONENTS) ? $ref.slice(COMPONENTS.length) : undefined;

/** Turns Standard Schemas into JSON Schemas, and collects the named and recursive ones for `components.schemas`. */
export class SchemaRegistry {
  readonly components: Record<string, JsonSchema> = {};
  /** Each component's name by its content, so that a schema that many routes use is listed once. */
  readonly #namesByContent = new Map<string, string>();
  readonly #responseNames = new Set<string>();
  readonly #required = new Map<Schema, boolean>();
  readonly #failures: string[] = [];

  /** The JSON Schema of one side of a schema. If there is none, it gives `{}` and records why. */
  describe(schema: Schema, side: Side): JsonSchema {
    try {
      const root = toJsonSchema(schema as StandardSchemaV1, side);
      const isRecursive = collectReferences(root, root).has('#');
      const described = isRecursive ? { $ref: this.#hoist('#', root, side) } : this.#rewrite(root, root, side);
      for (const each of this.descendants(described)) {
        if (Array.isArray(each.allOf)) this.#openIntersection(schemasIn(each.allOf));
        this.#addDiscriminator(each);
      }
      return described;
    } catch (error) {
      this.#failures.push(error instanceof Error ? error.message : String(error));
      return {};
    }
  }

  /** The reasons why schemas could not be described, since the last call. */
  takeFailures(): string[] {
    return this.#failures.splice(0);
  }

  /** Whether a schema rejects a value that was not sent. Each schema is asked once, because that runs the user's code. */
  isRequired(schema: Schema): boolean {
    const required = this.#required.get(schema) ?? rejectsUndefined(schema as StandardSchemaV1);
    this.#required.set(schema, required);
    return required;
  }

  /** Adds a component once for each `key`, and returns its reference. A name that is taken gets a number. */
  add(wantedName: string, key: string, build: () => JsonSchema): string {
    let name = this.#namesByContent.get(key);
    if (name === undefined) {
      name = wantedName;
      for (let n = 2; Object.hasOwn(this.components, name); n++) name = `${wantedName}${n}`;
      // The name is reserved first, because the component may refer to itself.
      this.#namesByContent.set(key, name);
      this.components[name] = {};
      this.components[name] = build();
    }
    return COMPONENTS + name;
  }

  /** The component that a schema refers to, or else the schema itself. */
  follow(schema: JsonSchema): JsonSchema {
    const name = componentName(schema);
    return (name !== undefined && this.components[name]) || schema;
  }

  /** Every schema that describes the value itself: this one, its component, and the members of its unions. */
  branches(schema: JsonSchema): JsonSchema[] {
    // The `anyOf` of a file only lists its media types.
    return this.#walk(schema, (each) => (isFile(each) ? [] : schemasIn(each.anyOf, each.oneOf, each.allOf)));
  }

  /** Every schema that describes the value or anything inside it. */
  descendants(schema: JsonSchema): JsonSchema[] {
    return this.#walk(schema, (each) => [
      ...childSchemas(each),
      ...schemasIn(each.anyOf, each.oneOf, each.allOf, Object.values(Object(each.patternProperties))),
    ]);
  }

  #walk(schema: JsonSchema, next: (schema: JsonSchema) => JsonSchema[]): JsonSchema[] {
    const found = new Set([schema]);
    for (const each of found) for (const other of [this.follow(each), ...next(each)]) found.add(other);
    return [...found];
  }

  /** Copies a schema, and moves what it refers to into the components. */
  #rewrite(schema: JsonSchema, root: JsonSchema, side: Side): JsonSchema {
    return mapReferences(schema, (reference) => this.#hoist(reference, root, side)) as JsonSchema;
  }

  #hoist(reference: string, root: JsonSchema, side: Side): string {
    const target = resolveReference(reference, root);
    const givenName = /\/(?:\$defs|definitions)\/([a-z][\w.-]*)$/i.exec(reference)?.[1];
    const key = JSON.stringify([givenName, mapReferences(target, String), [...collectReferences(target, root)]]);
    const name = givenName ?? 'Schema';
    if (side === 'output') this.#responseNames.add(name);
    const wantedName = side === 'input' && this.#responseNames.has(name) ? `${name}Input` : name;
    return this.add(wantedName, key, () => this.#rewrite(target, root, side));
  }

  /**
   * A value of `A.and(B)` has the properties of both, so it fits neither if each forbids other properties. This lifts
   * that ban from the members, and from the objects that several of them have under one key.
   */
  #openIntersection(members: readonly JsonSchema[], opened = new Set<JsonSchema>()): void {
    if (members.length < 2 || members.every((member) => opened.has(member))) return;
    for (const member of members) opened.add(member);
    const branches = members.flatMap((member) => this.branches(member));
    const keys = new Set(branches.flatMap(({ properties }) => Object.keys(Object(properties))));
    for (const branch of branches) if (branch.additionalProperties === false) delete branch.additionalProperties;
    for (const key of keys) this.#openIntersection(schemasIn(branches.map((each) => property(each, key))), opened);
    this.#openIntersection(schemasIn(branches.map(({ items }) => items)), opened);
  }

  /** Adds a `discriminator` to a union of components that a string property tells apart. */
  #addDiscriminator(union: JsonSchema): void {
    const declaredKey = union[UNION_KEY];
    delete union[UNION_KEY];
    const members = schemasIn(union.oneOf);
    if (union.discriminator || !members[0] || !members.every(componentName)) return;
    const keys = declaredKey ? [declaredKey] : [this.follow(members[0]).required ?? []].flat();
    for (const propertyName of keys as string[]) {
      const values = members.map((member) => this.#stringValues(member, propertyName));
      const entries = members.flatMap(({ $ref }, index) => values[index]?.map((value) => [value, $ref]) ?? []);
      const mapping = Object.fromEntries(entries);
      if (values.some(({ length }) => length === 0) || Object.keys(mapping).length < entries.length) continue;
      union.discriminator = { propertyName, mapping };
      return;
    }
  }

  /** The strings that a required property can be. It is empty if the property may be missing, or anything else. */
  #stringValues(schema: JsonSchema, key: string): string[] {
    const objects = this.branches(schema).filter(({ properties }) => properties);
    const values = objects.flatMap((object) => {
      if (![object.required].flat().includes(key)) return undefined;
      const described = this.follow(property(object, key) ?? {});
      return described.enum ?? described.const;
    });
    return values.every((value) => typeof value === 'string') ? [...new Set(values)] : [];
  }
}

const property = ({ properties }: JsonSchema, key: string): JsonSchema | undefined =>
  Object.hasOwn(Object(properties), key) ? (properties as Record<string, JsonSchema>)[key] : undefined;
