export { CharsetError, charsetNamed, decodeText, evidentCharset, markedCharset } from './charsets.ts';
export { withoutCollection } from './collections.ts';
export { MAX_DEPTH } from './depth.ts';
export { flatObject, nestedObject, type Pair } from './form-object.ts';
export { JsonError } from './json-error.ts';
export { type BigIntegers, parseJson } from './parse-json.ts';
export { queryOf, searchOf } from './query.ts';
export { type JsonStyle, jsonOf, stringifyJson } from './stringify-json.ts';
export { eachPair, FORM_TYPE, spellingsOf, unescapeAscii, unescapeBytes, withoutUtf8Mark } from './urlencoded.ts';
