export { createNegotiator, preference } from './accept.ts';
export { aConverter, type Converter } from './converter.ts';
export { canWrite, findReader, handles } from './converter-choice.ts';
export { covers, isJson, type MediaType, parseMediaType, withUtf8 } from './media-type.ts';
export { memoize } from './memoize.ts';
export { parseParameters } from './parameters.ts';
