import type { Rule } from './rules.ts';

/** A number of bytes, or a size such as `'100kb'` or `'1mb'`, or `Infinity`. */
export type ByteLimit = number | string;

const UNITS = ['b', 'kb', 'mb', 'gb'];

/** What `Infinity` stands for. A buffer that outgrew it could not double on Node 20, and the throw would end the process. */
const MOST_BYTES = 2 ** 31 - 1;

/** The bytes that a limit stands for, or NaN. The `bytes` package is not used: it reads `'1 mib'` as one byte. */
export function toBytes(limit: ByteLimit = '1mb'): number {
  if (typeof limit === 'number') return limit === Number.POSITIVE_INFINITY ? MOST_BYTES : limit;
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
