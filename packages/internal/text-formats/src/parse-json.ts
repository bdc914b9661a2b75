import { MAX_DEPTH } from './depth.ts';
import { JsonError, placeOf } from './json-error.ts';
import { scanJson } from './scan-json.ts';

/** What an integer outside the safe range becomes. */
export type BigIntegers = 'string' | 'bigint' | 'reject' | 'round';

interface ParseJsonOptions {
  /** Default: `'string'`. */
  bigIntegers?: BigIntegers | undefined;
  /** The most arrays and objects inside one another. Default: 256. */
  depth?: number | undefined;
}

type Container = Record<string, unknown>;

/** Converting digits to a bigint and back takes more than linear time. */
const MAX_BIGINT_DIGITS = 4096;

/** `JSON.parse`, but a fault has a place, depth is bounded, `__proto__` is refused, and no integer is rounded. */
export function parseJson(text: string, { bigIntegers = 'string', depth = 256 }: ParseJsonOptions = {}): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    scanJson(text);
    throw error;
  }
  const room = Math.min(depth, MAX_DEPTH);
  if (!inspect(value, room, room)) return value;

  const quoted = quoteBigIntegers(text, bigIntegers);
  if (bigIntegers === 'round') return value;
  return bigIntegers === 'bigint' ? withBigints(value, JSON.parse(quoted)) : JSON.parse(quoted);
}

/** Refuses too deep a value and `__proto__`. Returns whether any number lies outside the safe range. */
function inspect(value: unknown, room: number, depth: number): boolean {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (typeof value !== 'object' || value === null) return false;
  if (room === 0) throw new JsonError('entity.too.deep', `The JSON is nested more than ${depth} deep. Flatten it.`);
  let unsafe = false;
  if (Array.isArray(value)) {
    for (const item of value) if (inspect(item, room - 1, depth)) unsafe = true;
    return unsafe;
  }
  for (const key in value) {
    if (key === '__proto__') throw new JsonError('entity.key.forbidden', 'The JSON has the key __proto__. Rename it.');
    if (inspect((value as Container)[key], room - 1, depth)) unsafe = true;
  }
  return unsafe;
}

function quoteBigIntegers(text: string, bigIntegers: BigIntegers): string {
  let quoted = '';
  let copied = 0;
  scanJson(text, (source, offset) => {
    const number = Number(source);
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return;
    const isKept = bigIntegers !== 'round' && !/[.eE]/.test(source);
    const isTooLarge = isKept
      ? bigIntegers === 'reject' || (bigIntegers === 'bigint' && source.length > MAX_BIGINT_DIGITS)
      : !Number.isFinite(number);
    if (isTooLarge) {
      const message = `The number at ${placeOf(text, offset)} is too large to be kept exactly. Send it as a string.`;
      throw new JsonError('entity.number.unsafe', message);
    }
    if (!isKept) return;
    quoted += `${text.slice(copied, offset)}"${source}"`;
    copied = offset + source.length;
  });
  return quoted + text.slice(copied);
}

/** The two readings differ exactly where an integer was quoted. */
function withBigints(rounded: unknown, quoted: unknown): unknown {
  if (typeof rounded === 'number' && typeof quoted === 'string') return BigInt(quoted);
  if (typeof rounded !== 'object' || rounded === null) return rounded;
  for (const [key, inner] of Object.entries(rounded)) {
    (rounded as Container)[key] = withBigints(inner, (quoted as Container)[key]);
  }
  return rounded;
}
