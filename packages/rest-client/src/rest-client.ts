import type { ResponseEntity } from './errors.ts';
import { type CallOptions, type RestClientOptions, validateClientOptions } from './options.ts';
import { readEntity } from './response.ts';
import { type Call, createSender } from './send.ts';
import { stream } from './stream.ts';
import type { TypedRestClient } from './typed/typed-client.ts';
import type { RestClient } from './types.ts';
import { update } from './update/update.ts';
import type { UriVariables } from './uri-template.ts';

/**
 * Returns a client for one REST service, built on `fetch`. To type each call's template, variables, body and result,
 * pass as `Paths` the `paths` type that openapi-typescript generates from the service's OpenAPI document.
 *
 * @example
 * ```ts
 * import { restClient } from '@restwell/rest-client';
 *
 * const api = restClient({ baseUrl: 'http://localhost:3000' });
 * const task = await api.getForObject<{ title: string }>('/tasks/{id}', { id: 7 });
 * await api.put('/tasks/{id}', { ...task, title: 'Paint' }, { id: 7 });
 * ```
 */
export function restClient<Paths = unknown>(
  options?: RestClientOptions,
): unknown extends Paths ? RestClient : TypedRestClient<Paths>;
export function restClient(options: RestClientOptions = {}): unknown {
  return createClient(options);
}

function createClient(clientOptions: RestClientOptions): RestClient {
  validateClientOptions(clientOptions);
  const sender = createSender(clientOptions);
  const send = <Body>(call: Call) =>
    sender.send(call, (exchange) => readEntity(exchange, sender.converters)) as Promise<ResponseEntity<Body>>;

  const withoutBody =
    (method: string) =>
    <Body>(template: string, variables?: UriVariables, options?: CallOptions) =>
      send<Body>({ method, template, variables, options });
  const withBody =
    (method: string) =>
    <Body>(template: string, body: unknown, variables?: UriVariables, options?: CallOptions) =>
      send<Body>({ method, template, body, variables, options });

  const get = withoutBody('GET');
  const [post, put, patch] = [withBody('POST'), withBody('PUT'), withBody('PATCH')];
  const bodyOf = async <Body>(entity: Promise<ResponseEntity<Body>>) => (await entity).body;

  return {
    getForEntity: get,
    getForObject: (...args) => bodyOf(get(...args)),
    postForEntity: post,
    postForObject: (...args) => bodyOf(post(...args)),
    patchForObject: (...args) => bodyOf(patch(...args)),
    put,
    putForObject: (...args) => bodyOf(put(...args)),
    delete: async (template, variables, { body, ...options } = {}) =>
      send({ method: 'DELETE', template, body, variables, options }),
    headForHeaders: async (...args) => (await withoutBody('HEAD')(...args)).headers,

    async postForLocation(...args) {
      const { headers, url } = await post(...args);
      const location = headers.get('location');
      return location === null ? undefined : new URL(location, url).href;
    },

    async optionsForAllow(...args) {
      const { headers } = await withoutBody('OPTIONS')(...args);
      return new Set(headers.get('allow')?.match(/[^\s,]+/g));
    },

    exchange: (method, template, { body, variables, ...options } = {}) =>
      send({ method, template, body, variables, options }),

    stream: <Item>(template: string, variables?: UriVariables, options?: CallOptions) =>
      stream(sender, { template, variables, options }) as AsyncIterableIterator<Item>,

    update: (template, variables, change, options) => update(sender, { template, variables, options }, change),
  };
}
