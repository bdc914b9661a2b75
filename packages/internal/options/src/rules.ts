/** What an option must be. `expected` completes the sentence "it must be …". */
export interface Rule {
  readonly expected: string;
  test(value: unknown): boolean;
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

/** The most of something, or `Infinity` for as many as can be. */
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
