// Reads query parameters from the URL. `req.query` depends on the version of Express and on its `query parser` setting,
// and drops every parameter after the first 1,000.

import { isUtf8 } from 'node:buffer';
import { nestedObject, type Pair } from '@restwell/internal/request-body/form';
import type { TypeHint } from '@restwell/internal/schemas/type-hint';
import { getQueryString, unescapeBytes } from '@restwell/internal/text-formats/urlencoded';
import type { Request } from 'express';
import { MAX_BRACKET_DEPTH, rejectUnnumberedRows } from './brackets.ts';
import { invalidInput, tooManyParameters } from './errors.ts';

interface Parameter {
  readonly key: string;
  /** `undefined` if the name has no equals sign. */
  readonly value: string | undefined;
  /** Decoding has replaced a character. */
  readonly isNotUtf8: boolean;
}

/** The default `fieldLimit` of the form parsers. */
const MAX_PARAMETERS = 10_000;

/** The query that was read last. A request's parameters are read one after another, so it is parsed once. */
let parsedUrl = '';
let parsed: readonly Parameter[] = [];

function splitQuery({ url }: Request): readonly Parameter[] {
  if (url === parsedUrl) return parsed;
  const search = getQueryString(url);
  const isEscaped = search.includes('%') || search.includes('+');
  const decoded = isEscaped ? [...new URLSearchParams(search)] : undefined;
  const parameters: Parameter[] = [];
  for (let start = 1, end = 0; start < search.length; start = end + 1) {
    end = search.indexOf('&', start);
    if (end === -1) end = search.length;
    if (end > start) parameters.push(parseParameter(search.slice(start, end), decoded?.[parameters.length]));
  }
  parsedUrl = url;
  parsed = parameters;
  return parameters;
}

function parseParameter(written: string, decoded: Pair | undefined): Parameter {
  const equals = written.indexOf('=');
  if (decoded) {
    const [key, value] = decoded;
    const isNotUtf8 =
      (key + value).includes('\ufffd') && !isUtf8(unescapeBytes(Buffer.from(written).toString('latin1')));
    return { key, value: equals === -1 ? undefined : value, isNotUtf8 };
  }
  if (equals === -1) return { key: written, value: undefined, isNotUtf8: false };
  return { key: written.slice(0, equals), value: written.slice(equals + 1), isNotUtf8: false };
}

/** A query parameter by its exact name: a string, an array when it is repeated, or `undefined`. */
export function queryValue(req: Request, name: string): string | string[] | undefined {
  const values = splitQuery(req).flatMap(({ key, value = '' }) => (key === name ? value : []));
  return values.length > 1 ? values : values[0];
}

/**
 * Reads a declared value, also where it is spelled `id[]=4`, `id[0]=4` or `filter[state]=open`. A name with brackets
 * that is among the `declared` ones is a parameter of its own.
 */
export function queryReader(name: string, declared: readonly string[], hint: TypeHint): (req: Request) => unknown {
  const opening = `${name}[`;
  const others = declared.filter((other) => other.startsWith(opening));
  const isPart = (key: string): boolean =>
    key.startsWith(opening) && key.endsWith(']') && !others.some((other) => key.startsWith(other));

  return function readQuery(req) {
    let pairs: Pair[] | undefined;
    let hasBrackets = false;
    for (const { key, value, isNotUtf8 } of splitQuery(req)) {
      if (key !== name && !isPart(key)) continue;
      if (isNotUtf8)
        throw invalidInput([{ in: 'query', name, issues: [{ message: 'It must be percent-encoded UTF-8' }] }]);
      hasBrackets ||= key !== name;
      pairs ??= [];
      pairs.push([key, value ?? (isFlag(hint, key.slice(name.length)) ? 'true' : '')]);
    }
    if (!pairs) return undefined;
    if (!hasBrackets) return pairs.length > 1 ? pairs.map(([, value]) => value) : pairs[0]?.[1];
    if (pairs.length > MAX_PARAMETERS) throw tooManyParameters(name, MAX_PARAMETERS);
    if (hint.has('array') || hint.has('object'))
      rejectUnnumberedRows(
        pairs.map(([key]) => key),
        'query',
      );
    const root = name.replace(/[[\]]/g, '_');
    const renamed = pairs.map(([key, value]): Pair => [root + key.slice(name.length), value]);
    const fields = nestedObject(renamed, MAX_BRACKET_DEPTH);
    return Object.hasOwn(fields, root) ? fields[root] : undefined;
  };
}

/** Whether the schema declares a boolean, and no string, at these brackets. A name alone, as in `?dryRun`, is then true. */
function isFlag(parameter: TypeHint, brackets: string): boolean {
  const keys = brackets.match(/(?<=\[)[^[\]]*/g)?.slice(0, MAX_BRACKET_DEPTH) ?? [];
  const isIndex = (hint: TypeHint, key: string): boolean => hint.has('array') && /^\d*$/.test(key);
  const hint = keys.reduce(
    (outer, key) => (isIndex(outer, key) ? outer.item(Number(key)) : outer.field(key)),
    parameter,
  );
  return hint.has('boolean') && !hint.has('string');
}
