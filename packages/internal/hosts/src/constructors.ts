import { IncomingMessage, type ServerOptions, ServerResponse } from 'node:http';
import { reserveFields } from './layout.ts';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';

type Constructor = (this: object, ...args: unknown[]) => void;

/**
 * The server options that make requests and responses with these prototypes. They call Node's constructors as plain
 * functions, which Node does not promise. Where that cannot be done they are Node's own, and Express swaps prototypes.
 */
export function messageConstructors(
  request: object,
  response: object,
): Required<Pick<ServerOptions, 'IncomingMessage' | 'ServerResponse'>> {
  if (!USE_PRIVATE_FIELDS || !canSetUp(IncomingMessage, request) || !canSetUp(ServerResponse, response)) {
    return { IncomingMessage, ServerResponse };
  }
  return {
    IncomingMessage: bornWith(IncomingMessage, request, reserveFields),
    ServerResponse: bornWith(ServerResponse, response),
  };
}

/** A class, which cannot be called without `new`, is known by its read-only `prototype`. */
function canSetUp(base: new (...args: never[]) => object, prototype: object): boolean {
  return Object.getOwnPropertyDescriptor(base, 'prototype')?.writable === true && prototype instanceof base;
}

/**
 * A constructor that sets up its instances as `base` does, but gives them this prototype. A subclass would not do:
 * its prototype is an object of its own, which Express would still swap for the app's.
 */
function bornWith<Base extends object>(base: Base, prototype: object, finish?: (instance: object) => void): Base {
  // Node passes one or two arguments. Bun passes the method and the URL too.
  function Message(this: object, ...args: unknown[]): void {
    (base as unknown as Constructor).apply(this, args);
    finish?.(this);
  }
  Message.prototype = prototype;
  // V8 sizes an instance by its constructor's ancestors. With none, a response outgrows it and becomes a hash table.
  return Object.setPrototypeOf(Message, base);
}
