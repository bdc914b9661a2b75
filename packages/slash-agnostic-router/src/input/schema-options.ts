import { boolean, type Rule, validateOptions } from '@restwell/internal/options';
import type { Result } from '@restwell/internal/schemas';
import { refuse } from './value-schema.ts';

/** What becomes of a value that was not sent. With neither option it gets a 400. */
export interface AbsenceOptions<Value> {
  /** Stands in for the value. Default: none. */
  readonly default?: Value | undefined;
  /** Lets the value be `undefined`. Default: false. */
  readonly optional?: boolean | undefined;
}

/** The type of the result under these options. */
export type Outcome<Value, Options> = Options extends { readonly default: NonNullable<unknown> }
  ? Value
  : 'optional' extends keyof Options
    ? true extends Options['optional']
      ? Value | undefined
      : Value
    : Value;

export interface Bounds {
  /** The lower bound, which is allowed. Default: none. */
  readonly min?: number | undefined;
  /** The upper bound, which is allowed. Default: none. */
  readonly max?: number | undefined;
}

export function isWithin(amount: number, { min, max }: Bounds): boolean {
  return (min === undefined || amount >= min) && (max === undefined || amount <= max);
}

/** Such as "at most 5". There must be a bound. */
export function describeBounds({ min, max }: Bounds): string {
  if (min === undefined) return `at most ${max}`;
  return max === undefined || max === Infinity ? `at least ${min}` : `from ${min} to ${max}`;
}

export function checkSchemaOptions(factory: string, options: Bounds, rules: Readonly<Record<string, Rule>>): void {
  validateOptions(factory, options, { ...rules, optional: boolean });
  if (options.min !== undefined && !isWithin(options.min, options)) {
    throw new TypeError(`${factory}: the option "min" must not be greater than "max"`);
  }
}

export function whenAbsent<Value>(options: AbsenceOptions<Value>): Result<Value | undefined> {
  return options.default !== undefined || options.optional ? { value: options.default } : refuse('It is required');
}
