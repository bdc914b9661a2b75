import type { ResponseEntity } from '../errors.ts';
import type { CallOptions } from '../options.ts';
import type { RestClient } from '../types.ts';
import type { BodyOf, ItemOf, Member, ParametersIn, ResultOf } from './operations.ts';
import type { OperationAt, ValidTemplate, VariablesOf } from './templates.ts';

type RequestBodyAt<Paths, Method, Template> = BodyOf<OperationAt<Paths, Method, Template>>;
type ResultAt<Paths, Method, Template> = ResultOf<OperationAt<Paths, Method, Template>>;

/** The last arguments of a call. `variables` may be left out if none is required. */
type LastArguments<Variables, Options = CallOptions> = undefined extends Variables
  ? [variables?: Variables, options?: Options]
  : [variables: Variables, options?: Options];

/** What a call may resolve to, by name. */
interface CallResults<Value> {
  body: Value;
  entity: ResponseEntity<Value>;
  location: string | undefined;
  headers: Headers;
  allow: Set<string>;
}

type CallWithoutBody<Paths, Method extends string, Kind extends keyof CallResults<unknown>> = <Template extends string>(
  template: ValidTemplate<Paths, Method, Template>,
  ...rest: LastArguments<VariablesOf<Paths, Method, Template>>
) => Promise<CallResults<ResultAt<Paths, Method, Template>>[Kind]>;

type CallWithBody<Paths, Method extends string, Kind extends keyof CallResults<unknown>> = <Template extends string>(
  template: ValidTemplate<Paths, Method, Template>,
  body: RequestBodyAt<Paths, Method, Template>,
  ...rest: LastArguments<VariablesOf<Paths, Method, Template>>
) => Promise<CallResults<ResultAt<Paths, Method, Template>>[Kind]>;

/** `options.body` is required where the operation requires a body. */
type DeleteArguments<Variables, RequestBody> = undefined extends RequestBody
  ? LastArguments<Variables, CallOptions & { body?: RequestBody }>
  : [variables: Variables, options: CallOptions & { body: RequestBody }];

type OpenApiMethod = 'get' | 'put' | 'post' | 'patch' | 'delete' | 'head' | 'options';

/** Adds what OpenAPI documents leave out: a path that has GET also has HEAD, and every path has OPTIONS. */
type ImpliedMethods<Paths> = {
  [Path in keyof Paths]: {
    head: Member<Paths[Path], [Member<Paths[Path], 'head'>] extends [never] ? 'get' : 'head'>;
    options: { parameters: { path: ParametersIn<Member<Paths[Path], OpenApiMethod>, 'path'> } };
  };
};

// biome-ignore lint/suspicious/noConfusingVoidType: a function that only alters its argument returns void
type ChangeResult<Value> = Value | void | PromiseLike<Value | void>;

/** The conditional type delays inference until the template is known, so that `{ state: 'done' }` stays a literal. */
type ChangeFunction<Paths, Template> = Template extends unknown
  ? (body: ResultAt<Paths, 'get', Template>) => ChangeResult<RequestBodyAt<Paths, 'put', Template>>
  : never;

/** A client whose calls are typed by the `paths` type that openapi-typescript generates from an OpenAPI document. */
export interface TypedRestClient<Paths> extends Pick<RestClient, 'exchange'> {
  /** GET, for the body. */
  getForObject: CallWithoutBody<Paths, 'get', 'body'>;
  /** GET, for the whole response. */
  getForEntity: CallWithoutBody<Paths, 'get', 'entity'>;
  /** POST, for the body. */
  postForObject: CallWithBody<Paths, 'post', 'body'>;
  /** POST, for the whole response. */
  postForEntity: CallWithBody<Paths, 'post', 'entity'>;
  /** POST, for the absolute `Location` of the response, if it has one. */
  postForLocation: CallWithBody<Paths, 'post', 'location'>;
  /** PATCH, for the body. */
  patchForObject: CallWithBody<Paths, 'patch', 'body'>;
  /** PUT, for the whole response. */
  put: CallWithBody<Paths, 'put', 'entity'>;
  /** PUT, for the body. */
  putForObject: CallWithBody<Paths, 'put', 'body'>;
  /** DELETE, for the whole response. A request body goes in `options.body`. */
  delete: <Template extends string>(
    template: ValidTemplate<Paths, 'delete', Template>,
    ...rest: DeleteArguments<VariablesOf<Paths, 'delete', Template>, RequestBodyAt<Paths, 'delete', Template>>
  ) => Promise<ResponseEntity<ResultAt<Paths, 'delete', Template>>>;
  /** HEAD, for the headers. */
  headForHeaders: CallWithoutBody<ImpliedMethods<Paths>, 'head', 'headers'>;
  /** OPTIONS, for the methods in `Allow`. */
  optionsForAllow: CallWithoutBody<ImpliedMethods<Paths>, 'options', 'allow'>;
  /** GET, for the items of JSON Lines or an event stream as they arrive. `timeout` limits the wait for the headers. */
  stream<Template extends string>(
    template: ValidTemplate<Paths, 'get', Template>,
    ...rest: LastArguments<VariablesOf<Paths, 'get', Template>>
  ): AsyncIterableIterator<ItemOf<OperationAt<Paths, 'get', Template>>>;
  /** GET, `change(body)`, and PUT with `If-Match`. `change` returns the new body, or changes its argument in place. */
  update<Template extends string>(
    template: [OperationAt<Paths, 'put', Template>] extends [never]
      ? ValidTemplate<Paths, 'put', Template>
      : ValidTemplate<Paths, 'get', Template>,
    variables: VariablesOf<Paths, 'get', Template>,
    change: ChangeFunction<Paths, Template>,
    options?: CallOptions,
  ): Promise<ResponseEntity<ResultAt<Paths, 'put', Template>>>;
}
