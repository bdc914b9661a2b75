// The fields that Restwell adds to a request, and how V8 is kept fast at looking up a request's fields.
import { IncomingMessage, type ServerOptions, ServerResponse } from 'node:http';
import type { Request, Response } from 'express';
import { completeMockResponse } from './mocks.ts';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';

// The symbols are in the global registry, because each package bundles its own copy of this file.

/** `useDictionaryMode` has nothing left to do for the request. */
const PREPARED: unique symbol = /* @__PURE__ */ Symbol.for('restwell.settled');

/** A `hiddenMethod` has seen the request. */
export const METHOD_SEEN: unique symbol = /* @__PURE__ */ Symbol.for('restwell.hiddenMethod');

/** The form's fields in the order in which they were sent, which `req.body` cannot keep. */
export const FORM_PAIRS: unique symbol = /* @__PURE__ */ Symbol.for('restwell.formPairs');

/** The body has ended, but `divertBody` has taken that end and it has not been delivered yet. */
export const END_HELD: unique symbol = /* @__PURE__ */ Symbol.for('restwell.endHeld');

export interface RequestFlags {
  [PREPARED]?: true;
  [METHOD_SEEN]?: boolean;
  [FORM_PAIRS]?: readonly [name: string, value: string][] | undefined;
  [END_HELD]?: boolean;
}

/**
 * Once Express has swapped an object's prototype, V8 before Node 24 creates a hidden class for every property that is
 * added to it, in every request. A hash table ("dictionary mode") avoids that, and halves the instructions of a small
 * request on `app.listen`. On Node 24 the hash table would cost 31% more.
 */
const HASH_TABLES_ARE_FASTER = /* @__PURE__ */ Number.parseInt(process.versions.node, 10) < 24;

/** Call before adding properties to a request or its response. Turns both into hash tables where that is faster. */
export function useDictionaryMode(req: Request & RequestFlags, res: Response): void {
  if (req[PREPARED]) return;
  if (USE_PRIVATE_FIELDS && HASH_TABLES_ARE_FASTER) {
    deleteAndRestore(req, 'httpVersion');
    deleteAndRestore(res, 'sendDate');
  }
  req[PREPARED] = true;
  completeMockResponse(req, res);
}

/** V8 turns an object into a hash table when one of its own properties is deleted. */
function deleteAndRestore<Target extends object>(target: Target, key: keyof Target): void {
  if (!Object.hasOwn(target, key)) return;
  const value = target[key];
  if (Reflect.deleteProperty(target, key)) target[key] = value;
}

/**
 * The server options that create requests and responses with these prototypes. They call Node's constructors as plain
 * functions, which Node does not promise to allow. The fallback is Node's own classes, and Express swaps prototypes.
 */
export function messageConstructors(
  request: object,
  response: object,
): Required<Pick<ServerOptions, 'IncomingMessage' | 'ServerResponse'>> {
  if (!USE_PRIVATE_FIELDS || !canInitialize(IncomingMessage, request) || !canInitialize(ServerResponse, response)) {
    return { IncomingMessage, ServerResponse };
  }
  return {
    IncomingMessage: withPrototype(IncomingMessage, request, reserveFields),
    ServerResponse: withPrototype(ServerResponse, response),
  };
}

/** A class cannot be called without `new`. Unlike a function, it has a read-only `prototype`. */
function canInitialize(base: new (...args: never[]) => object, prototype: object): boolean {
  return Object.getOwnPropertyDescriptor(base, 'prototype')?.writable === true && prototype instanceof base;
}

type Constructor = (this: object, ...args: unknown[]) => void;

/**
 * A constructor that initializes its instances as `base` does, but gives them this prototype. A subclass would not do:
 * it has a prototype of its own, which Express would still swap for the app's.
 */
function withPrototype<Base extends object>(base: Base, prototype: object, finish?: (instance: object) => void): Base {
  // Node passes one or two arguments. Bun passes the method and the URL too.
  function Message(this: object, ...args: unknown[]): void {
    (base as unknown as Constructor).apply(this, args);
    finish?.(this);
  }
  Message.prototype = prototype;
  // V8 sizes an instance by its constructor's ancestors. With none, a response outgrows it and becomes a hash table.
  return Object.setPrototypeOf(Message, base);
}

/**
 * Adds the fields that would otherwise be added at a moment that depends on the kind of request. Each order of adding
 * them is another hidden class, and past four classes V8 stops caching look-ups. `body` is left out, because adapters
 * take `'body' in req` to mean that the body was parsed.
 */
function reserveFields(
  req: RequestFlags & { [Name in 'route' | '_body' | 'originalMethod' | 'input']?: unknown },
): void {
  req.route = undefined;
  req._body = undefined;
  // An app may have defined either name on `app.request`, and an own field would hide that.
  if (!('originalMethod' in req)) req.originalMethod = undefined;
  if (!('input' in req)) req.input = undefined;
  req[PREPARED] = true;
  req[METHOD_SEEN] = false;
  req[FORM_PAIRS] = undefined;
}
