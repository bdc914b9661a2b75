export { type BodyParser, bodyReader, type ReadBody } from './body-reader.ts';
