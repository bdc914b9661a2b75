export { hasBody, isBodyRead } from '@restwell/internal/hosts';
export { type BodyParser, bodyReader, type ReadBody } from './body-reader.ts';
export { ByteCollector, chunkToBytes } from './byte-collector.ts';
export { abortedError, bodyParseError, tooManyError } from './errors.ts';
export { FORM_RULES, formCharset, formReading, parseJsonBody } from './formats.ts';
