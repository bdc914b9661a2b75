export { abortResponse, setStatusMessage } from './ending.ts';
export { makeNotModified } from './not-modified.ts';
export { SHALLOW_ETAG_ACTIVE, sendBody } from './send-body.ts';
export { type EntityTag, matchesEtag, parseEtags } from './tag-list.ts';
export { appendVary } from './vary-by.ts';
