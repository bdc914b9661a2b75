import type { CallOptions } from '../options.ts';
import type { ResponseEntity, RestClient } from '../types.ts';
import type { BodyOf, ItemOf, Member, ParametersIn, ResultOf } from './operations.ts';
import type { Checked, OperationAt, Rest, VariablesOf } from './templates.ts';

type Body<Paths, Method, Template> = BodyOf<OperationAt<Paths, Method, Template>>;
type Result<Paths, Method, Template> = ResultOf<OperationAt<Paths, Method, Template>>;

/** What a call may resolve to, by name. */
interface Outcomes<Value> {
  body: Value;
  entity: ResponseEntity<Value>;
  location: string | undefined;
  headers: Headers;
  allow: Set<string>;
}

type Ask<Paths, Method extends string, Outcome extends keyof Outcomes<unknown>> = <Template extends string>(
  template: Checked<Paths, Method, Template>,
  ...rest: Rest<Paths, Method, Template>
) => Promise<Outcomes<Result<Paths, Method, Template>>[Outcome]>;

type Send<Paths, Method extends string, Outcome extends keyof Outcomes<unknown>> = <Template extends string>(
  template: Checked<Paths, Method, Template>,
  body: Body<Paths, Method, Template>,
  ...rest: Rest<Paths, Method, Template>
) => Promise<Outcomes<Result<Paths, Method, Template>>[Outcome]>;

type AnyMethod = 'get' | 'put' | 'post' | 'patch' | 'delete' | 'head' | 'options';

/** Documents leave out that whatever has GET has HEAD, and that every path has OPTIONS. */
type Implied<Paths> = {
  [Path in keyof Paths]: {
    head: Member<Paths[Path], [Member<Paths[Path], 'head'>] extends [never] ? 'get' : 'head'>;
    options: { parameters: { path: ParametersIn<Member<Paths[Path], AnyMethod>, 'path'> } };
  };
};

// biome-ignore lint/suspicious/noConfusingVoidType: a function that only alters its argument returns void
type Changed<Value> = Value | void | PromiseLike<Value | void>;

/** Under a condition, the function is typed once the template is known, so that `{ state: 'done' }` stays a literal. */
type Change<Paths, Template> = Template extends unknown
  ? (body: Result<Paths, 'get', Template>) => Changed<Body<Paths, 'put', Template>>
  : never;

/** A client whose calls are checked against the `paths` type that openapi-typescript makes from an OpenAPI document. */
export interface TypedRestClient<Paths> extends Pick<RestClient, 'exchange'> {
  /** GET, for the body. */
  getForObject: Ask<Paths, 'get', 'body'>;
  /** GET, for the whole answer. */
  getForEntity: Ask<Paths, 'get', 'entity'>;
  /** POST, for the body. */
  postForObject: Send<Paths, 'post', 'body'>;
  /** POST, for the whole answer. */
  postForEntity: Send<Paths, 'post', 'entity'>;
  /** POST, for the absolute `Location` of the answer, if it has one. */
  postForLocation: Send<Paths, 'post', 'location'>;
  /** PATCH, for the body. */
  patchForObject: Send<Paths, 'patch', 'body'>;
  /** PUT, for the whole answer. */
  put: Send<Paths, 'put', 'entity'>;
  /** DELETE, for the whole answer. */
  delete: Ask<Paths, 'delete', 'entity'>;
  /** HEAD, for the headers. */
  headForHeaders: Ask<Implied<Paths>, 'head', 'headers'>;
  /** OPTIONS, for the methods in `Allow`. */
  optionsForAllow: Ask<Implied<Paths>, 'options', 'allow'>;
  /** GET, for the items of JSON Lines or of an event stream as they arrive. `timeout` covers the wait for the head. */
  stream<Template extends string>(
    template: Checked<Paths, 'get', Template>,
    ...rest: Rest<Paths, 'get', Template>
  ): AsyncIterableIterator<ItemOf<OperationAt<Paths, 'get', Template>>>;
  /** GET, `change(body)`, and PUT with `If-Match`. `change` gives the new body, or alters its argument and gives nothing. */
  update<Template extends string>(
    template: [OperationAt<Paths, 'put', Template>] extends [never]
      ? Checked<Paths, 'put', Template>
      : Checked<Paths, 'get', Template>,
    variables: VariablesOf<Paths, 'get', Template>,
    change: Change<Paths, Template>,
    options?: CallOptions,
  ): Promise<ResponseEntity<Result<Paths, 'put', Template>>>;
}
