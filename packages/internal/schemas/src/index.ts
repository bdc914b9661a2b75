export { type Result, type Validate, validatorOf } from './validator.ts';
