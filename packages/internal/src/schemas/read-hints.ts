// Reads a schema's type hint. zod and valibot are read from their definitions, because zod 3, zod/mini and plain valibot
// have no JSON Schema, and zod 4's does not say where it coerces by itself. All others are read from their JSON Schema.

import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { intersect, TypeHint, type TypeName, type Variant } from './type-hint.ts';
import { isZod4, type Zod4 } from './validator.ts';

/** The key under which the router's `list` keeps its item's schema. */
export const LIST_ITEM: unique symbol = /* @__PURE__ */ Symbol.for('restwell.item');
/** Marks a `list` that gives its default, or `undefined`, for an empty value. */
export const ACCEPTS_EMPTY: unique symbol = /* @__PURE__ */ Symbol.for('restwell.acceptsEmpty');

type Parts = readonly (Variant | TypeHint)[];
type Definition = Readonly<Record<string, unknown>>;

const ANY: Variant = { type: 'any' };
const NULL: Variant = { type: 'null' };
const OPTIONAL: Variant = { type: 'undefined' };
const UNKNOWN: Parts = [ANY, OPTIONAL];

const hints = /* @__PURE__ */ new WeakMap<object, TypeHint>();

export function getTypeHint(schema: unknown): TypeHint {
  const hint = hints.get(schema as object) ?? new TypeHint(() => readSchema(schema as StandardSchemaV1));
  hints.set(schema as object, hint);
  return hint;
}

function readSchema(schema: StandardSchemaV1): Parts {
  const vendor = schema['~standard']?.vendor;
  if (isZod4(schema)) return readZod(schema, schema._zod.def);
  if (vendor === 'zod' && '_def' in schema) return readZod(schema, toZod4Definition(schema._def as Definition));
  if (vendor === 'valibot' && 'kind' in schema) return readValibot(schema as unknown as StandardSchemaV1 & Definition);
  if (!(LIST_ITEM in schema)) return readJsonSchema(schema);
  const empty: Parts = ACCEPTS_EMPTY in schema ? [{ type: 'string', values: [''] }] : [];
  return [{ type: 'array', rest: getTypeHint(schema[LIST_ITEM]) }, ...empty];
}

const hintIfAny = (schema: unknown): TypeHint | undefined => (schema ? getTypeHint(schema) : undefined);
const hintsOf = (schemas: unknown): TypeHint[] => Array.from(schemas as Iterable<unknown>, getTypeHint);
const required = (hint: TypeHint): Parts => hint.variants.filter(({ type }) => type !== 'undefined');

function objectOf(shape: unknown, rest: unknown): Variant {
  const fields = Object.entries(shape as object).map(([name, schema]) => [name, getTypeHint(schema)]);
  return { type: 'object', fields: Object.fromEntries(fields), rest: hintIfAny(rest) };
}

function literals(values: readonly unknown[]): Parts {
  const types = new Set(values.map((value) => (value === null ? 'null' : typeof value)));
  return Array.from(types, (type) => ({ type: type as TypeName, values }));
}

/** `isPure` says that the schema holds no function of the user's, so it can be asked about `''` in advance. */
function stringOf(schema: StandardSchemaV1, isPure: boolean): Variant {
  return {
    type: 'string',
    rejectsEmpty: isPure && Boolean((schema['~standard'].validate('') as { issues?: unknown }).issues),
  };
}

const isFileClass = (Class: unknown): boolean => Class === File || Class === Blob;

// zod

