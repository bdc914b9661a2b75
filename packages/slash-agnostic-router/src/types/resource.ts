import type { NextFunction, Request, Response } from 'express';
import type { Mapping, RouteInfo } from '../declaring/route-options.ts';
import type { Reply } from '../responses/reply.ts';
import type { Handler, Handlers, HandlersFor, OneOrMore, RouteRequest } from './handlers.ts';
import type { Checked, InputOf, NoInput, Whole } from './input.ts';
import type { Merge, None, ParamsOf } from './params.ts';

type Below<Params, Path extends string> = Merge<Params, ParamsOf<Path>>;
type Mapped<Params, Input, Own> = HandlersFor<Own, RouteRequest<Params, InputOf<Input, NoInfer<Own>>>>;

// The compiler explains a call that fits no form against the last one. So the last, a path and a mapping, also takes a
// mapping and a handler.
type FirstOf<First, Params> = First extends string ? unknown : Checked<First, Params>;
type RestOf<First, Params, Input, Own> = First extends string
  ? [mapping: Checked<Own, Below<Params, First>>, ...handlers: Mapped<Below<Params, First>, Input, Own>]
  : Mapped<Params, Input, First>;

/** Declares a route, and returns the resource. Forms without a mapping come first, or a handler would pass for one. */
interface Declarer<Params, Input, Self> {
  (...handlers: Handlers<RouteRequest<Params, Whole<Input>>>): Self;
  <Path extends string>(path: Path, ...handlers: Handlers<RouteRequest<Below<Params, Path>, Whole<Input>>>): Self;
  <Own extends Mapping>(mapping: Checked<Own, Params>, ...handlers: Mapped<Params, Input, Own>): Self;
  <First extends string | Mapping, Own extends Mapping>(
    pathOrMapping: First & FirstOf<First, Params>,
    ...rest: RestOf<First, Params, Input, Own>
  ): Self;
}

/** The same, after the name of a method. */
interface MethodDeclarer<Params, Input, Self> {
  (method: string, ...handlers: Handlers<RouteRequest<Params, Whole<Input>>>): Self;
  <Path extends string>(
    method: string,
    path: Path,
    ...handlers: Handlers<RouteRequest<Below<Params, Path>, Whole<Input>>>
  ): Self;
  <Own extends Mapping>(method: string, mapping: Checked<Own, Params>, ...handlers: Mapped<Params, Input, Own>): Self;
  <First extends string | Mapping, Own extends Mapping>(
    method: string,
    pathOrMapping: First & FirstOf<First, Params>,
    ...rest: RestOf<First, Params, Input, Own>
  ): Self;
}

type LoaderName<Name> = Name extends keyof NoInput ? `req.input.${Name} is taken; choose another name` : Name;

/** `Exclude<Value, Error>` would also remove a row that has `name` and `message`, so `stack` must be a key too. */
type WithoutErrors<Value> = Value extends Error ? (keyof Error extends keyof Value ? never : Value) : Value;

/** What a loader leaves in `req.input`. A response or an error ends the request, and so does a missing value. */
type LoadedValue<Result, Optional> = Exclude<
  WithoutErrors<Awaited<Result>>,
  // biome-ignore lint/suspicious/noConfusingVoidType: a loader may end with a call that responds.
  Reply | Response | (true extends Optional ? never : void | undefined | null | false)
>;

interface LoaderOptions<Optional> {
  /** Lets the request go on when the loader finds nothing. Default: false. */
  readonly optional?: Optional | undefined;
  /**
   * Makes this the loader that authenticates: finding nothing gives 401, and `openApi` lists these security schemes,
   * any one of which will do. Default: none, and finding nothing gives 404.
   */
  readonly security?: readonly string[] | undefined;
  /** The `WWW-Authenticate` header of the 401. Default: `'Bearer'`. */
  readonly challenge?: string | undefined;
}

/** Refuses a router that counts on variables or loaded values which its place does not give. */
interface Mountable<Params, Input> {
  readonly '~needs'?: (given: { params: Params; input: Input }) => void;
}

type Used<Params, Input> = Handler<Request<Params>> & Mountable<never, Whole<Input>>;
type Mounting<Params, Input> = [
  ...guards: Handlers<Request<Params>>[0][],
  router: Pick<SlashAgnosticRouter, 'routes'> & Mountable<Params, Whole<Input>>,
];

/** A path with its routes. `Params` are its variables, and `Input` all or part of its `req.input`. */
export interface Resource<Params = None, Input extends object = NoInput> {
  /** Never set. It comes first so that the compiler names the input that a resource lacks. */
  readonly '~input'?: Whole<Input>;
  /** Declares a route for GET, and for HEAD where that has none of its own. */
  readonly get: Declarer<Params, Input, this>;
  readonly head: Declarer<Params, Input, this>;
  readonly post: Declarer<Params, Input, this>;
  readonly put: Declarer<Params, Input, this>;
  readonly patch: Declarer<Params, Input, this>;
  readonly delete: Declarer<Params, Input, this>;
  readonly options: Declarer<Params, Input, this>;
  /** Declares a route for QUERY, a read whose question is in the body. */
  readonly query: Declarer<Params, Input, this>;
  /** Declares a route for every method. */
  readonly all: Declarer<Params, Input, this>;
  /** Declares a route for any other method, such as `'PURGE'`. */
  readonly on: MethodDeclarer<Params, Input, this>;
  /** A resource below this one. Its routes inherit the mapping and the loaders. */
  resource<Path extends string, Own extends Mapping = None>(
    path: Path,
    mapping?: Checked<Own, Below<Params, Path>, 'returns' | 'yields'>,
  ): Resource<Below<Params, Path>, InputOf<Input, Own>>;
  /**
   * A new resource at this path, whose routes find the loader's result in `req.input[name]`. `undefined`, `null` and
   * `false` give 404, unless it is `optional`.
   */
  load<Name extends string, Result, Optional extends boolean = false>(
    name: LoaderName<Name>,
    loader: (req: RouteRequest<Params, Whole<Input>>, res: Response) => Result,
    options?: LoaderOptions<Optional>,
  ): Resource<Params, Merge<Whole<Input>, Record<Name, LoadedValue<Result, Optional>>>>;
  /**
   * Returns a new resource at this path, whose routes run only if `predicate` gives `true`. Anything else gives 403.
   * The predicate sees what was loaded before it, but not the body, which is validated later.
   */
  authorize(
    predicate: (req: RouteRequest<Params, Omit<Whole<Input>, 'body'>>, res: Response) => boolean | PromiseLike<boolean>,
  ): Resource<Params, Input>;
  /**
   * Adds handlers that run ahead of every route at or below this path, wherever that route was declared. A
   * `slashAgnosticRouter` among them is mounted here.
   */
  use(...handlers: OneOrMore<Used<Params, Input>>): this;
  /** Mounts a router below a path, behind the guards that stand ahead of it. */
  use<First>(
    path: First & (First extends string ? unknown : Used<Params, Input>),
    ...handlers: First extends string ? Mounting<Below<Params, First>, Input> : Used<Params, Input>[]
  ): this;
}

/** An Express middleware, and the root resource. */
export interface SlashAgnosticRouter<Mount extends string = '', Input extends object = NoInput>
  extends Resource<ParamsOf<Mount>, Input>,
    Mountable<ParamsOf<Mount>, Input> {
  <Params>(req: Request<Params>, res: Response, next: NextFunction): void;
  /** Every route, those of mounted routers too, in the order of declaration. */
  routes(): RouteInfo[];
}
