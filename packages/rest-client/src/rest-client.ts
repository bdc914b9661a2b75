import { entityOf } from './entity.ts';
import { type Call, channelFor } from './exchange.ts';
import { type CallOptions, checkClientOptions, type RestClientOptions } from './options.ts';
import { stream } from './stream.ts';
import type { TypedRestClient } from './typed/typed-client.ts';
import type { ResponseEntity, RestClient } from './types.ts';
import { update } from './update/update.ts';
import type { UriVariables } from './variables.ts';

/**
 * A client for one REST service, on `fetch`. With the `paths` type that openapi-typescript makes from the service's
 * document as `Paths`, each call's template, variables, body and result are typed.
 */
export function restClient<Paths = unknown>(
  options?: RestClientOptions,
): unknown extends Paths ? RestClient : TypedRestClient<Paths>;
export function restClient(options: RestClientOptions = {}): unknown {
  return clientFor(options);
}

function clientFor(options: RestClientOptions): RestClient {
  checkClientOptions(options);
  const channel = channelFor(options);
  const typed = <Body>(call: Call) =>
    channel.send(call, (answer) => entityOf(answer, channel.converters)) as Promise<ResponseEntity<Body>>;

  const withoutBody =
    (method: string) =>
    <Body>(template: string, variables?: UriVariables, options?: CallOptions) =>
      typed<Body>({ method, template, variables, options });
  const withBody =
    (method: string) =>
    <Body>(template: string, body: unknown, variables?: UriVariables, options?: CallOptions) =>
      typed<Body>({ method, template, body, variables, options });

  const [get, head, ask] = [withoutBody('GET'), withoutBody('HEAD'), withoutBody('OPTIONS')];
  const [post, patch] = [withBody('POST'), withBody('PATCH')];
  const bodyOf = async <Body>(entity: Promise<ResponseEntity<Body>>) => (await entity).body;

  return {
    getForEntity: get,
    getForObject: (...args) => bodyOf(get(...args)),
    postForEntity: post,
    postForObject: (...args) => bodyOf(post(...args)),
    patchForObject: (...args) => bodyOf(patch(...args)),
    put: withBody('PUT'),
    delete: withoutBody('DELETE'),
    headForHeaders: async (...args) => (await head(...args)).headers,

    async postForLocation(...args) {
      const { headers, url } = await post(...args);
      const location = headers.get('location');
      return location === null ? undefined : new URL(location, url).href;
    },

    async optionsForAllow(...args) {
      const { headers } = await ask(...args);
      return new Set(headers.get('allow')?.match(/[^\s,]+/g));
    },

    exchange: (method, template, { body, variables, ...options } = {}) =>
      typed({ method, template, body, variables, options }),

    stream: <Item>(template: string, variables?: UriVariables, options?: CallOptions) =>
      stream(channel, { template, variables, options }) as AsyncIterableIterator<Item>,

    update: <Body>(
      template: string,
      variables: UriVariables | undefined,
      change: (body: Body) => unknown,
      options = {},
    ) =>
      update(channel, { template, variables, options }, (body) => change(body as Body)) as Promise<
        ResponseEntity<Body>
      >,
  };
}
