// What a schema expects at each place in a value, in a form that is the same for every schema library.

/**
 * `any` means that the schema may accept the value as it is, as `z.coerce.number()` and `z.unknown()` do.
 * `undefined` means that the value is optional.
 */
export type TypeName =
  | ('string' | 'integer' | 'number' | 'bigint' | 'boolean' | 'null' | 'undefined')
  | ('array' | 'object' | 'file' | 'any' | 'other');

/** One member of a union, or the whole of a schema that is no union. */
export interface Variant {
  readonly type: TypeName;
  /** The only values that a literal or an enum allows. */
  readonly values?: readonly unknown[] | undefined;
  /** Set on a string that is known to reject `''`, such as an email address. */
  readonly rejectsEmpty?: boolean;
  /** An object's named fields. */
  readonly fields?: Readonly<Record<string, TypeHint>> | undefined;
  /** A tuple's items. */
  readonly items?: readonly TypeHint[] | undefined;
  /** An array's items, or an object's other fields. */
  readonly rest?: TypeHint | undefined;
  /** The function of a `z.preprocess`, and the schema that gets its result. */
  readonly preprocess?: { readonly run: (value: unknown, context: object) => unknown; readonly inner: TypeHint };
}

type Part = Variant | TypeHint | undefined;

const ANY: Variant = { type: 'any' };

/** A union of variants. They are read when first needed, so that a schema may contain itself. */
export class TypeHint {
  readonly #read: () => readonly Part[];
  #variants: readonly Variant[] | undefined;
  #types: ReadonlySet<TypeName> | undefined;
  #fieldNames: ReadonlySet<string> | undefined;
  #tupleLength: number | undefined;
  /** By field name or index. Undeclared names share one entry, so input cannot make this grow. */
  readonly #children = new Map<string | number | undefined, TypeHint>();

  constructor(read: () => readonly Part[]) {
    this.#read = read;
  }

  get variants(): readonly Variant[] {
    if (!this.#variants) {
      // Set first, for a union that has itself as a member.
      this.#variants = [];
      try {
        const variants = this.#read().flatMap((part) => (part instanceof TypeHint ? part.variants : (part ?? [])));
        // Each level of a recursive union would otherwise double the list.
        this.#variants = [...new Set(variants)];
      } catch (error) {
        this.#variants = undefined;
        throw error;
      }
    }
    return this.#variants;
  }

  has(type: TypeName): boolean {
    this.#types ??= new Set(this.variants.map((variant) => variant.type));
    return this.#types.has(type);
  }

  /** The named fields of all the objects in the union. */
  get fieldNames(): ReadonlySet<string> {
    this.#fieldNames ??= new Set(this.variants.flatMap(({ fields = {} }) => Object.keys(fields)));
    return this.#fieldNames;
  }

  /** The length of the longest tuple in the union, or 0. */
  get tupleLength(): number {
    this.#tupleLength ??= Math.max(0, ...this.variants.map(({ items = [] }) => items.length));
    return this.#tupleLength;
  }

  field(name: string): TypeHint {
    const key = this.fieldNames.has(name) ? name : undefined;
    return (
      this.#children.get(key) ??
      this.#addChild(key, 'object', ({ fields = {}, rest }) => (Object.hasOwn(fields, name) ? fields[name] : rest))
    );
  }

  item(index: number): TypeHint {
    const key = Math.min(index, this.tupleLength);
    return this.#children.get(key) ?? this.#addChild(key, 'array', ({ items, rest }) => items?.[key] ?? rest);
  }

  #addChild(key: string | number | undefined, type: TypeName, pick: (variant: Variant) => Part): TypeHint {
    const parts = this.variants.map((each) =>
      each.type === type ? pick(each) : each.type === 'any' ? ANY : undefined,
    );
    const child = new TypeHint(() => parts);
    this.#children.set(key, child);
    return child;
  }
}

/** The variants of an intersection. Objects pool their fields, and any other types count as alternatives. */
export function intersect(hints: readonly TypeHint[]): readonly Variant[] {
  const sides = hints.map(({ variants }) => variants.filter(({ type }) => type !== 'any' && type !== 'undefined'));
  const known = sides.filter((side) => side.length > 0);
  const optional: Variant[] = hints.every((hint) => hint.has('undefined')) ? [{ type: 'undefined' }] : [];
  if (known.length === 0) return [ANY, ...optional];
  if (known.flat().some(({ type }) => type !== 'object')) return [...known.flat(), ...optional];
  const pool = (a: Variant, b: Variant): Variant => ({
    type: 'object',
    fields: { ...a.fields, ...b.fields },
    rest: a.rest ?? b.rest,
  });
  return [...known.reduce((left, right) => left.flatMap((a) => right.map((b) => pool(a, b)))), ...optional];
}
