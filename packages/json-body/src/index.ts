export { type JsonBodyOptions, jsonBody } from './json-body.ts';
