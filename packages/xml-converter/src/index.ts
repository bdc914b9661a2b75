export type { Converter } from '@restwell/internal/media-types/converter';
export { type XmlConverterOptions, xmlConverter } from './xml-converter.ts';
