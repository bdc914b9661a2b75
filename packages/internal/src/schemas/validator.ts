// Runs a schema, so that each of its refinements runs once and no rejection is left unhandled.

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isThenable } from '../values.ts';

export type Result<Value = unknown> = StandardSchemaV1.Result<Value>;
export type Validate = (value: unknown) => Result | Promise<Result>;

/** Runs a schema once. The result is a promise, always one of this realm, only if the schema may be asynchronous. */
export function createValidator(schema: StandardSchemaV1): Validate {
  const standard = schema['~standard'];
  if (standard.vendor === 'zod' && 'safeParseAsync' in schema) {
    // Not before the first value, since a recursive schema may name one that is declared further down.
    let validate: Validate | undefined;
    return (value) => {
      validate ??= createZodValidator(schema as unknown as ZodParser);
      return validate(value);
    };
  }
  return (value) => {
    const result = standard.validate(value);
    return isThenable(result) ? Promise.resolve(result as Promise<Result>) : result;
  };
}

/** The keys that lead to the part of a value that an issue is about. */
export function getIssuePath({ path = [] }: StandardSchemaV1.Issue): string[] {
  return Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
}

/** The part of zod 4's schemas and checks that it documents for the authors of libraries. zod/mini has it too. */
export interface Zod4 {
  readonly _zod: { readonly def: ZodDefinition; readonly bag?: { readonly Class?: unknown } };
}

interface ZodDefinition {
  /** The kind of a schema. */
  readonly type?: string;
  /** The kind of a check. */
  readonly check?: string;
  readonly [member: string]: unknown;
}

interface ZodParser {
  safeParse(value: unknown): Parsed;
  safeParseAsync(value: unknown): Promise<Parsed>;
}

type Parsed = { success: true; data: unknown } | { success: false; error: StandardSchemaV1.FailureResult };
type Callbacks = Record<string, ((...args: unknown[]) => unknown) & { [WRAPPED]?: true }>;

/** A schema with more parts than this is assumed to build itself anew at each level. */
const MAX_PARTS = 20_000;
const WRAPPED = /* @__PURE__ */ Symbol.for('restwell.tamed');
let isParsing = false;

export function isZod4(value: unknown): value is Zod4 {
  return typeof (value as Partial<Zod4> | null | undefined)?._zod?.def === 'object';
}

/**
 * zod's Standard Schema entry first tries a synchronous parse, and starts again when it meets a promise. That runs a
 * refinement twice, and leaves the first run's rejection unhandled. So a schema that holds a function of the user's is
 * parsed asynchronously from the start. Any other is parsed synchronously, which is twice as fast.
 */
function createZodValidator(schema: ZodParser): Validate {
  const parts = isZod4(schema) ? [...listParts(schema)] : undefined;
  const withCallbacks = parts?.filter(mayBeAsync) ?? [];
  if (parts && parts.length <= MAX_PARTS && withCallbacks.length === 0) {
    return (value) => toResult(schema.safeParse(value));
  }

  for (const { _zod } of withCallbacks) {
    wrapCallback(_zod as unknown as Callbacks, 'check');
    wrapCallback(_zod.def as Callbacks, 'transform');
  }
  return (value) => {
    isParsing = true;
    try {
      return schema.safeParseAsync(value).then(toResult);
    } finally {
      isParsing = false;
    }
  };
}

/** A schema with all the schemas and checks inside it. */
function listParts(root: Zod4): Set<Zod4> {
  const parts = new Set([root]);
  for (const { _zod } of parts) {
    for (const key of Object.keys(_zod.def)) {
      // Reading a default would run the user's function, and a lazy schema's getter may make a new one each time.
      if (key === 'defaultValue' || key === 'getter') continue;
      const member = _zod.def[key];
      const children = key === 'shape' ? Object.values(member as object) : [member].flat();
      for (const child of children) if (isZod4(child)) parts.add(child);
    }
    const { innerType } = _zod as { innerType?: unknown };
    if (_zod.def.type === 'lazy' && isZod4(innerType)) parts.add(innerType);
    if (parts.size > MAX_PARTS) break;
  }
  return parts;
}

function mayBeAsync({ _zod: { def } }: Zod4): boolean {
  return def.check === 'custom' || def.type === 'custom' || def.type === 'promise' || def.transform !== undefined;
}

/**
 * Replaces a callback inside the user's schema. zod starts all of a value's refinements and then awaits them in turn, and
 * abandons those it has started when another throws. Either way a rejection may go unhandled, which ends the process.
 * The wrapper marks each promise as handled. What a parse returns or throws stays the same.
 */
function wrapCallback(holder: Callbacks, key: string): void {
  const callback = holder[key];
  if (typeof callback !== 'function' || callback[WRAPPED]) return;
  const wrapper = (...args: unknown[]): unknown => {
    const isOurs = isParsing;
    // The callback may parse another value, and expect a throw.
    isParsing = false;
    let result: unknown;
    try {
      result = callback(...args);
    } catch (error) {
      if (!isOurs) throw error;
      result = Promise.reject(error);
    } finally {
      isParsing = isOurs;
    }
    if (result instanceof Promise) result.catch(() => {});
    return result;
  };
  Reflect.set(holder, key, Object.assign(wrapper, { [WRAPPED]: true }));
}

function toResult(parsed: Parsed): Result {
  return parsed.success ? { value: parsed.data } : { issues: parsed.error.issues };
}
