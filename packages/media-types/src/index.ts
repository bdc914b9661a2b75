export { chooserAmong, preference } from './accept.ts';
export { covers, isJson, type MediaType, parseMediaType, withUtf8 } from './media-type.ts';
export { parseParameters } from './parameters.ts';
