// The type of `req.input`, from the route options and the loaders.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Mapping } from '../declaring/route-options.ts';
import type { Merge, None } from './params.ts';

/** An alias, which the declarations of a user's exported router can spell out. An interface would need an import. */
export type NoInput = {
  params: None;
  query: None;
  headers: None;
  body: unknown;
};

/** An `Input` that names only some members, with the rest. */
export type Whole<Input> = Input extends NoInput ? Input : Input & Omit<NoInput, keyof Input>;

type Output<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Schema> : never;
type Member<Input, Name extends keyof NoInput> = Name extends keyof Input ? Input[Name] : NoInput[Name];

/** Keeps the members of a union apart. */
type MergeEach<Outer, Own> = Own extends unknown ? Merge<Outer, Own> : never;

type Values<Outer, Own, Source extends 'params' | 'query' | 'headers'> =
  Own extends Readonly<Record<Source, infer Schemas>>
    ? Schemas extends StandardSchemaV1
      ? MergeEach<Member<Outer, Source>, NonNullable<Output<Schemas>>>
      : Merge<Member<Outer, Source>, { -readonly [Name in keyof Schemas]: Output<Schemas[Name]> }>
    : Member<Outer, Source>;

type Declared<Outer, Own> = {
  params: Values<Outer, Own, 'params'>;
  query: Values<Outer, Own, 'query'>;
  headers: Values<Outer, Own, 'headers'>;
  body: Own extends { readonly body: infer Schema } ? Output<Schema> : Member<Outer, 'body'>;
} & {};

type Loads<Input> = { [Name in keyof Input as Exclude<Name, keyof NoInput>]: Input[Name] } & {};

/** It stays an intersection: flattened, its members could not be read where `Own` is a type parameter. */
export type InputOf<Outer, Own> = Declared<Outer, Own> & (keyof Outer extends keyof NoInput ? unknown : Loads<Outer>);

/** Refuses an unknown key, and a schema for a variable that the pattern does not have. */
export type Checked<Own, Params, RouteOnly = never> = Own & {
  readonly [Key in keyof Own]: Key extends 'params'
    ? OnlyPathParams<Own[Key], Params>
    : Key extends RouteOnly
      ? Fault<'only a route can have this key'>
      : Key extends keyof Mapping
        ? unknown
        : Fault<'a mapping has no such key'>;
};

type OnlyPathParams<Schemas, Params> =
  Schemas extends StandardSchemaV1<infer Fields, unknown>
    ? string extends keyof Fields
      ? unknown
      : keyof Fields extends keyof Params
        ? unknown
        : Fault<'the path has no such variable'>
    : {
        readonly [Name in keyof Schemas]: Name extends keyof Params ? unknown : Fault<'the path has no such variable'>;
      };

/** A type that nothing has, which shows its text in the compiler's message. */
export interface Fault<Text extends string> {
  readonly '~fault': Text;
}
