// Gets a true JSON Schema out of each schema library. Left to its defaults, a library gives up on a whole object for
// one date in it, and publishes some keywords that do not hold for the data on the wire.

import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { isThenable } from '../values.ts';
import { getFieldOrigin, pickProperty } from './object-fields.ts';
import { LIST_ITEM } from './read-hints.ts';
import { createValidator, isZod4, type Zod4 } from './validator.ts';

type JsonSchema = Record<string, unknown>;
type Named = { name: string } | undefined;

/** `input` is what a client may send, and `output` is what it receives. */
export type Side = 'input' | 'output';

/** The keyword that names the property by which a union was declared. It is for `openApi`, which removes it. */
export const UNION_KEY = 'x-restwell-union-key';

const FILE = { type: 'string', format: 'binary' };

/** How values that JSON lacks are sent, by the lower-case name of their type. */
const WIRE_TYPES: Record<Side, Record<string, JsonSchema>> = {
  input: { file: FILE, blob: FILE },
  output: {
    file: FILE,
    blob: FILE,
    date: { type: 'string', format: 'date-time' },
    bigint: { type: 'integer' },
    map: { type: 'object' },
    set: { type: 'array', items: {} },
  },
};

const wireType = (side: Side, name = ''): JsonSchema | undefined => WIRE_TYPES[side][name.toLowerCase()];

/** The media types that a file may have. Each choice says again that it is a file, or hey-api types it as `unknown`. */
function describeFileTypes(types: readonly string[]): JsonSchema {
  if (types.length === 1) return { contentMediaType: types[0] };
  return { anyOf: types.map((contentMediaType) => ({ ...FILE, contentMediaType })) };
}

/** A JSON Schema `pattern` has no flags, and without these it would reject values that the expression accepts. */
const needsFlags = (flags = ''): boolean => /[imsv]/.test(flags);

/** Converts a Standard Schema to a JSON Schema, as plain data. The error that it throws says why it cannot. */
export function toJsonSchema(schema: StandardSchemaV1, side: Side): JsonSchema {
  const field = getFieldOrigin(schema);
  if (field) return pickProperty(toJsonSchema(field.object, side), field.name);
  // The router's `list` hands the library options on to its item, so the item's library decides them.
  let item = schema;
  while (LIST_ITEM in item) item = item[LIST_ITEM] as StandardSchemaV1;
  const { vendor } = item['~standard'];
  const createOptions = vendor === 'zod' ? zodOptions : vendor === 'valibot' ? valibotOptions : undefined;
  const libraryOptions = vendor === 'arktype' ? arktypeOptions(side) : createOptions?.(side);

  function convert({ '~standard': standard }: StandardSchemaV1): JsonSchema {
    const { jsonSchema } = standard as Partial<StandardJSONSchemaV1.Props>;
    if (!jsonSchema) throw new Error(explainMissingConverter(vendor));
    return JSON.parse(JSON.stringify(jsonSchema[side]({ target: 'draft-2020-12', libraryOptions })));
  }

  // A `list` hides its item's error.
  if (item !== schema) convert(item);
  return vendor === 'arktype' ? correctArktype(convert(schema), item) : convert(schema);
}

function explainMissingConverter(vendor: string): string {
  if (vendor === 'zod') return 'Only zod 4.2 and later gives a JSON Schema, and zod/mini gives none. Upgrade zod';
  if (vendor === 'valibot') return 'Wrap it in toStandardJsonSchema() from @valibot/to-json-schema';
  return `This schema of ${vendor} does not implement Standard JSON Schema`;
}

/** Whether a schema rejects a value that was not sent. An asynchronous schema counts as optional, unless it is zod's. */
export function rejectsUndefined(schema: StandardSchemaV1): boolean {
  try {
    const result = createValidator(schema)(undefined);
    if (!isThenable(result)) return result.issues !== undefined;
    result.then(undefined, () => {});
    // Any zod schema with a refinement or a transform is run asynchronously, so its definition decides.
    return isZod4(schema) && !isOptionalInZod(schema);
  } catch {
    return true;
  }
}

