export { type MultipartBodyOptions, multipartBody } from './multipart-body.ts';