function readZod(schema: StandardSchemaV1 | Zod4, def: Definition): Parts {
  const checks = ((def.checks ?? []) as Definition[]).map((check) => (isZod4(check) ? check._zod.def : check));
  const own = def.coerce ? [ANY] : [];
  switch (def.type) {
    case 'string':
    case 'template_literal':
      return [...own, stringOf(schema as StandardSchemaV1, ![def, ...checks].some(isUserCheck))];
    case 'number': {
      const isWhole = [def, ...checks].some(({ format, kind }) => kind === 'int' || /int/.test(String(format)));
      return [...own, { type: isWhole ? 'integer' : 'number' }];
    }
    case 'bigint':
    case 'boolean':
    case 'null':
    case 'undefined':
    case 'file':
      return [...own, { type: def.type }];
    case 'never':
      return [];
    case 'date':
      return [...own, { type: 'other' }];
    case 'custom':
      return [isFileClass((schema as Zod4)._zod.bag?.Class) ? { type: 'file' } : ANY];
    case 'literal':
      return literals(def.values as unknown[]);
    case 'enum':
      return literals(Object.values(def.entries as object));
    case 'array':
      return [{ type: 'array', rest: hintIfAny(def.element) }];
    case 'tuple':
      return [{ type: 'array', items: hintsOf(def.items), rest: hintIfAny(def.rest) }];
    case 'object':
      return [objectOf(def.shape, def.catchall)];
    case 'record':
      return [{ type: 'object', rest: hintIfAny(def.valueType) }];
    case 'union':
      return hintsOf(def.options);
    case 'intersection':
      return intersect(hintsOf([def.left, def.right]));
    case 'nullable':
      return [getTypeHint(def.innerType), NULL];
    case 'optional':
    case 'default':
    case 'prefault':
    case 'catch':
      return [getTypeHint(def.innerType), OPTIONAL];
    case 'nonoptional':
      return required(getTypeHint(def.innerType));
    case 'lazy':
      return [getTypeHint((def.getter as () => unknown)())];
    case 'preprocess':
      return preprocessed(def.transform, def.out);
    case 'pipe': {
      const [first, second] = [def.in, def.out].map((end) => (isZod4(end) ? end._zod.def : {})) as Definition[];
      if (first?.type === 'transform') return preprocessed(first.transform, def.out);
      const isStringBool = first?.type === 'string' && second?.type === 'boolean';
      return isStringBool ? [ANY, { type: 'boolean' }] : [getTypeHint(def.in)];
    }
    default:
      return def.innerType ? [getTypeHint(def.innerType)] : UNKNOWN;
  }
}

/** A refinement, or a custom string format, which has a function where zod's own formats have none. */
const isUserCheck = ({ check, fn }: Definition): boolean => check === 'custom' || fn !== undefined;

function preprocessed(run: unknown, schema: unknown): Parts {
  const inner = getTypeHint(schema);
  return [{ type: 'any', preprocess: { run: run as () => unknown, inner } }, inner];
}

/** zod 3 has the same kinds of schema as zod 4, and other names for some of their members. */
function toZod4Definition(def: Definition): Definition {
  const type = String(def.typeName).slice('Zod'.length).toLowerCase();
  const effect = def.effect as Definition | undefined;
  if (effect?.type === 'preprocess') return { type: effect.type, transform: effect.transform, out: def.schema };
  if (type === 'effects' || type === 'branded') return { type, innerType: def.schema ?? def.type };
  if (type === 'object') return { ...def, type, shape: (def.shape as () => unknown)() };
  if (type === 'array') return { type, element: def.type };
  if (type === 'literal') return { type, values: [def.value] };
  if (type === 'enum' || type === 'nativeenum') return { type: 'enum', entries: def.values };
  return { ...def, type: type === 'discriminatedunion' ? 'union' : type === 'pipeline' ? 'pipe' : type };
}

// valibot

function readValibot(schema: StandardSchemaV1 & Definition): Parts {
  const type = String(schema.type);
  const actions = ((schema.pipe ?? []) as Definition[]).slice(1).map((action) => String(action.type));
  if (/object/.test(type)) return [objectOf(schema.entries, schema.rest)];
  if (/tuple/.test(type)) return [{ type: 'array', items: hintsOf(schema.items), rest: hintIfAny(schema.rest) }];
  switch (type) {
    case 'string':
      return [stringOf(schema, !schema.async && !holdsValibotCallback(schema))];
    case 'number':
      return [{ type: actions.some((action) => /integer/.test(action)) ? 'integer' : type }];
    case 'bigint':
    case 'boolean':
    case 'null':
    case 'undefined':
      return [{ type }];
    case 'never':
      return [];
    case 'date':
      return [{ type: 'other' }];
    case 'file':
    case 'blob':
    case 'instance':
    case 'custom':
      return [type === 'file' || type === 'blob' || isFileClass(schema.class) ? { type: 'file' } : ANY];
    case 'literal':
      return literals([schema.literal]);
    case 'picklist':
    case 'enum':
      return literals(schema.options as unknown[]);
    case 'array':
      return [{ type, rest: hintIfAny(schema.item) }];
    case 'record':
      return [{ type: 'object', rest: hintIfAny(schema.value) }];
    case 'union':
    case 'variant':
      return hintsOf(schema.options);
    case 'intersect':
      return intersect(hintsOf(schema.options));
    case 'lazy': {
      // A getter that looks at the input cannot be called without one.
      const getter = schema.getter as () => unknown;
      return schema.async || getter.length > 0 ? UNKNOWN : [getTypeHint(getter())];
    }
  }
  if (!schema.wrapped) return UNKNOWN;
  const inner = getTypeHint(schema.wrapped);
  if (type.startsWith('non_')) return type === 'non_nullable' ? [inner] : required(inner);
  return [inner, ...(type.startsWith('null') ? [NULL] : []), ...(type === 'nullable' ? [] : [OPTIONAL])];
}

