export { type Result, type Validate, validatorOf } from './validator.ts';
export { isZod4, type Zod4, type ZodDefinition } from './zod-definition.ts';
