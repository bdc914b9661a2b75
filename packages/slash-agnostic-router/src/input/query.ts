import { nestedObject, type Pair, searchOf } from '@restwell/internal/text-formats';
import type { Request } from 'express';
import { tooManyParameters } from '../errors.ts';
import type { TextCheck } from './text/text-check.ts';

// `req.query` would not do, as it depends on the version of Express and on its `query parser` setting, and drops all
// past 1,000 parameters.

/** A name with no equals sign has no value. */
type Parameter = readonly [name: string, value: string | undefined];

/** The limits on brackets, which are `formBodyForPut`'s defaults. */
const MAX_DEPTH = 32;
const MAX_PARAMETERS = 10_000;

/** The query that was read last. A request's parameters are read one after another, so it is parsed once. */
let parsedUrl = '';
let parsed: readonly Parameter[] = [];

function parametersOf({ url }: Request): readonly Parameter[] {
  if (url === parsedUrl) return parsed;
  const search = searchOf(url);
  const written = search.slice(1).split('&').filter(Boolean);
  const decoded = /[%+]/.test(search) ? [...new URLSearchParams(search)] : undefined;
  parsedUrl = url;
  parsed = written.map((parameter, at): Parameter => {
    const equals = parameter.indexOf('=');
    if (equals === -1) return [decoded?.[at]?.[0] ?? parameter, undefined];
    return decoded?.[at] ?? [parameter.slice(0, equals), parameter.slice(equals + 1)];
  });
  return parsed;
}

/** A query parameter by its exact name: a string, an array when it is repeated, or `undefined`. */
export function queryValue(req: Request, name: string): string | string[] | undefined {
  const values = parametersOf(req).flatMap(([key, value = '']) => (key === name ? value : []));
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
    for (const [key, value] of parametersOf(req)) {
      if (key !== name && !isPart(key)) continue;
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
