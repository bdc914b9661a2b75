type JsonSchema = Record<string, unknown>;

export type Side = 'input' | 'output';
type Options = Record<string, unknown>;

const FILE = { type: 'string', format: 'binary' };

/** How values that JSON lacks travel, by the lower-case name of their kind. */
const ON_THE_WIRE: Record<Side, Record<string, JsonSchema>> = {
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

type Describe = (kind: string | undefined) => JsonSchema | undefined;
type Named = { name: string } | undefined;

// Left to itself, each of these gives up on a whole object for one date in it.

function forZod(describe: Describe): Options {
  type Context = { zodSchema: { _zod: { def: { type: string }; bag: { Class?: Named } } }; jsonSchema: JsonSchema };
  return {
    unrepresentable: 'any',
    override({ zodSchema: { _zod }, jsonSchema }: Context): void {
      if (jsonSchema.type === undefined) Object.assign(jsonSchema, describe(_zod.bag.Class?.name ?? _zod.def.type));
    },
  };
}

function forArktype(describe: Describe): Options {
  type Context = { code: string; base: JsonSchema; domain?: string; proto?: Named };
  return {
    fallback: ({ code, base, domain, proto }: Context) => ({ ...base, ...describe(proto?.name ?? domain ?? code) }),
  };
}

/** What valibot's transformations give, where that is not what they take. Its converter passes over them. */
const RESULTS: Record<string, JsonSchema | undefined> = {
  to_bigint: { type: 'integer' },
  to_boolean: { type: 'boolean' },
  parse_boolean: { type: 'boolean' },
  to_date: ON_THE_WIRE.output.date,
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

function forValibot(describe: Describe): Options {
  type Context = { valibotSchema: { type: string; class?: Named }; jsonSchema: JsonSchema };
  return {
    errorMode: 'ignore',
    // Only a pipe's output gets this far.
    overrideAction({ valibotAction: { type } }: { valibotAction: { type: string } }): JsonSchema | undefined {
      return RESULTS[type];
    },
    overrideSchema({ valibotSchema, jsonSchema }: Context): JsonSchema | undefined {
      const described = describe(valibotSchema.class?.name ?? valibotSchema.type);
      return described && { ...jsonSchema, ...described };
    },
  };
}

/** The `libraryOptions` that make a library describe all that it can. */
export function libraryOptionsFor(vendor: string, side: Side): Options | undefined {
  const describe: Describe = (kind = '') => ON_THE_WIRE[side][kind.toLowerCase()];
  if (vendor === 'zod') return forZod(describe);
  if (vendor === 'arktype') return forArktype(describe);
  if (vendor === 'valibot') return forValibot(describe);
  // The router's `list` hands them on to its item, which may be of any library.
  if (vendor === 'restwell') return { ...forZod(describe), ...forArktype(describe), ...forValibot(describe) };
  return undefined;
}
