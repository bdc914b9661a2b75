// When no overload matches, the compiler names a missing property only after ten lines of nested types. So `use` and
// the route methods each end with an overload that accepts nothing new. Where something is missing, that overload
// expects a string in the place of the faulty argument, and the third line of the error shows the string.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Reply } from '../responses/reply.ts';
import type { None } from './params.ts';
import type { ResultOf } from './results.ts';

/**
 * A parameter list that ends with `Message`, or `Otherwise` if there is no message. The last branch is never taken:
 * it lets the compiler infer the type arguments in `Last` from the last argument.
 */
export type MessageOr<Message, Last, Otherwise> = [Message] extends [never]
  ? Otherwise
  : [Message] extends [string]
    ? [...unknown[], Message]
    : [...unknown[], Last];

/** The required keys of `Expected` that `Actual` lacks. */
type MissingKeys<Expected, Actual, Key = keyof Expected> =
  Key extends Exclude<keyof Expected & string, keyof Actual> ? (None extends Pick<Expected, Key> ? never : Key) : never;

/** A message for each path parameter and loaded value that `Router` expects and its mount does not provide. */
export type MountMessage<Router, Params, Input> = Router extends {
  readonly '~needs'?: (given: { params: infer ExpectedParams; input: infer ExpectedInput }) => void;
}
  ?
      | `'${MissingKeys<ExpectedParams, Params>}' is missing from the mount path`
      | `'${MissingKeys<ExpectedInput, Input>}' is missing from req.input; load it before this mount`
  : never;

type SchemaInput<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferInput<Schema> : never;
type DeclaredBody<Returns> = SchemaInput<Returns extends StandardSchemaV1 ? Returns : Returns[keyof Returns]>;

type MissingFields<Expected, Body> = [Expected, Body] extends [readonly (infer Wanted)[], readonly (infer Item)[]]
  ? MissingFields<Wanted, Item>
  : [Expected] extends [string | number | boolean | Date | readonly unknown[]]
    ? never
    : Body extends string | number | boolean | undefined | null | readonly unknown[]
      ? never
      : MissingKeys<Expected, Body>;

/** A message for each field that the route's `returns` requires and the handler's result lacks. */
export type ResultMessage<Options, Result> = Options extends { readonly returns: infer Returns }
  ? Result extends ResultOf<Options>
    ? never
    : `'${MissingFields<NonNullable<DeclaredBody<Returns>>, Result extends Reply<infer Body> ? Body : Result>}' is missing from the handler's result`
  : never;
