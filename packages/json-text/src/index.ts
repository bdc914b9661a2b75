export { JsonError } from './json-error.ts';
export { type BigIntegers, parseJson } from './parse-json.ts';
export { stringifyJson } from './stringify-json.ts';
