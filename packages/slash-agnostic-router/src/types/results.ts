// From `returns` and `yields` to what a handler may give back.

import type { StreamEvent } from '@restwell/internal/item-streams';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Response as ExpressResponse } from 'express';
import type { Reply } from '../responses/reply.ts';
import type { Fault } from './input.ts';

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
  | Nothing;

// biome-ignore lint/suspicious/noConfusingVoidType: a handler may answer by itself.
type Nothing = void | undefined | null;

/** What is sent as it is. */
type Unchecked = ArrayBufferView | ArrayBuffer | Blob | NodeJS.ReadableStream | ReadableStream;

type Success = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207 | 208 | 226;

type Taken<Schema> = Schema extends StandardSchemaV1 ? Unchanged<StandardSchemaV1.InferInput<Schema>> : undefined;
type Unchanged<Value> = Value extends (infer Item)[] ? (Item[] extends Value ? readonly Item[] : Value) : Value;
/** Arrays and generators are named so that the compiler explains a wrong item against them. */
type Items<Item> = readonly Item[] | Generator<Item> | AsyncGenerator<Item> | Iterable<Item> | AsyncIterable<Item>;

/** The body of each declared status. */
type Bodies<Own> = (Own extends { readonly returns: infer Returns }
  ? Returns extends StandardSchemaV1
    ? { 200: Taken<Returns> }
    : {
        [Status in keyof Returns as Status extends `${infer Code extends number}` ? Code : Status]: Taken<
          Returns[Status]
        >;
      }
  : unknown) &
  (Own extends { readonly yields: infer Schema }
    ? { 200: Items<Taken<Schema> | Pick<StreamEvent<Taken<Schema>>, 'data' | 'toJSON'>> }
    : unknown);

interface DeclaredReply<Declared> extends Omit<Reply<Anything>, '~reply'> {
  readonly '~reply'?: {
    readonly [Status in '~' | Success | keyof Declared]?: Status extends keyof Declared
      ? { readonly body: Declared[Status] | (undefined extends Declared[Status] ? never : Unchecked) }
      : Fault<'"returns" does not declare this status'>;
  };
}

/** Or a reply would pass for a body that has no required key. */
type Bare<Body> = Body extends object
  ? Partial<Body> extends Body
    ? Body & { readonly '~reply'?: never }
    : Body
  : Body;

type Settled<Own> =
  | Bare<Bodies<Own>[keyof Bodies<Own> & Success]>
  | DeclaredReply<Bodies<Own>>
  | Unchecked
  | Response
  | ExpressResponse
  | Nothing;

export type ResultOf<Own> = Settled<Own> | Promise<Settled<Own>> | PromiseLike<Settled<Own>>;
