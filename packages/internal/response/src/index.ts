export { breakOff, setReason } from './ending.ts';
export { makeNotModified } from './not-modified.ts';
export { OWN_TAGGING, sendBody } from './send-body.ts';
export { type EntityTag, listHasTag, parseTags } from './tag-list.ts';
export { varyBy } from './vary-by.ts';
