export { type FormBodyForPutOptions, formBodyForPut } from './form-body-for-put.ts';
export { parameters } from './parameters.ts';
