import { integerFrom, limitFrom, type Rule } from '@restwell/internal/options';
import { ACCEPTS_EMPTY, LIST_ITEM } from '@restwell/internal/schemas/read-hints';
import { createValidator, type Result } from '@restwell/internal/schemas/validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { KEEPS_EMPTY } from './scalars.ts';
import {
  type Bounds,
  describeBounds,
  invalid,
  isEmpty,
  isWithin,
  type MissingValueOptions,
  resultIfMissing,
  type SchemaValue,
  type ValueSchema,
  validateAll,
  validateSchemaOptions,
  valueSchema,
} from './value-schema.ts';

/** Options of `list`. `min` and `max` bound the number of items in a list that is sent. */
export interface ListOptions<Item = unknown> extends MissingValueOptions<readonly Item[]>, Bounds {}

const anArray: Rule = { expected: 'an array', test: Array.isArray };

/**
 * A list of values that `item` validates: a repeated query parameter, `4,5` in a path or a header, or a wildcard's segments.
 *
 * @example
 * ```ts
 * import { int, list, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
 *
 * const api = slashAgnosticRouter({ autoRespond: true });
 * api.get('/tasks', { query: { id: list(int(), { max: 50 }) } }, ({ input }) => ({ ids: input.query.id }));
 * ```
 */
export function list<
  Item extends StandardSchemaV1,
  const Options extends ListOptions<StandardSchemaV1.InferOutput<Item>> = Record<never, never>,
>(item: Item, options?: Options): ValueSchema<SchemaValue<StandardSchemaV1.InferOutput<Item>[], Options>>;
export function list(item: StandardSchemaV1, options: ListOptions = {}): ValueSchema<unknown> {
  if (typeof item?.['~standard']?.validate !== 'function') {
    throw new TypeError('list: the item must be a Standard Schema, such as int()');
  }
  validateSchemaOptions('list', options, { default: anArray, min: integerFrom(0), max: limitFrom(1) });
  const dropsEmpty = !(KEEPS_EMPTY in item);
  const validateItem = createValidator(item);

  function validate(raw: unknown): Result | Promise<Result> {
    const sent = (Array.isArray(raw) ? raw : [raw]).filter(
      (each) => each !== undefined && !(dropsEmpty && isEmpty(each)),
    );
    // An empty array is a value, and not a missing one.
    if (sent.length === 0 && !(Array.isArray(raw) && raw.length === 0)) {
      // Copied, so that no request changes the default of the next.
      return options.default ? { value: [...options.default] } : resultIfMissing(options);
    }
    if (!isWithin(sent.length, options)) return invalid(`It must have ${describeBounds(options)} values`);
    return validateAll(sent, validateItem, combine);
  }

  const schema = valueSchema(validate, (side, target) => ({
    type: 'array',
    items: describeItem(item, side, target),
    minItems: options.min,
    maxItems: options.max,
    default: options.default,
  }));
  if (dropsEmpty && (options.default || options.optional))
    Object.defineProperty(schema, ACCEPTS_EMPTY, { value: true });
  return Object.defineProperty(schema, LIST_ITEM, { value: item });
}

function combine(results: readonly Result[]): Result {
  const issues = results.flatMap(({ issues = [] }) => Array.from(issues));
  return issues.length > 0 ? { issues } : { value: results.map((result) => (result as { value: unknown }).value) };
}

/** The item's JSON Schema, moved to `#/items`. One that has none is unconstrained. */
function describeItem(item: StandardSchemaV1, side: 'input' | 'output', target: StandardJSONSchemaV1.Options): unknown {
  try {
    const { $schema, ...schema } =
      (item['~standard'] as Partial<StandardJSONSchemaV1.Props>).jsonSchema?.[side](target) ?? {};
    return JSON.parse(JSON.stringify(schema), (key, value) =>
      key === '$ref' && typeof value === 'string' ? value.replace(/^#(?=\/|$)/, '#/items') : value,
    );
  } catch {
    return {};
  }
}
