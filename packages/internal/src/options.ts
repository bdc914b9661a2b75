// Validates the options of a middleware when it is created, so that a mistake shows at start-up.

/** What an option must be. `expected` completes the sentence "it must be …". */
export interface Rule {
  readonly expected: string;
  test(value: unknown): boolean;
}

/** Throws a `TypeError` that names the first unknown or bad option. An `undefined` option counts as left out. */
export function validateOptions(factory: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (!object.test(options)) throw new TypeError(`${factory}: the options must be an object`);
  for (const [name, value] of Object.entries(options as object)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      throw new TypeError(`${factory}: unknown option "${name}"; it takes ${Object.keys(rules).join(', ') || 'none'}`);
    }
    if (value !== undefined && !rule.test(value)) {
      throw new TypeError(`${factory}: the option "${name}" must be ${rule.expected}`);
    }
  }
}

export const boolean: Rule = { expected: 'true or false', test: (value) => typeof value === 'boolean' };

export const aFunction: Rule = { expected: 'a function', test: (value) => typeof value === 'function' };

export const text: Rule = {
  expected: 'a string that is not empty',
  test: (value) => typeof value === 'string' && value !== '',
};

/** A method or a header name (RFC 9110, section 5.6.2). */
export const token: Rule = {
  expected: 'an HTTP token',
  test: (value) => typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(value),
};

export const object: Rule = {
  expected: 'an object',
  test: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
};

export function integerFrom(min: number, max: number = Number.MAX_SAFE_INTEGER): Rule {
  return {
    expected: `a whole number from ${min}${max === Number.MAX_SAFE_INTEGER ? ' up' : ` to ${max}`}`,
    test: (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
  };
}

/** A limit on a count: an integer in this range, or `Infinity`. */
export function limitFrom(min: number, max?: number): Rule {
  const integer = integerFrom(min, max);
  return {
    expected: `${integer.expected}, or Infinity`,
    test: (value) => value === Number.POSITIVE_INFINITY || integer.test(value),
  };
}

export function oneOf(...choices: readonly string[]): Rule {
  return {
    expected: `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`,
    test: (value) => choices.includes(value as string),
  };
}

export function listOf(item: Rule): Rule {
  return {
    expected: `an array, each item ${item.expected}`,
    test: (value) => Array.isArray(value) && value.every((each) => item.test(each)),
  };
}

/** A number of bytes, or a size such as `'100kb'` or `'1mb'`, or `Infinity`. */
export type ByteLimit = number | string;

const UNITS = ['b', 'kb', 'mb', 'gb'];

/** The limit that `Infinity` means. Node 20 cannot double a larger buffer, and the error would end the process. */
const MAX_BYTES = 2 ** 31 - 1;

/** A limit in bytes, or NaN if it is malformed. The `bytes` package is not used: it reads `'1 mib'` as one byte. */
export function toBytes(limit: ByteLimit = '1mb'): number {
  if (typeof limit === 'number') return limit === Number.POSITIVE_INFINITY ? MAX_BYTES : limit;
  const [, amount, unit = 'b'] = /^(\d+(?:\.\d+)?) ?([kmg]?b)?$/.exec(limit.trim().toLowerCase()) ?? [];
  return Math.floor(Number(amount) * 1024 ** UNITS.indexOf(unit));
}

export const byteLimit: Rule = {
  expected: "a number of bytes or a size such as '1mb', or Infinity",
  test(value) {
    const bytes = typeof value === 'number' || typeof value === 'string' ? toBytes(value) : Number.NaN;
    return Number.isSafeInteger(bytes) && bytes >= 0;
  },
};
