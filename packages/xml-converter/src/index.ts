export type { Converter } from '@restwell/converters';
export { type XmlConverterOptions, xmlConverter } from './xml-converter.ts';
