export { type ShallowEtagOptions, shallowEtag } from './shallow-etag.ts';
