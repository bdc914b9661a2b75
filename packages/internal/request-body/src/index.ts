export { bytesOf, isBodyDue, wholeBody } from './arrival.ts';
export { type BodyParser, bodyReader, type ReadBody } from './body-reader.ts';
export { ByteCollector } from './byte-collector.ts';
export { abortedError, contentCoding, hasBody, wasRead } from './request-state.ts';