function holdsValibotCallback({ type, pipe = [] }: Definition): boolean {
  return /check|transform|custom|guard|lazy/.test(String(type)) || (pipe as Definition[]).some(holdsValibotCallback);
}

// Standard JSON Schema

type Keywords = {
  readonly [Key in 'anyOf' | 'oneOf' | 'allOf' | 'prefixItems']?: readonly unknown[];
} & {
  readonly [Key in 'properties' | 'patternProperties']?: Definition;
} & { readonly required?: readonly string[]; readonly enum?: readonly unknown[] } & Definition;

/** Names the types that JSON lacks and that coercion needs. */
function nonJsonType(name: unknown, Class: unknown): Definition | undefined {
  if (name === 'file' || name === 'blob' || isFileClass(Class)) return { type: 'file' };
  return name === 'bigint' || name === 'undefined' ? { type: name } : undefined;
}

/** Without these, one date makes arktype, or valibot's `toStandardJsonSchema` wrapper, give up on the whole object. */
const LIBRARY_OPTIONS: Readonly<Record<string, Record<string, unknown>>> = {
  arktype: {
    fallback: ({ code, base, domain, proto, unit }: Definition) =>
      code === 'defaultValue' ? undefined : (nonJsonType(code === 'unit' ? typeof unit : domain, proto) ?? base),
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema }: { valibotSchema: Definition }) =>
      nonJsonType(valibotSchema.type, valibotSchema.class),
  },
};

function readJsonSchema(schema: StandardSchemaV1): Parts {
  const { vendor, jsonSchema } = (schema['~standard'] ?? {}) as Partial<StandardJSONSchemaV1.Props>;
  const libraryOptions = LIBRARY_OPTIONS[vendor ?? ''];
  let root: unknown;
  try {
    root = jsonSchema?.input({ target: 'draft-2020-12', libraryOptions });
  } catch {
    return UNKNOWN;
  }
  const known = new Map<unknown, TypeHint>();

  function hintOf(node: unknown): TypeHint {
    const hint = known.get(node) ?? new TypeHint(() => read(node));
    known.set(node, hint);
    return hint;
  }

  function read(node: unknown): Parts {
    if (typeof node !== 'object' || node === null) return node === false ? [] : UNKNOWN;
    const keywords = node as Keywords;
    if (typeof keywords.$ref === 'string') return [hintOf(resolveReference(root, keywords.$ref))];
    const values = 'const' in keywords ? [keywords.const] : keywords.enum;
    const own = values ? literals(values) : [keywords.type ?? []].flat().map((type) => readType(type, keywords));
    const parts = [...own, ...(keywords.anyOf ?? keywords.oneOf ?? []).map(hintOf)];
    if (keywords.allOf) return intersect([new TypeHint(() => parts), ...keywords.allOf.map(hintOf)]);
    return parts.length > 0 ? parts : [ANY];
  }

  function readType(type: unknown, keywords: Keywords): Variant {
    const { properties, patternProperties = {}, additionalProperties = false, required = [] } = keywords;
    if (type === 'array') return { type, items: keywords.prefixItems?.map(hintOf), rest: hintOf(keywords.items) };
    if (type !== 'object') return { type: type as TypeName, rejectsEmpty: Number(keywords.minLength) > 0 };
    const fields = Object.entries(properties ?? {}).map(([name, node]) => [
      name,
      required.includes(name) ? hintOf(node) : new TypeHint(() => [hintOf(node), OPTIONAL]),
    ]);
    const rest = new TypeHint(() => [...Object.values(patternProperties), additionalProperties].map(hintOf));
    return { type, fields: fields.length > 0 ? Object.fromEntries(fields) : undefined, rest };
  }

  // Only those two are known to reject all that their JSON Schema does. Another library may coerce by itself.
  if (!libraryOptions) return [hintOf(root), ...UNKNOWN];
  // JSON Schema cannot say that a whole schema is optional, so it is assumed for the wrapper, which hides that.
  return vendor === 'valibot' ? [hintOf(root), OPTIONAL] : [hintOf(root)];
}

/** The part of a JSON Schema that a local `$ref` points to. */
export function resolveReference(root: unknown, reference: string): unknown {
  if (!reference.startsWith('#')) return undefined;
  const keys = reference.split('/').slice(1);
  return keys.reduce((node, key) => (node as Definition)?.[key.replaceAll('~1', '/').replaceAll('~0', '~')], root);
}
