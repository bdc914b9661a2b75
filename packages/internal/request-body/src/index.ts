export { bytesOf, isBodyDue, wholeBody } from './arrival.ts';
export { type BodyParser, bodyReader, type ReadBody } from './body-reader.ts';
export { ByteCollector } from './byte-collector.ts';
export { bodyParseError } from './errors.ts';
export { FORM_RULES, formCharset, formReading, tooManyError } from './forms.ts';
export { parseJsonBody } from './json.ts';
export { abortedError, contentEncoding, hasBody, isBodyRead } from './request-state.ts';
