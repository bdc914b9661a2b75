import { type Shape, shapesOf, shapesOfItem, shapesOfProperty, UNKNOWN } from './outline.ts';
import { booleanIn, decimalIn, integerIn } from './spellings.ts';

/** Where a schema has refused a value: here, or under these keys. */
export interface Refusals {
  isHere: boolean;
  readonly below: Map<string, Refusals>;
}

/** All within a refused value. */
const WITHIN: Refusals = { isHere: false, below: /* @__PURE__ */ new Map() };

/**
 * Converts the text in a value to what its shapes take. Without `refusals`, text stays wherever the schema may take
 * it. With them, it stays only where nothing was refused. Nothing is changed in place, and a value that needs no change
 * is given back itself. `splits` reads a comma as between a list's items.
 */
export function convert(value: unknown, shapes: readonly Shape[], splits: boolean, refusals?: Refusals): unknown {
  const isForced = refusals?.isHere || refusals === WITHIN;
  if (value === undefined || value === null || (!isForced && !refusals && shapes.includes(UNKNOWN))) return value;
  const below = (key: string): Refusals | undefined => refusals?.below.get(key) ?? (isForced ? WITHIN : undefined);
  const asList = (items: readonly unknown[]): readonly unknown[] => {
    const converted = items.map((item, at) => convert(item, shapesOfItem(shapes, at), false, below(String(at))));
    if (converted.every((item, at) => item === items[at])) return items;
    // A blank is left out, but not from a tuple, where the rest would move up.
    return shapes.some(({ prefixItems }) => prefixItems) ? converted : converted.filter((item) => item !== undefined);
  };

  if (Array.isArray(value)) return has(shapes, 'array') ? asList(value) : value;
  if (typeof value !== 'string') {
    if (has(shapes, 'object')) return isFields(value) ? convertFields(value, shapes, below) : value;
    return shapes.every(({ type }) => type === 'array' || type === 'null' || type === 'unknown') && has(shapes, 'array')
      ? asList([value])
      : value;
  }
  const mayBeTaken = (shape: Shape): boolean => (shape === UNKNOWN ? !isForced : takesText(shape, value));
  if (!refusals?.isHere && shapes.some(mayBeTaken)) return value;

  const text = value.trim();
  const scalar = text === '' ? undefined : scalarIn(text, shapes);
  if (scalar !== undefined) return scalar;
  if (has(shapes, 'array')) {
    const items = asList(splits ? text.split(',').flatMap((item) => item.trim() || []) : [value]);
    return items.length > 0 ? items : undefined;
  }
  if (text !== '') return value;
  // A blank is how a form says that there is none, and how XML writes an object with no keys.
  if (has(shapes, 'null')) return null;
  if (has(shapes, 'string')) return value;
  if (has(shapes, 'object')) return {};
  return shapes.some(({ type }) => /^(?:integer|number|boolean)$/.test(type)) ? undefined : value;
}

function convertFields(fields: object, shapes: readonly Shape[], below: (key: string) => Refusals | undefined): object {
  const fitting = shapes.length > 1 ? shapes.filter((shape) => !contradicts(shape, fields)) : shapes;
  let isChanged = false;
  const entries = Object.entries(fields).flatMap(([key, value]) => {
    const converted = convert(value, shapesOfProperty(fitting, key), false, below(key));
    isChanged ||= converted !== value;
    return converted === undefined ? [] : [[key, converted]];
  });
  return isChanged ? Object.fromEntries(entries) : fields;
}

/** Whether a key that tells a union's members apart rules this one out. */
function contradicts({ properties = {} }: Shape, fields: object): boolean {
  return Object.entries(properties).some(([key, outline]) => {
    const sent = (fields as Record<string, unknown>)[key];
    if (typeof sent !== 'string' || sent === '') return false;
    return shapesOf(outline).every(
      (shape) => shape.enum && !shape.enum.includes(sent) && !shape.enum.includes(scalarIn(sent.trim(), [shape])),
    );
  });
}

function scalarIn(text: string, shapes: readonly Shape[]): number | boolean | undefined {
  const whole = integerIn(text);
  if (has(shapes, 'integer') && Number.isSafeInteger(whole)) return whole;
  return (
    (has(shapes, 'number') ? decimalIn(text) : undefined) ?? (has(shapes, 'boolean') ? booleanIn(text) : undefined)
  );
}

function takesText(shape: Shape, text: string): boolean {
  return shape.type === 'string' && (shape.enum?.includes(text) ?? true);
}

function has(shapes: readonly Shape[], wanted: string): boolean {
  return shapes.some(({ type }) => type === wanted);
}

/** Not a file, a date or bytes. */
function isFields(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}
