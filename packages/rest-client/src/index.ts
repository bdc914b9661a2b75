export type { Converter } from '@restwell/converters';
export { NetworkError, ResponseError, TimeoutError } from './errors.ts';
export type { CallOptions, Interceptor, RestClientOptions } from './options.ts';
export { restClient } from './rest-client.ts';
export type { ResponseEntity, RestClient, UriVariables } from './types.ts';
