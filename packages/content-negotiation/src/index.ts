export type { Converter } from '@restwell/internal/media-types/converter';
export { type ContentNegotiationOptions, contentNegotiation } from './content-negotiation.ts';
export { jsonConverter, textConverter } from './converters.ts';
export { typeChooser } from './negotiate.ts';
