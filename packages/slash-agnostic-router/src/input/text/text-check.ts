import { createValidator, type Result, type Validate } from '@restwell/internal/schemas';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { keysOf } from '../faults.ts';
import { convert, type Refusals } from './convert.ts';
import { type Shape, shapesOf, shapesOfItem, shapesOfProperty } from './outline.ts';
import { outlineOf } from './outline-of.ts';

/** A schema as it meets text: from the path, the query, a header, a form or XML. */
export class TextCheck {
  readonly #schema: StandardSchemaV1;
  readonly #validate: Validate;
  readonly #splits: boolean;
  #known: readonly Shape[] | undefined;

  /** `splits` reads `4,5` as a list. */
  constructor(schema: StandardSchemaV1, splits: boolean) {
    this.#schema = schema;
    this.#validate = createValidator(schema);
    this.#splits = splits;
  }

  get #shapes(): readonly Shape[] {
    this.#known ??= shapesOf(outlineOf(this.#schema));
    return this.#known;
  }

  /**
   * Text that the schema is sure to refuse is converted first, so that its checks run once. Only where it might have
   * taken the text, and did not, is it asked again.
   */
  run(sent: unknown): Result | Promise<Result> {
    const value = convert(sent, this.#shapes, this.#splits);
    const result = this.#validate(value);
    if (result instanceof Promise) return result.then((settled) => this.#reconsider(value, settled));
    return this.#reconsider(value, result);
  }

  /** Whether a boolean, and no text, belongs under these keys. */
  isFlag(keys: readonly string[]): boolean {
    const shapes = keys.reduce(
      (outer, key) => [...shapesOfProperty(outer, key), ...shapesOfItem(outer, Number(key))],
      this.#shapes,
    );
    return shapes.some(({ type }) => type === 'boolean') && !shapes.some(({ type }) => type === 'string');
  }

  #reconsider(value: unknown, result: Result): Result | Promise<Result> {
    if (!result.issues) return result;
    const converted = convert(value, this.#shapes, this.#splits, refusalsIn(result.issues));
    if (converted === value) return result;
    // A function that was written for text, as in `z.preprocess`, fails on anything else. Then the refusal stands.
    const refuse = (error: unknown): Result => {
      if (error instanceof TypeError) return result;
      throw error;
    };
    try {
      const second = this.#validate(converted);
      return second instanceof Promise ? second.catch(refuse) : second;
    } catch (error) {
      return refuse(error);
    }
  }
}

function refusalsIn(issues: readonly StandardSchemaV1.Issue[]): Refusals {
  const root: Refusals = { isHere: false, below: new Map() };
  for (const issue of issues) {
    let place = root;
    for (const key of keysOf(issue)) {
      const inner = place.below.get(key) ?? { isHere: false, below: new Map() };
      place.below.set(key, inner);
      place = inner;
    }
    place.isHere = true;
  }
  return root;
}
