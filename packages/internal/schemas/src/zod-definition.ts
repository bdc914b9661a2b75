/** The part of zod 4's schemas and checks that it documents for the authors of libraries. zod/mini has it too. */
export interface Zod4 {
  readonly _zod: { readonly def: ZodDefinition };
}

export interface ZodDefinition {
  /** The kind of a schema. */
  readonly type?: string;
  /** The kind of a check. */
  readonly check?: string;
  readonly [member: string]: unknown;
}

export function isZod4(value: unknown): value is Zod4 {
  return typeof (value as Partial<Zod4> | null | undefined)?._zod?.def === 'object';
}

/** A schema with all the schemas and checks within it. */
export function partsOfZod(root: Zod4): Set<Zod4> {
  const parts = new Set([root]);
  for (const { _zod } of parts) {
    for (const key of Object.keys(_zod.def)) {
      // Reading a default would run the user's function, and a lazy schema may make a new one without end.
      if (key === 'defaultValue' || key === 'getter') continue;
      const member = _zod.def[key];
      const within = key === 'shape' ? Object.values(member as object) : [member].flat();
      for (const each of within) if (isZod4(each)) parts.add(each);
    }
    const { innerType } = _zod as { innerType?: unknown };
    if (_zod.def.type === 'lazy' && isZod4(innerType)) parts.add(innerType);
    if (parts.size > MAX_PARTS) break;
  }
  return parts;
}

/** Past this many, a schema is taken to build itself anew at each level. */
export const MAX_PARTS = 20_000;