function isOptionalInZod({ _zod }: Zod4): boolean {
  const { type = '', in: first, out: second } = _zod.def;
  // `z.preprocess` accepts anything, and leaves the decision to its second schema.
  if (isZod4(first) && isZod4(second)) return isOptionalInZod(first._zod.def.type === 'transform' ? second : first);
  return (_zod as { optin?: string }).optin !== undefined || ['any', 'unknown', 'undefined', 'void'].includes(type);
}

// zod

interface ZodNode extends Zod4 {
  readonly _zod: Zod4['_zod'] & { readonly bag: { readonly Class?: Named } };
  meta?(): JsonSchema | undefined;
}

function zodOptions(side: Side): Record<string, unknown> {
  function override({ zodSchema, jsonSchema }: { zodSchema: ZodNode; jsonSchema: JsonSchema }): void {
    const { def, bag } = zodSchema._zod;
    // What the user wrote in `.meta()` stays.
    const remove = (keyword: string): void => {
      if (!isInMeta(zodSchema, keyword)) delete jsonSchema[keyword];
    };
    if (jsonSchema.type === undefined) Object.assign(jsonSchema, wireType(side, bag.Class?.name ?? def.type));
    // A file is sent as raw bytes, and generators read any `contentEncoding` as the sign of a string.
    if (def.type === 'file') remove('contentEncoding');
    if (def.type === 'file' && Array.isArray(jsonSchema.anyOf)) {
      Object.assign(jsonSchema, describeFileTypes(jsonSchema.anyOf.map((member) => member.contentMediaType)));
    }
    // `.readonly()` freezes the parsed value, whereas `readOnly` tells clients not to send it.
    if (def.type === 'readonly' && !isInMeta(def.innerType as ZodNode, 'readOnly')) remove('readOnly');
    if ('default' in jsonSchema && hasComputedDefault(zodSchema)) remove('default');
    if (typeof def.discriminator === 'string') jsonSchema[UNION_KEY] = def.discriminator;
    for (const { _zod } of [zodSchema, ...((def.checks as Zod4[] | undefined) ?? [])]) {
      const pattern = _zod.def.pattern as RegExp | undefined;
      if (pattern && needsFlags(pattern.flags)) removePattern(jsonSchema, pattern.source);
    }
  }
  return { unrepresentable: 'any', override };
}

const isInMeta = (schema: ZodNode, keyword: string): boolean => schema.meta?.()?.[keyword] !== undefined;

function hasComputedDefault({ _zod: { def } }: Zod4): boolean {
  if (def.type === 'catch') return !isConstant(def.catchValue as () => unknown);
  return (def.type === 'default' || def.type === 'prefault') && !isConstant(() => def.defaultValue);
}

/** Enough readings that a random choice between two values shows itself. */
const READINGS = 32;
const DAY_MS = 86_400_000;

/**
 * Zod hides a default behind a getter, so a function cannot be told from a value by looking at it. A default counts as
 * constant if every reading gives the same value and none uses `Date`: today's date does not change between readings.
 */
function isConstant(read: () => unknown): boolean {
  const { Date: clock } = globalThis;
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, 'Date') as PropertyDescriptor;
  let usesClock = false;
  const get = (): unknown => {
    usesClock = true;
    return clock;
  };
  try {
    Object.defineProperty(globalThis, 'Date', { configurable: true, get });
    const value = read();
    // `.default(Date.now)` has taken the function already, and does not look at `Date` again.
    if (typeof value === 'number' && Math.abs(value - clock.now()) < DAY_MS) return false;
    const json = JSON.stringify(value);
    for (let n = 1; n < READINGS; n++) if (usesClock || JSON.stringify(read()) !== json) return false;
    return true;
  } catch {
    return false;
  } finally {
    Reflect.defineProperty(globalThis, 'Date', descriptor);
  }
}

