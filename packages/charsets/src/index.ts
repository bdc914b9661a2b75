export { CharsetError, charsetNamed, decodeText, evidentCharset, markedCharset } from './decode.ts';
