export { createNegotiator, preference } from './accept.ts';
export { aConverter, type Converter, canWrite, findReader, handles } from './converter.ts';
export { covers, isJson, type MediaType, memoize, parseMediaType, parseParameters, withUtf8 } from './media-type.ts';
