export type { Converter } from '@restwell/internal/media-types';
export { NetworkError, ResponseError, TimeoutError } from './errors.ts';
export type { CallOptions, Interceptor, RestClientOptions } from './options.ts';
export { restClient } from './rest-client.ts';
export type { TypedRestClient } from './typed/typed-client.ts';
export type { ResponseEntity, RestClient } from './types.ts';
export type { UriVariables } from './variables.ts';
