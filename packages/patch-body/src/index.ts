export { type PatchBodyOptions, patchBody } from './patch-body.ts';
