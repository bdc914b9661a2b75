export { bytesOf, isBodyDue, wholeBody } from './arrival.ts';
export { type BodyParser, bodyReader, type ReadBody } from './body-reader.ts';
export { ByteCollector } from './byte-collector.ts';
export { unreadable } from './errors.ts';
export { FORM_RULES, formCharset, formReading, tooMany } from './forms.ts';
export { parseJsonBody } from './json.ts';
export { abortedError, contentCoding, hasBody, wasRead } from './request-state.ts';
