export { abortedError, contentCoding, hasBody, wasRead } from './request-state.ts';
