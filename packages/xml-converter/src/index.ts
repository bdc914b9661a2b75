export type { Converter } from '@restwell/internal/media-types';
export { type XmlConverterOptions, xmlConverter } from './xml-converter.ts';
