export { abortResponse, setStatusMessage } from '@restwell/internal/hosts';
export { type EntityTag, makeNotModified, matchesEtag, parseEtags, SHALLOW_ETAG_ACTIVE } from './etags.ts';
export { allowsBody, appendVary, sendBody } from './send.ts';
