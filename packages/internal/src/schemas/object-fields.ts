// Presents one object schema as a map of its fields, which is how `routes()` lists `params`, `query` and `headers`.

import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { getTypeHint, resolveReference } from './read-hints.ts';
import type { Variant } from './type-hint.ts';
import { createValidator, getIssuePath, type Result } from './validator.ts';

type JsonSchema = Record<string, unknown>;

/** Where a field's schema comes from. */
export interface FieldOrigin {
  readonly object: StandardSchemaV1;
  readonly name: string;
  /** The names of all the object's fields. Its identity tells one declaration of the object from another. */
  readonly names: readonly string[];
}

const FIELD_ORIGIN = /* @__PURE__ */ Symbol.for('restwell.field');

export function getFieldOrigin(schema: object): FieldOrigin | undefined {
  return (schema as { [FIELD_ORIGIN]?: FieldOrigin })[FIELD_ORIGIN];
}

/** A schema for each named field of an object or a union of objects. Returns `undefined` for any other schema. */
export function getObjectFields(object: StandardSchemaV1): Record<string, StandardSchemaV1> | undefined {
  const hint = getTypeHint(object);
  const variants = hint.variants.filter(({ type }) => !/^(?:any|undefined|null)$/.test(type));
  const names = [...hint.fieldNames];
  if (variants.length === 0 || variants.some(({ fields }) => !fields)) return undefined;
  if (names.length === 0 && variants.some(({ rest }) => rest?.variants.length)) return undefined;
  return Object.fromEntries(names.map((name) => [name, createField({ object, name, names }, variants)]));
}

function createField(origin: FieldOrigin, variants: readonly Variant[]): StandardSchemaV1 {
  const { object, name } = origin;
  const { vendor, jsonSchema } = object['~standard'] as StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;
  const validateObject = createValidator(object);

  // The router validates the whole object. This is for readers of `routes()`, and gives no transformed value.
  function validate(value: unknown): Result | Promise<Result> {
    if (value === undefined) {
      const isOptional = variants.some(({ fields }) => fields?.[name]?.has('undefined') ?? true);
      return isOptional ? { value } : { issues: [{ message: 'It is required' }] };
    }
    const pick = ({ issues = [] }: Result): Result => {
      const own = Array.from(issues).filter((issue) => getIssuePath(issue)[0] === name);
      return own.length > 0
        ? { issues: own.map(({ message, path }) => ({ message, path: path?.slice(1) })) }
        : { value };
    };
    const result = validateObject({ [name]: value });
    return result instanceof Promise ? result.then(pick) : pick(result);
  }

  const converter = jsonSchema && {
    input: (options: StandardJSONSchemaV1.Options) => pickProperty(jsonSchema.input(options), name),
    output: (options: StandardJSONSchemaV1.Options) => pickProperty(jsonSchema.output(options), name),
  };
  const field = { '~standard': { version: 1 as const, vendor, validate, ...(converter && { jsonSchema: converter }) } };
  return Object.defineProperty(field, FIELD_ORIGIN, { value: origin });
}

/** The JSON Schema of one property of an object, with the definitions that it may refer to. */
export function pickProperty(root: JsonSchema, name: string): JsonSchema {
  const found = new Map<string, JsonSchema>();
  const nodes = new Set([root]);
  for (const node of nodes) {
    const property = (node.properties as Record<string, JsonSchema> | undefined)?.[name];
    if (property) found.set(JSON.stringify(property), property);
    const target = typeof node.$ref === 'string' ? resolveReference(root, node.$ref) : undefined;
    for (const part of [target, node.anyOf, node.oneOf, node.allOf].flat()) if (part) nodes.add(part as JsonSchema);
  }
  const { $schema, $defs, ...whole } = root;
  const [first = {}, ...others] = found.values();
  const picked = others.length > 0 ? { anyOf: [first, ...others] } : first;
  if (!JSON.stringify(picked).includes('"$ref"')) return picked;
  // `#` would now mean the property, so the object moves among the definitions.
  const moved = JSON.stringify({ ...picked, $defs: { ...($defs as object), _object: whole } });
  return JSON.parse(moved.replaceAll('"$ref":"#"', '"$ref":"#/$defs/_object"'));
}
