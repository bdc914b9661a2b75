// Written by hand: url-template is an ES module only, and std-uritemplate refuses names such as `page-size` and encodes
// the `%C3%A9` of a `{+path}` a second time.
import { misuse } from './misuse.ts';
import { type UriVariables, type Value, variableOf } from './variables.ts';

/** Is shown each variable, with its expression's operator and place in the template. */
type Inspect = (name: string, value: Value | undefined, operator: string, index: number) => void;

const PART = /\{([+#./;?&]?)([^{}]*)\}|[^{}]+|[{}]/g;
/** Wider than RFC 6570's names, as real ones are: `page-size`, `$filter`, `filter[state]`, `größe`. */
const VARIABLE = /^(?!\.|.*\.(?:[.:*]|$))((?:[\p{L}\p{M}\p{N}_.$@[\]-]|%[\da-f]{2})+)(?::([1-9]\d{0,3})|(\*))?$/iu;

const percentEncoded = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

const keepingReserved = (text: string): string =>
  text.replace(/%(?![\da-fA-F]{2})|[^\w.~:/?#[\]@!$&'()*+,;=%-]+/g, percentEncoded);

/** RFC 6570, appendix A. */
function expandVariable(operator: string, name: string, value: Value, explode: boolean): string[] {
  const encode = operator === '+' || operator === '#' ? keepingReserved : percentEncoded;
  const pair = (key: string, text: string): string => (text === '' && operator === ';' ? key : `${key}=${text}`);
  const named = (text: string): string =>
    /[;?&]/.test(operator) ? pair(name.replace(/[^%]+/g, percentEncoded), text) : text;

  if (typeof value === 'string') return [named(encode(value))];
  if (explode)
    return value.map(([key, text]) => (key === undefined ? named(encode(text)) : pair(encode(key), encode(text))));
  return [named(value.flatMap(([key, text]) => (key === undefined ? [text] : [key, text]).map(encode)).join())];
}

/** Expands an RFC 6570 template. One that is malformed throws a `TypeError`. */
export function expandTemplate(template: string, variables: UriVariables | undefined, inspect?: Inspect): string {
  const refuse = (fault: string): never => {
    throw misuse(`the template ${template} ${fault}`);
  };

  function expandPart(part: string, operator: string, list: string | undefined, index: number): string {
    if (list === undefined) {
      return /[{}]/.test(part) ? refuse('has a stray brace; write one as %7B or %7D') : keepingReserved(part);
    }
    const texts = list.split(',').flatMap((spec) => {
      const [, name = '', length, explode] =
        VARIABLE.exec(spec) ?? refuse(`has "${spec}" where RFC 6570 wants name, name* or name:length`);
      let value = variableOf(variables, name);
      inspect?.(name, value, operator, index);
      if (value === undefined) return [];
      if (length) {
        if (typeof value !== 'string') refuse(`cuts "${name}" to a length, which a list or an object cannot be`);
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
    if ((error as Error).name === 'URIError') refuse('was given half of a surrogate pair, which no address can hold');
    throw error;
  }
}
