import { integerFrom, limitFrom, type Rule } from '@restwell/internal/options';
import { createValidator, type Result } from '@restwell/internal/schemas';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { standardSchema } from '../declaring/validate-route-options.ts';
import { KEEPS_BLANKS } from './scalars.ts';
import {
  type AbsenceOptions,
  type Bounds,
  checkSchemaOptions,
  describeBounds,
  isWithin,
  type Outcome,
  whenAbsent,
} from './schema-options.ts';
import { ITEM } from './text/outline-of.ts';
import { isBlank, refuse, type ValueSchema, valueSchema, whenSettled } from './value-schema.ts';

/** Options of `list`. `min` and `max` bound the number of items in a list that is sent. */
export interface ListOptions<Item = unknown> extends AbsenceOptions<readonly Item[]>, Bounds {}

const anArray: Rule = { expected: 'an array', test: Array.isArray };

/** The values of a key that is given once or more, or the segments of a wildcard, each checked by `item`. */
export function list<
  Item extends StandardSchemaV1,
  const Options extends ListOptions<StandardSchemaV1.InferOutput<Item>> = Record<never, never>,
>(item: Item, options?: Options): ValueSchema<Outcome<StandardSchemaV1.InferOutput<Item>[], Options>>;
export function list(item: StandardSchemaV1, options: ListOptions = {}): ValueSchema<unknown> {
  if (!standardSchema.test(item))
    throw new TypeError(`list: the item must be ${standardSchema.expected}, such as int()`);
  checkSchemaOptions('list', options, { default: anArray, min: integerFrom(0), max: limitFrom(1) });
  const dropsBlanks = !(KEEPS_BLANKS in item);
  const validateItem = createValidator(item);

  function validate(raw: unknown): Result | Promise<Result> {
    const sent = (Array.isArray(raw) ? raw : [raw]).filter(
      (each) => each !== undefined && !(dropsBlanks && isBlank(each)),
    );
    // An empty array can only come from a JSON body, where it is a value.
    if (sent.length === 0 && !(Array.isArray(raw) && raw.length === 0)) {
      // Copied, so that no request changes the default of the next.
      return options.default ? { value: [...options.default] } : whenAbsent(options);
    }
    if (!isWithin(sent.length, options)) return refuse(`It must have ${describeBounds(options)} values`);
    return whenSettled(sent, validateItem, gather);
  }

  const schema = valueSchema(validate, (side, target) => ({
    type: 'array',
    items: itemsOf(item, side, target),
    minItems: options.min,
    maxItems: options.max,
    default: options.default,
  }));
  return Object.defineProperty(schema, ITEM, { value: item });
}

function gather(results: readonly Result[]): Result {
  const issues = results.flatMap(({ issues = [] }) => Array.from(issues));
  return issues.length > 0 ? { issues } : { value: results.map((result) => (result as { value: unknown }).value) };
}

/** The item's JSON Schema, moved to `#/items`. One that has none is unconstrained. */
function itemsOf(item: StandardSchemaV1, side: 'input' | 'output', target: StandardJSONSchemaV1.Options): unknown {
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
