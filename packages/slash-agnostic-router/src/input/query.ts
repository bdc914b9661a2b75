import { isUtf8 } from 'node:buffer';
import { getQueryString, nestedObject, type Pair, unescapeBytes } from '@restwell/internal/text-formats';
import type { Request } from 'express';
import { invalidInput, tooManyParameters } from '../errors.ts';
import type { TextCheck } from './text/text-check.ts';

// `req.query` would not do, as it depends on the version of Express and on its `query parser` setting, and drops all
// past 1,000 parameters.

interface Parameter {
  readonly key: string;
  /** A name with no equals sign has none. */
  readonly value: string | undefined;
  /** Its escapes are not UTF-8, so decoding has replaced a character. */
  readonly isMisread: boolean;
}

/** The limits on brackets, which are `formBodyForPut`'s defaults. */
const MAX_DEPTH = 32;
const MAX_PARAMETERS = 10_000;

/** The query that was read last. A request's parameters are read one after another, so it is parsed once. */
let parsedUrl = '';
let parsed: readonly Parameter[] = [];

function parametersOf({ url }: Request): readonly Parameter[] {
  if (url === parsedUrl) return parsed;
  const search = getQueryString(url);
  const isEscaped = search.includes('%') || search.includes('+');
  const decoded = isEscaped ? [...new URLSearchParams(search)] : undefined;
  const parameters: Parameter[] = [];
  for (let start = 1, end = 0; start < search.length; start = end + 1) {
    end = search.indexOf('&', start);
    if (end === -1) end = search.length;
    if (end > start) parameters.push(parameterOf(search.slice(start, end), decoded?.[parameters.length]));
  }
  parsedUrl = url;
  parsed = parameters;
  return parameters;
}

function parameterOf(written: string, decoded: Pair | undefined): Parameter {
  const equals = written.indexOf('=');
  if (decoded) {
    const [key, value] = decoded;
    const isMisread =
      (key + value).includes('\ufffd') && !isUtf8(unescapeBytes(Buffer.from(written).toString('latin1')));
    return { key, value: equals === -1 ? undefined : value, isMisread };
  }
  if (equals === -1) return { key: written, value: undefined, isMisread: false };
  return { key: written.slice(0, equals), value: written.slice(equals + 1), isMisread: false };
}

/** A query parameter by its exact name: a string, an array when it is repeated, or `undefined`. */
export function queryValue(req: Request, name: string): string | string[] | undefined {
  const values = parametersOf(req).flatMap(({ key, value = '' }) => (key === name ? value : []));
  return values.length > 1 ? values : values[0];
}

/**
 * Reads a declared value, also where it is spelled `id[]=4`, `id[0]=4` or `filter[state]=open`. A name with brackets
 * that is among the `declared` ones is no part of another.
 */
export function queryReader(name: string, declared: readonly string[], check: TextCheck): (req: Request) => unknown {
  const opening = `${name}[`;
  const others = declared.filter((other) => other.startsWith(opening));
  const isPart = (key: string): boolean =>
    key.startsWith(opening) && key.endsWith(']') && !others.some((other) => key.startsWith(other));
  const bare = (brackets: string): string => (check.isFlag(brackets.match(/(?<=\[)[^[\]]*/g) ?? []) ? 'true' : '');

  return function readQuery(req) {
    let pairs: Pair[] | undefined;
    let hasBrackets = false;
    for (const { key, value, isMisread } of parametersOf(req)) {
      if (key !== name && !isPart(key)) continue;
      if (isMisread) throw invalidInput([{ in: 'query', name, detail: 'It must be percent-encoded UTF-8' }]);
      hasBrackets ||= key !== name;
      pairs ??= [];
      pairs.push([key, value ?? bare(key.slice(name.length))]);
    }
    if (!pairs) return undefined;
    if (!hasBrackets) return pairs.length > 1 ? pairs.map(([, value]) => value) : pairs[0]?.[1];
    if (pairs.length > MAX_PARAMETERS) throw tooManyParameters(name, MAX_PARAMETERS);
    const root = name.replace(/[[\]]/g, '_');
    const renamed = pairs.map(([key, value]): Pair => [root + key.slice(name.length), value]);
    const fields = nestedObject(renamed, MAX_DEPTH);
    return Object.hasOwn(fields, root) ? fields[root] : undefined;
  };
}