/** Removes one pattern from a string's schema. Where there are several, they stand in `allOf`. */
function removePattern(schema: JsonSchema, source: string): void {
  if (schema.pattern === source) delete schema.pattern;
  if (!Array.isArray(schema.allOf)) return;
  const others = schema.allOf.filter((part) => part.pattern !== source);
  schema.allOf = others.length > 0 ? others : undefined;
}

// valibot

/** The result of each transformation that changes the type. valibot's converter ignores these. */
const VALIBOT_RESULTS: Record<string, JsonSchema | undefined> = {
  to_bigint: { type: 'integer' },
  to_boolean: { type: 'boolean' },
  parse_boolean: { type: 'boolean' },
  to_date: { type: 'string', format: 'date-time' },
  to_number: { type: 'number' },
  to_string: { type: 'string' },
  stringify_json: { type: 'string' },
  map_items: { type: 'array', items: {} },
  find_item: {},
  parse_json: {},
  raw_transform: {},
  reduce_items: {},
  transform: {},
};

function valibotOptions(side: Side): Record<string, unknown> {
  type Action = { type: string; requirement?: unknown };
  type Schema = { type: string; class?: Named; default?: unknown; key?: unknown };
  return {
    errorMode: 'ignore',
    overrideAction({ valibotAction, jsonSchema }: { valibotAction: Action; jsonSchema: JsonSchema }) {
      const { type, requirement } = valibotAction;
      if (type === 'mime_type') return { ...jsonSchema, ...describeFileTypes(requirement as string[]) };
      const pattern = requirement as Partial<RegExp> | undefined;
      if (pattern?.source && needsFlags(pattern.flags)) removePattern(jsonSchema, pattern.source);
      // The converter stops at a transformation for the input side, so these results apply only to the output.
      return VALIBOT_RESULTS[type];
    },
    overrideSchema({ valibotSchema, jsonSchema }: { valibotSchema: Schema; jsonSchema: JsonSchema }) {
      return {
        ...jsonSchema,
        ...wireType(side, valibotSchema.class?.name ?? valibotSchema.type),
        ...(typeof valibotSchema.default === 'function' && { default: undefined }),
        ...(valibotSchema.type === 'variant' && { [UNION_KEY]: valibotSchema.key }),
      };
    },
  };
}

// arktype

function arktypeOptions(side: Side): Record<string, unknown> {
  type Context = { code: string; base: JsonSchema; domain?: string; proto?: Named };
  return {
    fallback: ({ code, base, domain, proto }: Context) =>
      // For a default that JSON cannot hold, the fallback gives the value to publish, and not a schema.
      code === 'defaultValue' ? undefined : { ...base, ...wireType(side, proto?.name ?? domain ?? code) },
  };
}

/**
 * Removes computed defaults, and the patterns whose flags arktype 2 drops. arktype has no hook for either, so they are
 * found by the property's name and by the pattern's text.
 */
function correctArktype(jsonSchema: JsonSchema, schema: object): JsonSchema {
  type Inner = { key?: string; default?: unknown; defaultables?: unknown[][]; rule?: string; flags?: string };
  const { internal } = schema as { internal?: { references?: { inner: Inner }[] } };
  const nodes = internal?.references?.map(({ inner }) => inner) ?? [];
  const computedKeys = nodes.filter((node) => typeof node.default === 'function').map(({ key }) => key as string);
  const hasComputedItem = nodes.some((node) => node.defaultables?.some(([, value]) => typeof value === 'function'));
  const patterns = nodes.filter(({ flags }) => needsFlags(flags)).map(({ rule }) => rule as string);

  return JSON.parse(JSON.stringify(jsonSchema), (key, value) => {
    if (key === 'properties') for (const name of computedKeys) delete value?.[name]?.default;
    if (key === 'prefixItems' && hasComputedItem && Array.isArray(value)) for (const item of value) delete item.default;
    if (value?.type === 'string') for (const source of patterns) removePattern(value, source);
    return value;
  });
}
