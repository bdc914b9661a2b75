// `load` and `authorize`: how their arguments are validated, and the handlers that run them.
import { types } from 'node:util';
import { boolean, listOf, type Rule, text, validateOptions } from '@restwell/internal/options';
import { isThenable } from '@restwell/internal/values';
import type { NextFunction, Request, Response } from 'express';
import type { Loader, LoaderDeclaration } from '../declaring/declarations.ts';
import { accessDenied, authenticationRequired, declarationError, notFoundError, warn } from '../errors.ts';
import { writableInput } from '../input/input.ts';
import { isReply } from '../responses/reply.ts';
import { sendIfReply } from '../responses/respond.ts';
import type { BuiltInHandler } from '../step.ts';

const RESERVED_NAMES = ['params', 'query', 'headers', 'body', '__proto__'];

const challengeRule: Rule = {
  expected: `a WWW-Authenticate value, such as 'Basic realm="api"'`,
  test: (value) => typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+(?:[ ,][ -~]*)?$/.test(value),
};

/** Validates the arguments of `load` on the resource at `path`. */
export function createLoader(name: unknown, load: unknown, options: unknown, path: string): Loader {
  if (typeof name !== 'string' || name === '') throw declarationError(`load() on ${path} needs a name first`);
  const subject = `load('${name}') on ${path}`;
  if (RESERVED_NAMES.includes(name)) {
    throw declarationError(`${subject} needs another name, as req.input.${name} is taken`);
  }
  if (typeof load !== 'function') throw declarationError(`${subject} needs a function after the name`);
  if (load.length > 2) throw declarationError(`${subject} gets no "next"; have the loader return its value, or throw`);
  validateOptions(`slashAgnosticRouter: ${subject}`, options, {
    optional: boolean,
    security: listOf(text),
    challenge: challengeRule,
  });
  const { optional = false, security, challenge } = options as Partial<Loader>;
  if (security ? security.length === 0 : challenge !== undefined) {
    throw declarationError(`${subject} needs at least one scheme in "security", such as ['token'], to authenticate`);
  }
  return {
    name,
    load: load as Loader['load'],
    optional,
    security: security && [...security],
    challenge,
    isAccountedFor: false,
  };
}

/**
 * Turns the predicate of `authorize` into a loader that throws the 403 itself. A parent router from an older copy of
 * the package, which knows only loaders, therefore enforces it too.
 */
export function createAuthorizer(predicate: unknown, path: string): Loader {
  const subject = `authorize() on ${path}`;
  if (typeof predicate !== 'function') throw declarationError(`${subject} needs a function`);
  if (predicate.length > 2) throw declarationError(`${subject} gets no "next"; have the function return true or false`);

  function demandTrue(verdict: unknown, res: Response): true {
    // A predicate that has responded has ended the request, and a 403 could only cut that response short.
    if (verdict === true || res.headersSent) return true;
    throw accessDenied();
  }

  function load(req: Request, res: Response): unknown {
    const verdict = (predicate as Loader['load'])(req, res);
    if (!isThenable(verdict)) return demandTrue(verdict, res);
    return Promise.resolve(verdict).then((settled) => demandTrue(settled, res));
  }

  return { name: '~authorized', load, optional: false, authorizes: true, isAccountedFor: false };
}

/** Returns the handler that runs an `authorize` predicate. Unlike a loaded value, its result is never cached. */
export function authorizeHandler({ load }: Loader): BuiltInHandler {
  return function runAuthorize(req, res, next) {
    const proceed = (): void => {
      if (!res.headersSent) next();
    };
    const result = load(req, res);
    return isThenable(result) ? result.then(proceed) : proceed();
  };
}

/** Returns the handler that puts a loader's result in `req.input`. `names` are its resource's path parameters. */
export function loaderHandler(loader: Loader, names: readonly string[]): BuiltInHandler {
  const { name, load, optional, security, challenge = 'Bearer' } = loader;
  const areSameParams = (a: Request['params'], b: Request['params']): boolean =>
    Object.keys(a).length === Object.keys(b).length &&
    names.every((key) => JSON.stringify(a[key]) === JSON.stringify(b[key]));

  function useResult(value: unknown, req: Request, res: Response, next: NextFunction): void {
    // `isNativeError` knows the errors of other realms, and `instanceof` those that only inherit from Error.
    if (value instanceof Error || types.isNativeError(value)) throw value;
    if (value === res || res.headersSent) return;
    if (isReply(value)) {
      sendIfReply(value, res, next);
    } else if (!optional && (value === undefined || value === null || value === false)) {
      next(security ? authenticationRequired(challenge) : notFoundError());
    } else {
      writableInput(req)[name] = value;
      next();
    }
  }

  return function runLoader(req, res, next, cache) {
    const { params } = req;
    const cached = cache.loaded?.find((entry) => entry.loader === loader && areSameParams(entry.params, params));
    if (cached) return useResult(cached.value, req, res, next);
    const cacheAndUse = (value: unknown): void => {
      cache.loaded ??= [];
      cache.loaded.push({ loader, params, value });
      useResult(value, req, res, next);
    };
    const result = load(req, res);
    return isThenable(result) ? Promise.resolve(result).then(cacheAndUse) : cacheAndUse(result);
  };
}

/** `api.load(…); api.get(…)` looks guarded, but `load` and `authorize` apply only to the resource that they return. */
export function warnOfUnusedLoaders(declarations: readonly LoaderDeclaration[]): void {
  for (const { path, loader } of declarations) {
    if (loader.isAccountedFor) continue;
    loader.isAccountedFor = true;
    const [call, method] = loader.authorizes ? ['authorize()', 'authorize'] : [`load('${loader.name}')`, 'load'];
    warn(
      `${call} on ${path} has no route and no mount, so it never runs and guards nothing. ` +
        `Declare the routes on the resource that ${method}() returns.`,
      'RESTWELL_IDLE_LOADER',
    );
  }
}
