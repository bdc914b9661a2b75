export * from './json-schema.ts';
export { createResponseValidator } from './response-data.ts';
export { createValidator, type Result, type Validate } from './validator.ts';
export { isZod4, type Zod4, type ZodDefinition } from './zod-definition.ts';
