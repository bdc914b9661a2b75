export { isUnsafeInteger, parseBoolean, parseDecimal, parseInteger, TOO_LARGE } from './coercion.ts';
export * from './json-schema.ts';
export { type FieldOrigin, getFieldOrigin, getObjectFields } from './object-fields.ts';
export { ACCEPTS_EMPTY, getTypeHint, LIST_ITEM } from './read-hints.ts';
export { createResponseValidator } from './response-data.ts';
export { createTextValidator } from './text-validator.ts';
export type { TypeHint } from './type-hint.ts';
export { createValidator, getIssuePath, type Result, type Validate } from './validator.ts';
