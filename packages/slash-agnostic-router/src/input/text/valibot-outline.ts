import { deferred, type Outline, UNKNOWN } from './outline.ts';

/** Valibot's schemas are plain objects, and these are among their documented members. */
interface Valibot {
  readonly type: string;
  readonly pipe?: readonly Valibot[];
  readonly [member: string]: unknown;
}

const known = /* @__PURE__ */ new WeakMap<object, Outline>();

export function isValibot(schema: { readonly '~standard': { readonly vendor: string } }): boolean {
  return schema['~standard'].vendor === 'valibot' && 'kind' in schema;
}

export function outlineOfValibot(schema: unknown): Outline {
  const outline = known.get(schema as Valibot) ?? deferred(() => read(schema as Valibot));
  known.set(schema as Valibot, outline);
  return outline;
}

function read(schema: Valibot): Outline {
  const one = (key: string): Outline | undefined => (schema[key] ? outlineOfValibot(schema[key]) : undefined);
  const all = (key: string): Outline[] => (schema[key] as unknown[]).map(outlineOfValibot);
  const { type, pipe } = schema;

  if (/object/.test(type)) {
    const entries = Object.entries(schema.entries as object).map(([key, value]) => [key, outlineOfValibot(value)]);
    return { type: 'object', properties: Object.fromEntries(entries), additionalProperties: one('rest') };
  }
  if (/tuple/.test(type)) return { type: 'array', prefixItems: all('items'), items: one('rest') };
  switch (type) {
    case 'string':
    case 'boolean':
    case 'null':
    case 'file':
    case 'undefined':
    case 'never':
      return { type };
    case 'number':
      return { type: pipe?.some((action) => /integer/.test(action.type)) ? 'integer' : type };
    case 'literal':
      return { enum: [schema.literal] };
    case 'picklist':
    case 'enum':
      return { enum: schema.options as unknown[] };
    case 'array':
      return { type, items: one('item') };
    case 'record':
      return { type: 'object', additionalProperties: one('value') };
    case 'union':
    case 'variant':
      return { anyOf: all('options') };
    case 'intersect':
      return { allOf: all('options') };
    case 'nullable':
    case 'nullish':
      return { anyOf: [outlineOfValibot(schema.wrapped), { type: 'null' }] };
    case 'lazy':
      // A getter that looks at the input cannot be asked without one.
      return schema.async || (schema.getter as () => unknown).length > 0
        ? UNKNOWN
        : outlineOfValibot((schema.getter as () => unknown)());
    default:
      return one('wrapped') ?? UNKNOWN;
  }
}
