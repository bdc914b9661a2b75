export { type ByteLimit, byteLimit, toBytes } from './byte-limit.ts';
export { validateOptions } from './check-options.ts';
export { aFunction, boolean, integerFrom, limitFrom, listOf, object, oneOf, type Rule, text, token } from './rules.ts';
export { isThenable } from './thenable.ts';
