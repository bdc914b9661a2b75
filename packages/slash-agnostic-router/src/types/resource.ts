import type { NextFunction, Request, Response } from 'express';
import type { RouteInfo, RouteOptions } from '../declaring/route-options.ts';
import type { Reply } from '../responses/reply.ts';
import type { MessageOr, MountMessage, ResultMessage } from './compiler-messages.ts';
import type { Handler, Handlers, HandlersFor, OneOrMore, RouteRequest } from './handlers.ts';
import type { CompleteInput, InputOf, NoInput, StrictOptions } from './input.ts';
import type { Merge, None, ParamsOf } from './params.ts';

type ParamsBelow<Params, Path extends string> = Merge<Params, ParamsOf<Path>>;
type HandlersWithOptions<Params, Input, Own> = HandlersFor<Own, RouteRequest<Params, InputOf<Input, NoInfer<Own>>>>;

// When no overload matches, the compiler reports only the last one. So the last overload, which is for a path with route
// options, also takes route options without a path.
type FirstArgument<First, Params> = First extends string ? unknown : StrictOptions<First, Params>;
type OtherArguments<First, Params, Input, Own> = First extends string
  ? [
      options: StrictOptions<Own, ParamsBelow<Params, First>>,
      ...handlers: HandlersWithOptions<ParamsBelow<Params, First>, Input, Own>,
    ]
  : HandlersWithOptions<Params, Input, First>;
type ExplainedArguments<First, Params, Input, Own, Result> = MessageOr<
  ResultMessage<First extends string ? Own : First, Awaited<Result>>,
  (...args: never) => Result,
  OtherArguments<First, Params, Input, Own>
>;

/** Declares a route, and returns the resource. Overloads without options come first, as a function fits their type. */
interface DeclareRoute<Params, Input, Self> {
  (...handlers: Handlers<RouteRequest<Params, CompleteInput<Input>>>): Self;
  <Path extends string>(
    path: Path,
    ...handlers: Handlers<RouteRequest<ParamsBelow<Params, Path>, CompleteInput<Input>>>
  ): Self;
  <Own extends RouteOptions>(
    options: StrictOptions<Own, Params>,
    ...handlers: HandlersWithOptions<Params, Input, Own>
  ): Self;
  <Path extends string, Own extends RouteOptions>(
    path: Path,
    options: StrictOptions<Own, ParamsBelow<Params, Path>>,
    ...handlers: HandlersWithOptions<ParamsBelow<Params, Path>, Input, Own>
  ): Self;
  <First extends string | RouteOptions, Own extends RouteOptions>(
    pathOrOptions: First & FirstArgument<First, Params>,
    ...rest: OtherArguments<First, Params, Input, Own>
  ): Self;
  /** The same again, so that the compiler's error names a field that the result lacks. */
  <First extends string | RouteOptions, Own extends RouteOptions, Result = never>(
    pathOrOptions: First & FirstArgument<First, Params>,
    ...rest: ExplainedArguments<First, Params, Input, Own, Result>
  ): Self;
}

