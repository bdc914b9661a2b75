// Reads the `paths` type of openapi-typescript, which marks all that is absent as `name?: never`.

/** A member that may be optional, or `never` where there is none. */
export type Member<Owner, Key> = Owner extends unknown
  ? Key extends keyof Owner
    ? Exclude<Owner[Key], undefined>
    : never
  : never;

/** The same union, which a message then spells out rather than names. */
type Spelled<Union> = Union extends unknown ? Union : never;

/** The paths that have this method. */
export type PathsWith<Paths, Method> = Spelled<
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
type Json = WithParameters<'application/json' | `${string}+json` | '*/*'>;
type Items = WithParameters<'text/event-stream' | `application/${'' | 'x-'}${'jsonl' | 'jsonlines' | 'ndjson'}`>;
type Bytes = Blob | ArrayBuffer | ArrayBufferView;

type Sent<Type, Schema> =
  Type extends WithParameters<'multipart/form-data'>
    ? FormData
    : Type extends WithParameters<'application/x-www-form-urlencoded'>
      ? URLSearchParams
      : Type extends '*/*'
        ? Schema | Bytes
        : Type extends Json
          ? Schema
          : Type extends `text/${string}` | `${string}xml${string}`
            ? Schema | Bytes
            : Bytes;

type AnySent<Content> = Spelled<{ [Type in keyof Content]-?: Sent<Type, Content[Type]> }[keyof Content]>;

/** What may be passed as an operation's body. */
export type BodyOf<Operation> = [Member<Operation, 'requestBody'>] extends [never]
  ? undefined
  :
      | AnySent<Member<Member<Operation, 'requestBody'>, 'content'>>
      | (Operation extends { requestBody: object } ? never : undefined);

type Successes<Responses> = {
  [Status in keyof Responses]-?: `${Status & (string | number)}` extends `2${string}` ? Responses[Status] : never;
}[keyof Responses];

type SuccessesOf<Operation> = Successes<Member<Operation, 'responses'>>;

/** The schemas of those of an answer's types that are `Wanted`. */
type ContentIn<Answer, Wanted> = Answer extends { content: infer Content } ? Content[keyof Content & Wanted] : never;

type OrUnknown<Found> = [Found] extends [never] ? unknown : Found;

type Received<Answer> = Answer extends { content: object } ? OrUnknown<ContentIn<Answer, Json>> : undefined;

/** The JSON of an operation's 2xx answers, `undefined` for one with no body, and `unknown` for one of another type. */
export type ResultOf<Operation> = OrUnknown<Received<SuccessesOf<Operation>>>;

/** An item of an operation's JSON Lines or event stream. */
export type ItemOf<Operation> = OrUnknown<ContentIn<SuccessesOf<Operation>, Items>>;
