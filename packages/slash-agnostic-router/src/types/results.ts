// Derives the type that a route's last handler may return from the route's `returns` and `yields`.

import type { StreamEvent } from '@restwell/internal/item-streams/formats';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Response as ExpressResponse } from 'express';
import type { Reply } from '../responses/reply.ts';
import type { CompileError } from './input.ts';

/**
 * Any value, like `unknown`. But the compiler fixes the type of `() => ({ state: 'open' })` under the first overload
 * that it tries, and keeps `'open'` from widening to `string` only where a literal is expected.
 */
export type Anything =
  | ''
  | 0
  | true
  | []
  | readonly Anything[]
  | { readonly [key: string]: Anything }
  | Reply<Anything>
  | StreamEvent<Anything>
  | PromiseLike<Anything>
  | Iterable<Anything>
  | AsyncIterable<Anything>
  | NonNullable<unknown>
  | EmptyResult;

// biome-ignore lint/suspicious/noConfusingVoidType: a handler may respond through `res` and return nothing.
type EmptyResult = void | undefined | null;

/** Bodies that are sent without validation. */
type RawBody = ArrayBufferView | ArrayBuffer | Blob | NodeJS.ReadableStream | ReadableStream;

type SuccessStatus = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207 | 208 | 226;

/** The input type of a response schema. A status that is declared `null` takes no body. */
type BodyFor<Schema> = Schema extends StandardSchemaV1 ? AllowReadonly<StandardSchemaV1.InferInput<Schema>> : undefined;
type AllowReadonly<Value> = Value extends (infer Item)[] ? (Item[] extends Value ? readonly Item[] : Value) : Value;
/** `Iterable` covers arrays and generators too, but listing them makes the compiler's error name the wrong item. */
type IterableOf<Item> = readonly Item[] | Generator<Item> | AsyncGenerator<Item> | Iterable<Item> | AsyncIterable<Item>;

/** The body of each declared status. */
type DeclaredBodies<Options> = (Options extends { readonly returns: infer Returns }
  ? Returns extends StandardSchemaV1
    ? { 200: BodyFor<Returns> }
    : {
        [Status in keyof Returns as Status extends `${infer Code extends number}` ? Code : Status]: BodyFor<
          Returns[Status]
        >;
      }
  : unknown) &
  (Options extends { readonly yields: infer Schema }
    ? { 200: IterableOf<BodyFor<Schema> | Pick<StreamEvent<BodyFor<Schema>>, 'data' | 'toJSON'>> }
    : unknown);

/** A reply whose status is declared and whose body fits it, or whose status is no 2xx. */
interface DeclaredReply<Declared> extends Omit<Reply<Anything>, '~reply'> {
  readonly '~reply'?: {
    readonly [Status in '~' | SuccessStatus | keyof Declared]?: Status extends keyof Declared
      ? { readonly body: Declared[Status] | (undefined extends Declared[Status] ? never : RawBody) }
      : CompileError<'"returns" does not declare this status'>;
  };
}

/** Any reply would be assignable to a body whose keys are all optional, so such a body excludes replies. */
type NonReply<Body> = Body extends object
  ? Partial<Body> extends Body
    ? Body & { readonly '~reply'?: never }
    : Body
  : Body;

type AwaitedResult<Options> =
  | NonReply<DeclaredBodies<Options>[keyof DeclaredBodies<Options> & SuccessStatus]>
  | DeclaredReply<DeclaredBodies<Options>>
  | RawBody
  | Response
  | ExpressResponse
  | EmptyResult;

/** What the last handler of a route with these options may return. */
export type ResultOf<Options> =
  AwaitedResult<Options> | Promise<AwaitedResult<Options>> | PromiseLike<AwaitedResult<Options>>;
