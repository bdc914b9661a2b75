export { CharsetError, charsetNamed, decodeText, markedCharset, unmarkedUtf16 } from './decode.ts';
