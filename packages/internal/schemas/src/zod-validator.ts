import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isZod4, MAX_PARTS, partsOfZod, type Zod4 } from './zod-definition.ts';

type Result = StandardSchemaV1.Result<unknown>;
type Parsed = { success: true; data: unknown } | { success: false; error: StandardSchemaV1.FailureResult };
type Callbacks = Record<string, ((...args: unknown[]) => unknown) & { [TAMED]?: true }>;

export interface ZodParser {
  safeParse(value: unknown): Parsed;
  safeParseAsync(value: unknown): Promise<Parsed>;
}

const TAMED = /* @__PURE__ */ Symbol.for('restwell.tamed');
let isParsing = false;

/**
 * Zod's Standard Schema entry first tries a synchronous parse, and starts again when it meets a promise. That runs a
 * check twice, and leaves the first run to reject unheard. So a schema that holds a function of the user's, which may
 * give a promise, is parsed asynchronously from the start, and any other without a promise, which is twice as fast.
 */
export function zodValidator(schema: ZodParser): (value: unknown) => Result | Promise<Result> {
  const parts = isZod4(schema) ? [...partsOfZod(schema)] : undefined;
  const waiting = parts?.filter(mayWait) ?? [];
  if (parts && parts.length <= MAX_PARTS && waiting.length === 0) return (value) => resultOf(schema.safeParse(value));

  for (const { _zod } of waiting) {
    tame(_zod as unknown as Callbacks, 'check');
    tame(_zod.def as Callbacks, 'transform');
  }
  return (value) => {
    isParsing = true;
    try {
      return schema.safeParseAsync(value).then(resultOf);
    } finally {
      isParsing = false;
    }
  };
}

function mayWait({ _zod: { def } }: Zod4): boolean {
  return def.check === 'custom' || def.type === 'custom' || def.type === 'promise' || def.transform !== undefined;
}

/**
 * Zod starts all of a value's checks and then awaits them in turn, and drops those it has started when another throws.
 * Either way a rejection goes unheard, which ends the process. What a parse gives or throws stays the same.
 */
function tame(holder: Callbacks, key: string): void {
  const callback = holder[key];
  if (typeof callback !== 'function' || callback[TAMED]) return;
  const tamed = (...args: unknown[]): unknown => {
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
  Reflect.set(holder, key, Object.assign(tamed, { [TAMED]: true }));
}

function resultOf(parsed: Parsed): Result {
  return parsed.success ? { value: parsed.data } : { issues: parsed.error.issues };
}
