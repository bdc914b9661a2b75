import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { NextFunction, Request, Response } from 'express';
import type { Mapping } from './declaring/mapping.ts';
import type { RouteInfo } from './declaring/route-info.ts';

type None = Record<never, never>;
type Flat<Entries> = { [Key in keyof Entries]: Entries[Key] } & {};
type Merge<Outer, Own> = string extends keyof Outer | keyof Own ? Outer & Own : Flat<Omit<Outer, keyof Own> & Own>;

// From a pattern to its variables. Express's `RouteParameters` takes `{name}` for optional text.

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type Punctuation = Characters<'/.-,;:*{}()[]<>+?!@#%&=~^|\\\'"` '>;

/** The name at the start of a text, and what follows it. */
type TakeName<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Punctuation
    ? [Name, Text]
    : TakeName<Rest, `${Name}${First}`>
  : [Name, ''];

type TakeVariable<Text> = Text extends `"${infer Name}"${infer Rest}` ? [Name, Rest] : TakeName<Text>;

/** Reads a pattern from left to right. `Groups` has an entry for each group that is open. */
type Scan<Text, Groups extends unknown[], Found> = Text extends `/{${infer Rest}`
  ? TakeName<Rest> extends [infer Name extends string, `}${infer After extends '' | `/${string}`}`]
    ? Name extends ''
      ? Scan<After, Groups, Found>
      : Scan<`:${Name}${After}`, Groups, Found>
    : Scan<Rest, [...Groups, 1], Found>
  : Text extends `${infer First}${infer Rest}`
    ? First extends ':' | '*'
      ? TakeVariable<Rest> extends [infer Name extends string, infer After]
        ? Scan<After, Groups, Found & Variable<Name, First extends '*' ? string[] : string, Groups>>
        : never
      : First extends '\\'
        ? Scan<Rest extends `${infer _}${infer After}` ? After : '', Groups, Found>
        : Scan<Rest, First extends '{' ? [...Groups, 1] : First extends '}' ? Close<Groups> : Groups, Found>
    : Found;

type Close<Groups> = Groups extends [unknown, ...infer Open] ? Open : [];
type Variable<Name extends string, Value, Groups> = Groups extends []
  ? Record<Name, Value>
  : Partial<Record<Name, Value>>;

/** The variables of a pattern. One that is not a literal type may have any. */
type ParamsOf<Path extends string> =
  None extends Record<Path, 1> ? Record<string, string> : Flat<Scan<`/${Path}`, [], None>>;

// From a mapping to `req.input`.

interface NoInput {
  params: None;
  query: None;
  headers: None;
  body: unknown;
}

type Output<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Schema> : never;

type Values<Outer extends NoInput, Own, Source extends 'params' | 'query' | 'headers'> =
  Own extends Readonly<Record<Source, infer Schemas>>
    ? Merge<Outer[Source], { -readonly [Name in keyof Schemas]: Output<Schemas[Name]> }>
    : Outer[Source];

type InputOf<Outer extends NoInput, Own> = {
  params: Values<Outer, Own, 'params'>;
  query: Values<Outer, Own, 'query'>;
  headers: Values<Outer, Own, 'headers'>;
  body: Own extends { readonly body: infer Schema } ? Output<Schema> : Outer['body'];
} & {};

/** Refuses an unknown key, and a schema for a variable that the pattern does not have. */
type Checked<Own, Params> = Own & {
  readonly [Key in keyof Own]: Key extends 'params'
    ? { readonly [Name in keyof Own[Key]]: Name extends keyof Params ? unknown : 'the path has no such variable' }
    : Key extends keyof Mapping
      ? unknown
      : 'a mapping has no such key';
};

// Handlers.

/** The request that a route's handlers get. Use it to type a handler that is declared apart from its route. */
export interface RouteRequest<Params = None, Input = unknown> extends Request<Params> {
  /** The results of the mapping's schemas: `params`, `query`, `headers` and, in the last handler, `body`. */
  input: Input;
}

/** A route's handler. It answers through `res`, or by what it returns. */
export type RouteHandler<Params = None, Input = unknown> = (
  req: RouteRequest<Params, Input>,
  res: Response,
  next: NextFunction,
) => unknown;

/**
 * A function type that lends no types to the parameters of an inline function, because its two signatures cannot be
 * combined. A plain one in the same union as `RouteHandler` would leave every inline `req` an implicit `any`.
 */
interface Annotated<Args extends unknown[]> {
  (...args: Args): unknown;
  <_Unused>(...args: Args): unknown;
}

type OneOrMore<Item> = [Item | readonly Item[], ...(Item | readonly Item[])[]];

/** The inferred kind of handler, any Express middleware, or an error handler. */
type Handlers<Req> = OneOrMore<
  | ((req: Req, res: Response, next: NextFunction) => unknown)
  | Annotated<[req: Request, res: Response, next: NextFunction]>
  | Annotated<[error: Error, req: Req, res: Response, next: NextFunction]>
  | Annotated<[error: Error, req: Request, res: Response, next: NextFunction]>
>;

/** Declares a route, and returns the resource. Forms without a mapping come first, or a handler would pass for one. */
interface Declarer<Params, Input extends NoInput, Self> {
  (...handlers: Handlers<RouteRequest<Params, Input>>): Self;
  <Path extends string>(path: Path, ...handlers: Handlers<RouteRequest<Merge<Params, ParamsOf<Path>>, Input>>): Self;
  <Own extends Mapping>(
    mapping: Checked<Own, Params>,
    ...handlers: Handlers<RouteRequest<Params, InputOf<Input, Own>>>
  ): Self;
  <Path extends string, Own extends Mapping>(
    path: Path,
    mapping: Checked<Own, Merge<Params, ParamsOf<Path>>>,
    ...handlers: Handlers<RouteRequest<Merge<Params, ParamsOf<Path>>, InputOf<Input, Own>>>
  ): Self;
}

/** A path with its routes. `Params` are its variables, and `Input` the results of its mapping's schemas. */
export interface Resource<Params = None, Input extends NoInput = NoInput> {
  /** Declares a route for GET, and for HEAD where that has none of its own. */
  readonly get: Declarer<Params, Input, this>;
  readonly head: Declarer<Params, Input, this>;
  readonly post: Declarer<Params, Input, this>;
  readonly put: Declarer<Params, Input, this>;
  readonly patch: Declarer<Params, Input, this>;
  readonly delete: Declarer<Params, Input, this>;
  readonly options: Declarer<Params, Input, this>;
  /** Declares a route for every method. */
  readonly all: Declarer<Params, Input, this>;
  /** A resource below this one. Its routes inherit the mapping. */
  resource<Path extends string, Own extends Mapping = None>(
    path: Path,
    mapping?: Checked<Own, Merge<Params, ParamsOf<Path>>>,
  ): Resource<Merge<Params, ParamsOf<Path>>, InputOf<Input, Own>>;
  /** Adds handlers that run ahead of every route at or below this path, wherever that route was declared. */
  use(...handlers: Handlers<Request<Params>>): this;
}

/** An Express middleware, and the root resource. */
export interface SlashAgnosticRouter<Mount extends string = ''> extends Resource<ParamsOf<Mount>> {
  <Params>(req: Request<Params>, res: Response, next: NextFunction): void;
  /** Every route, in the order of declaration. */
  routes(): RouteInfo[];
}
