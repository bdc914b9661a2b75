export { handles, readerOf } from './choice.ts';
export { aConverter, type Converter } from './converter.ts';
