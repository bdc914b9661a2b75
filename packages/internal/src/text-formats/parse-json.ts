import { parseMediaType } from '../media-types/media-type.ts';
import { attachBody, isObject, MAX_DEPTH } from '../values.ts';
import { decodeText, resolveCharset, sniffCharset } from './charsets.ts';

/** JSON that is rejected. `type` is the error code. */
export class JsonError extends SyntaxError {
  readonly type: string;

  constructor(type: string, message: string) {
    super(message);
    this.type = type;
  }
}

/** What an integer outside the safe range becomes. */
export type BigIntegers = 'string' | 'bigint' | 'reject' | 'round';

interface ParseJsonOptions {
  /** Default: `'string'`. */
  bigIntegers?: BigIntegers | undefined;
  /** The deepest nesting of arrays and objects. Default: 256. */
  depth?: number | undefined;
}

interface JsonBodyOptions extends ParseJsonOptions {
  /** Whether only an object or an array is accepted. Default: false. */
  strict?: boolean | undefined;
}

type Container = Record<string, unknown>;

/** Converting digits to a bigint and back takes more than linear time. */
export const MAX_BIGINT_DIGITS = 4096;
const HAS_UNSAFE_NUMBER = /* @__PURE__ */ Symbol();

/** Parses a JSON body that was sent with this `Content-Type`. An empty body gives `undefined`. */
export function parseJsonBody(bytes: Buffer, type: string | undefined, options: JsonBodyOptions = {}): unknown {
  if (bytes.length === 0) return undefined;
  const text = decodeJson(bytes, parseMediaType(type ?? '')?.parameters.get('charset'));
  if (text === '') return undefined;
  try {
    const value = parseJson(text, options);
    if (!options.strict || isObject(value)) return value;
    throw new JsonError('entity.parse.failed', 'The JSON is a single value. Send an object or an array.');
  } catch (error) {
    throw attachBody(error as Error, text);
  }
}

/** A byte-order mark, or the zero bytes of UTF-16, overrule the charset that `Content-Type` names. */
function decodeJson(bytes: Buffer, label: string | undefined): string {
  const charset = sniffCharset(bytes) ?? resolveCharset(label || 'utf-8');
  // Node's own decoding is the fastest, and is correct unless it had to insert a replacement character.
  const quick = charset === 'utf-8' ? bytes.toString() : undefined;
  const text = quick === undefined || quick.includes('\ufffd') ? decodeText(bytes, charset) : quick;
  return text[0] === '\ufeff' ? text.slice(1) : text;
}

/** `JSON.parse`, but it locates a syntax error, limits the depth, rejects `__proto__` and rounds no integer. */
export function parseJson(text: string, { bigIntegers = 'string', depth = 256 }: ParseJsonOptions = {}): unknown {
  const value = parseIfSafe(text, Math.min(depth, MAX_DEPTH));
  if (value !== HAS_UNSAFE_NUMBER) return value;
  const exact: unknown = JSON.parse(quoteBigIntegers(text, bigIntegers));
  return bigIntegers === 'bigint' ? reviveBigints(exact) : exact;
}

/** A value with an unsafe number is dropped here, so that it is not on the heap during the second parse. */
function parseIfSafe(text: string, maxDepth: number): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    scanJson(text);
    throw error;
  }
  return inspect(value, 0, maxDepth) ? HAS_UNSAFE_NUMBER : value;
}

/** Rejects too deep a value and `__proto__`. Returns whether any number lies outside the safe range. */
function inspect(value: unknown, depth: number, maxDepth: number): boolean {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (typeof value !== 'object' || value === null) return false;
  if (depth === maxDepth) {
    throw new JsonError('entity.too.deep', `The JSON is nested more than ${maxDepth} deep. Flatten it.`);
  }
  let unsafe = false;
  if (Array.isArray(value)) {
    for (const item of value) if (inspect(item, depth + 1, maxDepth)) unsafe = true;
    return unsafe;
  }
  for (const key in value) {
    if (key === '__proto__') throw new JsonError('entity.key.forbidden', 'The JSON has the key __proto__. Rename it.');
    if (inspect((value as Container)[key], depth + 1, maxDepth)) unsafe = true;
  }
  return unsafe;
}

