export { makeNotModified } from './not-modified.ts';
export { type EntityTag, listHasTag, parseTags } from './tag-list.ts';
