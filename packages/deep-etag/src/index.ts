export { confirmWrite } from './confirm-write.ts';
export { type DeepEtagOptions, deepEtag } from './deep-etag.ts';
export { entityTag, type ResourceState } from './etag.ts';
export { checkPreconditions } from './preconditions.ts';
