import { isZod4, type Zod4 } from '@restwell/internal/schemas';
import { deferred, lenient, type Outline, UNKNOWN } from './outline.ts';

const known = /* @__PURE__ */ new WeakMap<object, Outline>();

export function outlineOfZod(schema: unknown): Outline {
  // Zod has its own words for a foreign schema among its keys.
  if (!isZod4(schema)) return UNKNOWN;
  const outline = known.get(schema) ?? deferred(() => read(schema));
  known.set(schema, outline);
  return outline;
}

function read({ _zod: { def } }: Zod4): Outline {
  const one = (key: string): Outline | undefined => (def[key] ? outlineOfZod(def[key]) : undefined);
  const all = (schemas: unknown): Outline[] => (schemas as unknown[]).map(outlineOfZod);
  const kindOf = (key: string): string | undefined => (def[key] as Zod4)._zod.def.type;

  switch (def.type) {
    case 'string':
    case 'boolean':
    case 'null':
    case 'number': {
      const formats = [def, ...((def.checks ?? []) as Zod4[]).map((check) => check._zod.def)];
      const isWhole = def.type === 'number' && formats.some(({ format }) => /int/.test(String(format)));
      const outline = { type: isWhole ? 'integer' : def.type };
      return def.coerce ? lenient(outline) : outline;
    }
    case 'literal':
      return { enum: def.values as unknown[] };
    case 'enum':
      return { enum: Object.values(def.entries as object) };
    case 'array':
      return { type: 'array', items: one('element') };
    case 'tuple':
      return { type: 'array', prefixItems: all(def.items), items: one('rest') };
    case 'object': {
      const entries = Object.entries(def.shape as object).map(([key, value]) => [key, outlineOfZod(value)]);
      return { type: 'object', properties: Object.fromEntries(entries), additionalProperties: one('catchall') };
    }
    case 'record':
      return { type: 'object', additionalProperties: one('valueType') };
    case 'union':
      return { anyOf: all(def.options) };
    case 'intersection':
      return { allOf: all([def.left, def.right]) };
    case 'nullable':
      return { anyOf: [outlineOfZod(def.innerType), { type: 'null' }] };
    case 'lazy':
      return outlineOfZod((def.getter as () => unknown)());
    case 'pipe':
      // The first is `preprocess`, and the second `stringbool`.
      if (kindOf('in') === 'transform') return lenient(outlineOfZod(def.out));
      return kindOf('in') === 'string' && kindOf('out') === 'boolean'
        ? lenient({ type: 'boolean' })
        : outlineOfZod(def.in);
    case 'file':
    case 'undefined':
    case 'never':
      return { type: def.type };
    default:
      return one('innerType') ?? UNKNOWN;
  }
}
