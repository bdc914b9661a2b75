export { aConverter, type Converter } from './converter.ts';
