export { type DeepEtagOptions, deepEtag } from './deep-etag.ts';
export { checkPreconditions } from './preconditions.ts';
export { entityTag, type ResourceState } from './resource-state.ts';
