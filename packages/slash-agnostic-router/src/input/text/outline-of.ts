import { isZod4 } from '@restwell/internal/schemas';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { deferred, lenient, type Outline, UNKNOWN } from './outline.ts';
import { isValibot, outlineOfValibot } from './valibot-outline.ts';
import { outlineOfZod } from './zod-outline.ts';

/** The key under which a `list` keeps its item's schema. */
export const ITEM: unique symbol = /* @__PURE__ */ Symbol.for('restwell.item');

/** What valibot's converter and arktype need to pass over a part that JSON Schema cannot describe, such as a date. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown>> = {
  valibot: { errorMode: 'ignore' },
  arktype: { fallback: ({ base }: { base: unknown }): unknown => base },
};

/**
 * What a schema takes, by its own JSON Schema. Zod and valibot are read directly: zod/mini and plain valibot have no
 * JSON Schema, and zod's does not say where it takes text all the same.
 */
export function outlineOf(schema: StandardSchemaV1): Outline {
  if (isZod4(schema)) return outlineOfZod(schema);
  if (isValibot(schema)) return outlineOfValibot(schema);
  if (ITEM in schema) return lenient({ type: 'array', items: outlineOf(schema[ITEM] as StandardSchemaV1) });
  const { vendor, jsonSchema } = schema['~standard'] as StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;
  try {
    const libraryOptions = LIBRARY_OPTIONS[vendor];
    const described = jsonSchema?.input({ target: 'draft-2020-12', ...(libraryOptions && { libraryOptions }) });
    if (!described) return UNKNOWN;
    // Only these libraries are known to refuse all that their JSON Schema does.
    return libraryOptions ? resolved(described) : lenient(resolved(described));
  } catch {
    return UNKNOWN;
  }
}

/** A copy in which each reference leads to its target. */
function resolved(described: object): Outline {
  const root: Outline = JSON.parse(JSON.stringify(described), (_key, node) =>
    typeof node?.$ref === 'string' && !node.$defs ? deferred(() => targetOf(node.$ref)) : node,
  );
  function targetOf(reference: string): Outline {
    const keys = reference.split('/').slice(1);
    const step = (node: unknown, key: string): unknown =>
      (node as Record<string, unknown> | undefined)?.[key.replaceAll('~1', '/').replaceAll('~0', '~')];
    return reference[0] === '#' ? ((keys.reduce(step, root) as Outline | undefined) ?? UNKNOWN) : UNKNOWN;
  }
  return '$ref' in root ? targetOf(String(root.$ref)) : root;
}
