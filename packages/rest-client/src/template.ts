import { parseTemplate } from 'url-template';

type Scalar = string | number | bigint | boolean | Date | null | undefined;

/** The values for an RFC 6570 template. */
export type UriVariables = Readonly<Record<string, Scalar | readonly Scalar[] | Readonly<Record<string, Scalar>>>>;

type Value = string | string[] | Record<string, string>;

const EXPRESSION = /\{([+#./;?&]?)([^{}]+)\}/g;
const END_OF_PATH = /\{[?&#]|[?#]/;
const DOT_SEGMENT = /(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i;

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;
const textOf = (value: unknown): string => (value instanceof Date ? value.toISOString() : String(value));

/** url-template drops a bigint or a Date, and writes an empty list, which RFC 6570 counts as undefined. */
function normalized(value: unknown): Value | undefined {
  if (!isGiven(value)) return undefined;
  if (typeof value !== 'object' || value instanceof Date) return textOf(value);
  const entries = Object.entries(value as object)
    .filter(([, each]) => isGiven(each))
    .map(([key, each]) => [key, textOf(each)] as const);
  if (entries.length === 0) return undefined;
  return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

/** Left to RFC 6570, `DELETE /projects/{name}` with no name would go to the whole collection. */
function checkPathVariable(template: string, name: string, value: Value | undefined): void {
  const texts = typeof value === 'object' ? Object.values(value) : [value];
  for (const text of texts) {
    if (text && text !== '.' && text !== '..') continue;
    const fault = text === undefined ? 'missing' : text === '' ? 'empty' : `"${text}", which no address can hold`;
    throw new TypeError(`restClient: the path variable "${name}" of ${template} is ${fault}`);
  }
}

/** Expands an RFC 6570 template. Throws where the result would name another resource than the template does. */
export function expand(template: string, variables: UriVariables = {}): string {
  if (/[{}]/.test(template.replace(EXPRESSION, ''))) {
    throw new TypeError(`restClient: the template ${template} has a stray brace; write one as %7B or %7D`);
  }
  const pathEnd = template.search(END_OF_PATH);
  const values: Record<string, Value> = Object.create(null);
  for (const { 1: operator, 2: list = '', index } of template.matchAll(EXPRESSION)) {
    const isSegment = (pathEnd < 0 || index < pathEnd) && operator !== '.' && operator !== ';';
    for (const name of list.split(',').map((each) => each.replace(/[:*].*/, ''))) {
      const value = normalized(Object.hasOwn(Object(variables), name) ? variables[name] : undefined);
      if (isSegment) checkPathVariable(template, name, value);
      if (value !== undefined) values[name] = value;
    }
  }
  // Beside a stray %, url-template lets these through. A URL parser drops them, or takes a backslash for a slash.
  const expanded = parseTemplate(template)
    .expand(values)
    .replace(/[^!-\uffff]|\\/g, encodeURIComponent);
  if (DOT_SEGMENT.test(expanded.replace(/[?#].*/, ''))) {
    throw new TypeError(`restClient: the template ${template} gives a path with a "." or ".." segment`);
  }
  return expanded;
}