/** `DeclareRoute` with the name of an HTTP method as its first argument. */
interface DeclareRouteForMethod<Params, Input, Self> {
  (method: string, ...handlers: Handlers<RouteRequest<Params, CompleteInput<Input>>>): Self;
  <Path extends string>(
    method: string,
    path: Path,
    ...handlers: Handlers<RouteRequest<ParamsBelow<Params, Path>, CompleteInput<Input>>>
  ): Self;
  <Own extends RouteOptions>(
    method: string,
    options: StrictOptions<Own, Params>,
    ...handlers: HandlersWithOptions<Params, Input, Own>
  ): Self;
  <Path extends string, Own extends RouteOptions>(
    method: string,
    path: Path,
    options: StrictOptions<Own, ParamsBelow<Params, Path>>,
    ...handlers: HandlersWithOptions<ParamsBelow<Params, Path>, Input, Own>
  ): Self;
  <First extends string | RouteOptions, Own extends RouteOptions>(
    method: string,
    pathOrOptions: First & FirstArgument<First, Params>,
    ...rest: OtherArguments<First, Params, Input, Own>
  ): Self;
  /** The same again, so that the compiler's error names a field that the result lacks. */
  <First extends string | RouteOptions, Own extends RouteOptions, Result = never>(
    method: string,
    pathOrOptions: First & FirstArgument<First, Params>,
    ...rest: ExplainedArguments<First, Params, Input, Own, Result>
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

/** Rejects a router that expects path parameters or loaded values which its mount does not provide. */
interface Mountable<Params, Input> {
  readonly '~needs'?: (given: { params: Params; input: Input }) => void;
}

type UseHandler<Params, Input> = Handler<Request<Params>> & Mountable<never, CompleteInput<Input>>;
type MountArguments<Params, Input> = [
  ...guards: Handlers<Request<Params>>[0][],
  router: Pick<SlashAgnosticRouter, 'routes'> & Mountable<Params, CompleteInput<Input>>,
];

type FirstUseArgument<First, Params, Input> = First extends string
  ? unknown
  : [MountMessage<First, Record<string, string>, CompleteInput<Input>>] extends [never]
    ? UseHandler<Params, Input>
    : MountMessage<First, Record<string, string>, CompleteInput<Input>>;
type OtherUseArguments<First, Params, Input> = First extends string
  ? MountArguments<ParamsBelow<Params, First>, Input>
  : UseHandler<Params, Input>[];
/** A mount without a path is not asked for path parameters. */
type MountParams<First, Params> = First extends string ? ParamsBelow<Params, First> : Record<string, string>;

/** A path with its routes. `Params` are its path parameters, and `Input` is all or part of its `req.input`. */
export interface Resource<Params = None, Input extends object = NoInput> {
  /** Never set. It comes first so that the compiler names the input that a resource lacks. */
  readonly '~input'?: CompleteInput<Input>;
  /**
   * Declares a route for GET, which also handles HEAD unless that has a route of its own. The arguments are an optional
   * path, optional route options, and the handlers.
   *
   * @example
   * ```ts
   * import { int, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
   *
   * const api = slashAgnosticRouter({ autoRespond: true });
   * api.get('/tasks', { query: { limit: int({ default: 20 }) } }, ({ input }) => ({ limit: input.query.limit }));
   * ```
   */
  readonly get: DeclareRoute<Params, Input, this>;
  /** Declares a route for HEAD. */
  readonly head: DeclareRoute<Params, Input, this>;
  /**
   * Declares a route for POST.
   *
   * @example
   * ```ts
   * import { reply, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
   * import { z } from 'zod';
   *
   * const api = slashAgnosticRouter({ autoRespond: true });
   * api.post('/tasks', { body: z.object({ title: z.string() }) }, ({ input }) => reply.created('/tasks/1', input.body));
   * ```
   */
  readonly post: DeclareRoute<Params, Input, this>;
  /** Declares a route for PUT. */
  readonly put: DeclareRoute<Params, Input, this>;
  /** Declares a route for PATCH. */
  readonly patch: DeclareRoute<Params, Input, this>;
  /** Declares a route for DELETE. */
  readonly delete: DeclareRoute<Params, Input, this>;
  /** Declares a route for OPTIONS. Without one, the router responds with 204 and `Allow`. */
  readonly options: DeclareRoute<Params, Input, this>;
  /** Declares a route for QUERY, a safe method that has a request body. */
  readonly query: DeclareRoute<Params, Input, this>;
  /** Declares a route for every method. */
  readonly all: DeclareRoute<Params, Input, this>;
  /** Declares a route for any other method, such as `'PURGE'`. */
  readonly on: DeclareRouteForMethod<Params, Input, this>;
  /**
   * Returns a resource below this one. Its routes inherit the route options and the loaders.
   *
   * @example
   * ```ts
   * import { int, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
   *
   * const api = slashAgnosticRouter({ autoRespond: true });
   * const task = api.resource('/tasks/:id', { params: { id: int() } });
   * task.get(({ input }) => ({ id: input.params.id }));
   * ```
   */
  resource<Path extends string, Own extends RouteOptions = None>(
    path: Path,
    options?: StrictOptions<Own, ParamsBelow<Params, Path>, 'returns' | 'yields'>,
  ): Resource<ParamsBelow<Params, Path>, InputOf<Input, Own>>;
  /**
   * Returns a new resource at this path, whose routes find the loader's result in `req.input[name]`. `undefined`, `null`
   * and `false` give 404, or 401 if the loader has `security`. An `Error` that the loader returns counts as thrown.
   *
   * @example
   * ```ts
   * import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
   *
   * const tasks = new Map([['1', { title: 'Paint' }]]);
   * const api = slashAgnosticRouter({ autoRespond: true });
   * const task = api.resource('/tasks/:id').load('task', (req) => tasks.get(req.params.id));
   * task.get(({ input }) => input.task);
   * ```
   */
  load<Name extends string, Result, Optional extends boolean = false>(
    name: LoaderName<Name>,
    loader: (req: RouteRequest<Params, CompleteInput<Input>>, res: Response) => Result,
    options?: LoaderOptions<Optional>,
  ): Resource<Params, Merge<CompleteInput<Input>, Record<Name, LoadedValue<Result, Optional>>>>;
  /**
   * Returns a new resource at this path, whose routes run only if `predicate` gives `true`. Anything else gives 403.
   * The predicate sees what was loaded before it, but not the body, which is validated later.
   *
   * @example
   * ```ts
   * import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
   *
   * const users = new Map([['Bearer 8f3a', { isAdmin: true }]]);
   * const api = slashAgnosticRouter({ autoRespond: true });
   * api
   *   .load('user', (req) => users.get(req.get('authorization') ?? ''), { security: ['token'] })
   *   .authorize(({ input }) => input.user.isAdmin)
   *   .get('/reports', () => []);
   * ```
   */
  authorize(
    predicate: (
      req: RouteRequest<Params, Omit<CompleteInput<Input>, 'body'>>,
      res: Response,
    ) => boolean | PromiseLike<boolean>,
  ): Resource<Params, Input>;
  /**
   * Adds middleware that runs before every route at or below this path, wherever that route was declared. A
   * `slashAgnosticRouter` among the arguments is mounted here.
   *
   * @example
   * ```ts
   * import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
   *
   * const api = slashAgnosticRouter({ autoRespond: true });
   * api.resource('/admin').use((req, res, next) => (req.ip === '127.0.0.1' ? next() : res.sendStatus(403)));
   * api.get('/admin/status', () => ({ ok: true }));
   * ```
   */
  use(...handlers: OneOrMore<UseHandler<Params, Input>>): this;
  /**
   * Mounts a router below a path. Middleware between the path and the router guards that path.
   *
   * @example
   * ```ts
   * import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
   *
   * const tasks = slashAgnosticRouter<'/projects/:project'>({ autoRespond: true });
   * tasks.get('/tasks', (req) => [{ project: req.params.project }]);
   * slashAgnosticRouter().use('/projects/:project', tasks);
   * ```
   */
  use<First>(
    path: First & (First extends string ? unknown : UseHandler<Params, Input>),
    ...handlers: OtherUseArguments<First, Params, Input>
  ): this;
  /** The same again, so that the compiler's error names what a mount lacks. */
  use<First, Last = never>(
    path: First & FirstUseArgument<First, Params, Input>,
    ...handlers: MessageOr<
      MountMessage<Last, MountParams<First, Params>, CompleteInput<Input>>,
      Last,
      OtherUseArguments<First, Params, Input>
    >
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
