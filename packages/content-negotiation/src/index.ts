export type { Converter } from '@restwell/converters';
export { type ContentNegotiationOptions, contentNegotiation } from './content-negotiation.ts';
export { jsonConverter, textConverter } from './converters.ts';
