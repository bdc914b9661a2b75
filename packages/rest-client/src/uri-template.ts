// Expands RFC 6570 URI templates. No library fits: url-template is an ES module only, and std-uritemplate rejects names
// such as `page-size` and encodes the `%C3%A9` of a `{+path}` a second time.
import { usageError } from './errors.ts';

type Scalar = string | number | bigint | boolean | Date | null | undefined;

/** The values for an RFC 6570 template. */
export type UriVariables = Readonly<
  Record<string, Scalar | readonly Scalar[] | ReadonlySet<Scalar> | Readonly<Record<string, Scalar>>>
>;

/** A string, or the members of a list or a map. A list's members have no keys. */
export type TemplateValue = string | (readonly [key: string | undefined, text: string])[];

/** Is called for each variable, with its expression's operator and index in the template. */
type OnVariable = (name: string, value: TemplateValue | undefined, operator: string, index: number) => void;

const PART = /\{([+#./;?&]?)([^{}]*)\}|[^{}]+|[{}]/g;
/** Allows more than RFC 6570 does, because real APIs have names such as `page-size`, `$filter`, `filter[state]`, `größe`. */
const VARIABLE = /^(?!\.|.*\.(?:[.:*]|$))((?:[\p{L}\p{M}\p{N}_.$@[\]-]|%[\da-f]{2})+)(?::([1-9]\d{0,3})|(\*))?$/iu;

const percentEncode = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

const encodeExceptReserved = (text: string): string =>
  text.replace(/%(?![\da-fA-F]{2})|[^\w.~:/?#[\]@!$&'()*+,;=%-]+/g, percentEncode);

/** RFC 6570, appendix A. */
function expandVariable(operator: string, name: string, value: TemplateValue, explode: boolean): string[] {
  const encode = operator === '+' || operator === '#' ? encodeExceptReserved : percentEncode;
  const pair = (key: string, text: string): string => (text === '' && operator === ';' ? key : `${key}=${text}`);
  const named = (text: string): string =>
    /[;?&]/.test(operator) ? pair(name.replace(/[^%]+/g, percentEncode), text) : text;

  if (typeof value === 'string') return [named(encode(value))];
  if (explode)
    return value.map(([key, text]) => (key === undefined ? named(encode(text)) : pair(encode(key), encode(text))));
  return [named(value.flatMap(([key, text]) => (key === undefined ? [text] : [key, text]).map(encode)).join())];
}

/** Expands an RFC 6570 template. One that is malformed throws a `TypeError`. */
export function expandTemplate(template: string, variables: UriVariables | undefined, onVariable?: OnVariable): string {
  const fail = (reason: string): never => {
    throw usageError(`the template ${template} ${reason}`);
  };

  function expandPart(part: string, operator: string, list: string | undefined, index: number): string {
    if (list === undefined) {
      return /[{}]/.test(part) ? fail('has a stray brace; write one as %7B or %7D') : encodeExceptReserved(part);
    }
    const texts = list.split(',').flatMap((spec) => {
      const [, name = '', length, explode] =
        VARIABLE.exec(spec) ?? fail(`has "${spec}" where RFC 6570 wants name, name* or name:length`);
      let value = readVariable(variables, name);
      onVariable?.(name, value, operator, index);
      if (value === undefined) return [];
      if (length) {
        if (typeof value !== 'string') fail(`cuts "${name}" to a length, which a list or an object cannot be`);
        value = [...value].slice(0, Number(length)).join('');
      }
      return expandVariable(operator, name, value, Boolean(explode));
    });
    if (texts.length === 0) return '';
    const separator = operator === '?' ? '&' : /[./;&]/.test(operator) ? operator : ',';
    return operator.replace('+', '') + texts.join(separator);
  }

  try {
    return template.replace(PART, expandPart);
  } catch (error) {
    if ((error as Error).name === 'URIError') fail('was given half of a surrogate pair, which no address can hold');
    throw error;
  }
}

/** The name of a built-in class, such as `Set`. Unlike `instanceof`, it holds for objects of another realm. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** Converts a primitive, a date, or an object with its own `toString`, such as a URL or a database's id. */
function toText(value: unknown): string | undefined {
  if (kindOf(value) === 'Date') return (value as Date).toJSON() ?? undefined;
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object') return String(value);
  if (Symbol.iterator in Object(value) || typeof Object(value).toString !== 'function') return undefined;
  const text = String(value);
  return text.startsWith('[object ') ? undefined : text;
}

function membersOf(value: unknown): (readonly [unknown, unknown])[] | undefined {
  const kind = kindOf(value);
  if (kind === 'Array' || kind === 'Set') return Array.from(value as unknown[], (each) => [undefined, each]);
  if (kind === 'Map' || kind === 'URLSearchParams') return [...(value as Map<unknown, unknown>)];
  return kind === 'Object' ? Object.entries(value as object) : undefined;
}

/** Reads a variable. In RFC 6570 an empty list is undefined. Throws for a value that it cannot express. */
function readVariable(variables: UriVariables | undefined, name: string): TemplateValue | undefined {
  const fail = (): never => {
    throw usageError(
      `the variable "${name}" must be text, a number, a boolean or a valid date, or a flat list or object of them`,
    );
  };
  const value = Object.hasOwn(Object(variables), name) ? variables?.[name] : undefined;
  if (!isGiven(value)) return undefined;
  const text = toText(value);
  if (text !== undefined) return text;
  const members = (membersOf(value) ?? fail())
    .filter(([, each]) => isGiven(each))
    .map(([key, each]) => [key === undefined ? key : String(key), toText(each) ?? fail()] as const);
  return members.length > 0 ? members : undefined;
}
