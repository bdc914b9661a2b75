export { CharsetError, charsetFromBom, decodeText, resolveCharset, sniffCharset } from './charsets.ts';
export { flatObject, nestedObject, type Pair } from './form-object.ts';
export { MAX_DEPTH, setOwnProperty, unwrapCollection } from './objects.ts';
export { type BigIntegers, JsonError, MAX_BIGINT_DIGITS, parseJson } from './parse-json.ts';
export { type JsonStyle, stringifyJson, tryStringifyJson } from './stringify-json.ts';
export {
  eachPair,
  FORM_TYPE,
  getQueryString,
  parseQuery,
  spellingsOf,
  stripBom,
  unescapeAscii,
  unescapeBytes,
} from './urlencoded.ts';
