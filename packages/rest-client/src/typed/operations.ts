// Reads the `paths` type of openapi-typescript, which writes whatever is absent as `name?: never`.
import type { InRequest, InResponse } from './markers.ts';

/** A member that may be optional, or `never` where there is none. */
export type Member<Owner, Key> = Owner extends unknown
  ? Key extends keyof Owner
    ? Exclude<Owner[Key], undefined>
    : never
  : never;

/** The same union, but an error message lists its members and not its alias. */
type ExpandUnion<Union> = Union extends unknown ? Union : never;

/** The paths that have this method. */
export type PathsWith<Paths, Method> = ExpandUnion<
  {
    [Path in keyof Paths & string]: [Member<Paths[Path], Method>] extends [never] ? never : Path;
  }[keyof Paths & string]
>;

/** The parameters of an operation in one place, such as `'query'`. */
export type ParametersIn<Operation, Place> =
  Member<Member<Operation, 'parameters'>, Place> extends infer Found
    ? [Found] extends [never]
      ? unknown
      : Found
    : never;

type WithParameters<Type extends string> = Type | `${Type};${string}`;
type JsonMediaType = WithParameters<'application/json' | `${string}+json` | '*/*'>;
type StreamMediaType = WithParameters<
  'text/event-stream' | `application/${'' | 'x-'}${'jsonl' | 'jsonlines' | 'ndjson'}`
>;
type BinaryBody = Blob | ArrayBuffer | ArrayBufferView;

type BodyFor<Type, Schema> =
  Type extends WithParameters<'multipart/form-data'>
    ? FormData
    : Type extends WithParameters<'application/x-www-form-urlencoded'>
      ? URLSearchParams
      : Type extends '*/*'
        ? Schema | BinaryBody
        : Type extends JsonMediaType
          ? Schema
          : Type extends `text/${string}` | `${string}xml${string}`
            ? Schema | BinaryBody
            : BinaryBody;

type BodyForAnyType<Content> = ExpandUnion<
  { [Type in keyof Content]-?: BodyFor<Type, InRequest<Content[Type]>> }[keyof Content]
>;

/** What may be passed as an operation's body. */
export type BodyOf<Operation> = [Member<Operation, 'requestBody'>] extends [never]
  ? undefined
  :
      | BodyForAnyType<Member<Member<Operation, 'requestBody'>, 'content'>>
      | (Operation extends { requestBody: object } ? never : undefined);

type Successes<Responses> = {
  [Status in keyof Responses]-?: `${Status & (string | number)}` extends `2${string}` ? Responses[Status] : never;
}[keyof Responses];

type SuccessesOf<Operation> = Successes<Member<Operation, 'responses'>>;

/** The schemas of a response's content, for the media types in `Wanted`. */
type ContentIn<Response, Wanted> = Response extends { content: infer Content }
  ? InResponse<Content[keyof Content & Wanted]>
  : never;

type OrUnknown<Found> = [Found] extends [never] ? unknown : Found;

type ResponseBody<Response> = Response extends { content: object }
  ? OrUnknown<ContentIn<Response, JsonMediaType>>
  : undefined;

/** The JSON of an operation's 2xx responses. It is `undefined` for no body, and `unknown` for another media type. */
export type ResultOf<Operation> = OrUnknown<ResponseBody<SuccessesOf<Operation>>>;

/** An item of an operation's JSON Lines or event stream. */
export type ItemOf<Operation> = OrUnknown<ContentIn<SuccessesOf<Operation>, StreamMediaType>>;
