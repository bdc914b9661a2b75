import { isThenable } from '@restwell/internal/options';
import { createValidator, isZod4, type Zod4 } from '@restwell/internal/schemas';
import type { Schema } from './route.ts';

/** Whether a schema refuses a value that was not sent. One that answers later, and is not zod's, is taken not to. */
export function refusesUndefined(schema: Schema): boolean {
  try {
    const result = createValidator(schema as Parameters<typeof createValidator>[0])(undefined);
    if (!isThenable(result)) return result.issues !== undefined;
    result.then(undefined, () => {});
    return isZod4(schema) && !isOptional(schema);
  } catch {
    return true;
  }
}

/** Any zod schema with a refinement or a transform answers later, so it is judged by how it is built. */
function isOptional({ _zod }: Zod4): boolean {
  const { type = '', in: first, out: second } = _zod.def;
  // `z.preprocess` takes anything, and leaves the verdict to its schema.
  if (isZod4(first) && isZod4(second)) return isOptional(first._zod.def.type === 'transform' ? second : first);
  return (_zod as { optin?: string }).optin !== undefined || ['any', 'unknown', 'undefined', 'void'].includes(type);
}
