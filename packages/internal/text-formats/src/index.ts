export { CharsetError, charsetFromBom, decodeText, resolveCharset, sniffCharset } from './charsets.ts';
export { unwrapCollection } from './collections.ts';
export { MAX_DEPTH } from './depth.ts';
export { flatObject, nestedObject, type Pair } from './form-object.ts';
export { JsonError } from './json-error.ts';
export { type BigIntegers, parseJson } from './parse-json.ts';
export { getQueryString, parseQuery } from './query.ts';
export { type JsonStyle, stringifyJson, tryStringifyJson } from './stringify-json.ts';
export { eachPair, FORM_TYPE, spellingsOf, stripBom, unescapeAscii, unescapeBytes } from './urlencoded.ts';
