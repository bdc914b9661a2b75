export { patchBody } from './patch-body.ts';
