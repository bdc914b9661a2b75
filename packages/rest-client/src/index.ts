export type { Converter } from '@restwell/internal/media-types/converter';
export { NetworkError, type ResponseEntity, ResponseError, TimeoutError } from './errors.ts';
export type { CallOptions, Interceptor, RestClientOptions } from './options.ts';
export { restClient } from './rest-client.ts';
export type { TypedRestClient } from './typed/typed-client.ts';
export type { RestClient } from './types.ts';
export type { UriVariables } from './uri-template.ts';
