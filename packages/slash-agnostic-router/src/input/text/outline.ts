/** The keywords of JSON Schema that say what kind of value belongs where. */
export interface Outline {
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Outline[];
  readonly oneOf?: readonly Outline[];
  readonly allOf?: readonly Outline[];
  readonly items?: Outline | undefined;
  readonly prefixItems?: readonly Outline[];
  readonly properties?: Readonly<Record<string, Outline>>;
  readonly patternProperties?: Readonly<Record<string, Outline>>;
  readonly additionalProperties?: Outline | undefined;
}

/** An outline with one type and no alternatives. */
export interface Shape extends Outline {
  readonly type: string;
}

/** A value of which nothing is known, so that it may be text. */
export const UNKNOWN: Shape = { type: 'unknown' };

/** For a schema that may take text in the place of what it describes, as one that coerces does. */
export function lenient(outline: Outline): Outline {
  return { anyOf: [UNKNOWN, outline] };
}

/** An outline that is worked out when it is first needed, which lets a schema hold itself. */
export function deferred(make: () => Outline): Outline {
  return {
    get anyOf() {
      return [make()];
    },
  };
}

const known = /* @__PURE__ */ new WeakMap<Outline, Shape[]>();

/** Every shape that an outline allows. The parts of `allOf` count as alternatives too, each with its own keys. */
export function shapesOf(outline: Outline | undefined): readonly Shape[] {
  if (typeof outline !== 'object') return outline === true ? [UNKNOWN] : [];
  if (outline === UNKNOWN) return [UNKNOWN];
  let shapes = known.get(outline);
  if (shapes) return shapes;
  // Set first, for an alternative that refers to the whole.
  known.set(outline, []);
  const values = 'const' in outline ? [outline.const] : outline.enum;
  const types = [outline.type ?? [...new Set(values?.map(typeOf))]].flat();
  const alternatives = outline.anyOf ?? outline.oneOf ?? [];
  const parts = (outline.allOf ?? []).flatMap(shapesOf).filter((shape) => shape !== UNKNOWN);
  shapes = [
    ...types.map((type) => ({ ...outline, type, enum: values }) as Shape),
    ...alternatives.flatMap(shapesOf),
    ...parts,
  ];
  if (shapes.length === 0) shapes.push(UNKNOWN);
  known.set(outline, shapes);
  return shapes;
}

export function shapesOfItem(shapes: readonly Shape[], index: number): readonly Shape[] {
  return within(shapes, 'array', ({ prefixItems, items }) => prefixItems?.[index] ?? items);
}

export function shapesOfProperty(shapes: readonly Shape[], key: string): readonly Shape[] {
  return within(shapes, 'object', ({ properties = {}, patternProperties = {}, additionalProperties }) => {
    if (Object.hasOwn(properties, key)) return properties[key];
    const pattern = Object.keys(patternProperties).find((source) => new RegExp(source).test(key));
    return pattern === undefined ? additionalProperties : patternProperties[pattern];
  });
}

function within(shapes: readonly Shape[], type: string, pick: (shape: Shape) => Outline | undefined): readonly Shape[] {
  const found = shapes.flatMap((shape) =>
    shape.type === type ? shapesOf(pick(shape)) : shape === UNKNOWN ? shape : [],
  );
  // Each level of a recursive union would otherwise double the list.
  return found.length > 1 ? [...new Set(found)] : found;
}

function typeOf(value: unknown): string {
  return value === null ? 'null' : typeof value;
}
