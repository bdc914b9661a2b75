export { bytesOf, isBodyDue, unreadChunks, wholeBody } from './arrival.ts';
export { abortedError, contentCoding, hasBody, wasRead } from './request-state.ts';
