import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Fields, isObject, toView } from './row-view.ts';
import { createValidator, type Validate } from './validator.ts';

/** Validates a response body. Its output has nothing that the schema does not name and `toJSON` does not show. */
export function createResponseValidator(schema: StandardSchemaV1): Validate {
  const validate = createValidator(schema);
  let needsViews: boolean | undefined;
  return function validateResponse(value) {
    // Not before the first value, since a recursive schema may name one that is declared further down.
    needsViews ??= mayKeepUnknownKeys(schema);
    return validate(needsViews && !isPlainTree(value, 0) ? toView(value) : value);
  };
}

/** The kinds of zod 3's, zod 4's and valibot's schemas that keep unknown keys or, like `lazy`, may hide one that does. */
const KEEPS_KEYS = /^(?:Zod)?(?:any|unknown|custom|record|lazy|loose_object|object_with_rest)$/i;
/** Reading a default would run the user's function, and zod 4's refinements look like custom schemas. */
const SKIPPED_MEMBERS = new Set(['defaultValue', 'checks']);
/** Past this many parts, a schema is taken to build itself anew at each level. */
const MAX_PARTS = 5000;

function mayKeepUnknownKeys(schema: StandardSchemaV1): boolean {
  const { vendor } = schema['~standard'];
  if (vendor !== 'zod' && vendor !== 'valibot') return true;
  const parts = new Set<object>([schema]);
  for (const part of parts) {
    if (isInstanceSchema(part)) continue;
    const definition = getDefinition(part);
    const { catchall, unknownKeys, shape = definition.entries } = definition;
    if (KEEPS_KEYS.test(getKind(part)) || unknownKeys === 'passthrough' || parts.size > MAX_PARTS) return true;
    if (isObject(catchall) && !/never$/i.test(getKind(catchall))) return true;
    const members = Object.keys(definition).flatMap((key) => (SKIPPED_MEMBERS.has(key) ? [] : definition[key]));
    const fields = Object.values((typeof shape === 'function' ? shape() : shape) ?? {});
    for (const member of [...members, ...fields]) if (isObject(member) && '~standard' in member) parts.add(member);
  }
  return false;
}

/** `z.instanceof` is a custom schema too. It gets the instance itself, whose private fields a view would not have. */
function isInstanceSchema({ _zod }: { _zod?: { bag?: Fields; traits?: Set<string> } }): boolean {
  return Boolean(_zod?.bag?.Class ?? _zod?.traits?.has('ZodInstanceOf'));
}

function getDefinition(schema: { _zod?: { def: Fields }; _def?: Fields }): Fields {
  return schema._zod?.def ?? schema._def ?? schema;
}

function getKind(schema: object): string {
  const { typeName, type } = getDefinition(schema);
  return String(typeName ?? type);
}

/** A deeper value may be circular, which views allow for because they are made on demand. */
const MAX_PLAIN_DEPTH = 32;

/** Whether a value consists of object literals, arrays, dates and primitives alone, and so has nothing to hide. */
function isPlainTree(value: unknown, depth: number): boolean {
  if (!isObject(value)) return true;
  if (depth > MAX_PLAIN_DEPTH) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Date.prototype) return true;
  if (value.toJSON !== undefined) return ArrayBuffer.isView(value);
  if (Array.isArray(value)) return value.every((item) => isPlainTree(item, depth + 1));
  if (prototype !== Object.prototype && prototype !== null) return false;
  for (const key in value) {
    const field = value[key];
    if (typeof field === 'object' && !isPlainTree(field, depth + 1)) return false;
  }
  return true;
}