/**
 * Rewrites each unsafe integer as a string. For a bigint it writes `{"__proto__":"<digits>"}`, which no client can
 * imitate, because `inspect` has rejected that key.
 */
function quoteBigIntegers(text: string, bigIntegers: BigIntegers): string {
  let quoted = '';
  let copied = 0;
  scanJson(text, (source, offset) => {
    const number = Number(source);
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return;
    const mustBeExact = bigIntegers !== 'round' && !/[.eE]/.test(source);
    const isTooLarge = mustBeExact
      ? bigIntegers === 'reject' || (bigIntegers === 'bigint' && source.length > MAX_BIGINT_DIGITS)
      : !Number.isFinite(number);
    if (isTooLarge) {
      const message = `The number at ${formatPosition(text, offset)} is too large to be kept exactly. Send it as a string.`;
      throw new JsonError('entity.number.unsafe', message);
    }
    if (!mustBeExact) return;
    quoted += text.slice(copied, offset) + (bigIntegers === 'bigint' ? `{"__proto__":"${source}"}` : `"${source}"`);
    copied = offset + source.length;
  });
  return quoted + text.slice(copied);
}

function reviveBigints(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const digits = Object.getOwnPropertyDescriptor(value, '__proto__');
  if (digits) return BigInt(digits.value);
  const container = value as Container;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    container[key] = reviveBigints(container[key]);
  }
  return value;
}

const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LITERAL = /true|false|null/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Validates the syntax without recursion, and reports each number's source text. Node 20's `JSON.parse` gives most errors
 * no position, and shows a reviver no source text, so this runs only for a document that needs one of those.
 */
export function scanJson(text: string, onNumber?: (source: string, offset: number) => void): void {
  const closers: string[] = [];
  let at = 0;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    const matched = pattern.test(text);
    if (matched) at = pattern.lastIndex;
    return matched;
  }
  function consume(character: string): boolean {
    skip(SPACE);
    if (text[at] !== character) return false;
    at++;
    return true;
  }
  function fail(expected: string): never {
    const code = text.codePointAt(at);
    const found = code === undefined ? 'the end' : JSON.stringify(String.fromCodePoint(code));
    const message = `The JSON is not valid at ${formatPosition(text, at)}: expected ${expected}, but found ${found}.`;
    throw new JsonError('entity.parse.failed', message);
  }
  function string(): boolean {
    if (!consume('"')) return false;
    do skip(PLAIN_CHARACTERS);
    while (skip(ESCAPE));
    if (text[at] !== '"') fail(text[at] === '\\' ? 'a valid escape' : 'a closing quote');
    at++;
    return true;
  }
  /** Consumes a whole value and returns true, or enters an array or an object that is not empty and returns false. */
  function value(): boolean {
    const closer = consume('[') ? ']' : consume('{') && '}';
    if (closer) {
      if (consume(closer)) return true;
      closers.push(closer);
      return false;
    }
    const start = at;
    if (skip(NUMBER)) onNumber?.(text.slice(start, at), start);
    else if (!string() && !skip(LITERAL)) fail('a value');
    return true;
  }

  do {
    if (closers.at(-1) === '}') {
      if (!string()) fail('a name in double quotes');
      if (!consume(':')) fail('":"');
    }
    if (!value()) continue;
    while (closers.length > 0 && !consume(',')) {
      const closer = closers.pop() ?? '';
      if (!consume(closer)) fail(`"," or "${closer}"`);
    }
  } while (closers.length > 0);
  skip(SPACE);
  if (at < text.length) fail('the end');
}

/** The line and column of an offset, both from 1. */
function formatPosition(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < offset; at++) {
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) {
      line++;
      lineStart = at + 1;
    }
  }
  return `line ${line}, column ${offset - lineStart + 1}`;
}
