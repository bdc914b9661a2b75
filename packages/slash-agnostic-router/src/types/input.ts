// The type of `req.input`, from the route options and the loaders.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Mapping } from '../declaring/route-options.ts';
import type { Merge, None } from './params.ts';

/** A type alias, so that the declarations of a user's exported router can spell it out. An interface would need an import. */
export type NoInput = {
  params: None;
  query: None;
  headers: None;
  body: unknown;
};

/** Adds the members that a user's `Input` type argument leaves out. */
export type CompleteInput<Input> = Input extends NoInput ? Input : Input & Omit<NoInput, keyof Input>;

type SchemaOutput<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Schema> : never;
type InputMember<Input, Name extends keyof NoInput> = Name extends keyof Input ? Input[Name] : NoInput[Name];

/** Keeps the members of a union apart. */
type MergeEach<Outer, Own> = Own extends unknown ? Merge<Outer, Own> : never;

type ParameterValues<Outer, Own, Source extends 'params' | 'query' | 'headers'> =
  Own extends Readonly<Record<Source, infer Schemas>>
    ? Schemas extends StandardSchemaV1
      ? MergeEach<InputMember<Outer, Source>, NonNullable<SchemaOutput<Schemas>>>
      : Merge<InputMember<Outer, Source>, { -readonly [Name in keyof Schemas]: SchemaOutput<Schemas[Name]> }>
    : InputMember<Outer, Source>;

type ValidatedInput<Outer, Own> = {
  params: ParameterValues<Outer, Own, 'params'>;
  query: ParameterValues<Outer, Own, 'query'>;
  headers: ParameterValues<Outer, Own, 'headers'>;
  body: Own extends { readonly body: infer Schema } ? SchemaOutput<Schema> : InputMember<Outer, 'body'>;
} & {};

type LoadedInput<Input> = { [Name in keyof Input as Exclude<Name, keyof NoInput>]: Input[Name] } & {};

/** `req.input`. If this intersection were flattened, its members could not be read where `Own` is a type parameter. */
export type InputOf<Outer, Own> = ValidatedInput<Outer, Own> &
  (keyof Outer extends keyof NoInput ? unknown : LoadedInput<Outer>);

/** Rejects an unknown option, and a schema for a parameter that the path does not have. */
export type StrictOptions<Own, Params, RouteOnly = never> = Own & {
  readonly [Key in keyof Own]: Key extends 'params'
    ? OnlyPathParams<Own[Key], Params>
    : Key extends RouteOnly
      ? CompileError<'only a route can have this key'>
      : Key extends keyof Mapping
        ? unknown
        : CompileError<'there is no such route option'>;
};

type OnlyPathParams<Schemas, Params> =
  Schemas extends StandardSchemaV1<infer Fields, unknown>
    ? string extends keyof Fields
      ? unknown
      : keyof Fields extends keyof Params
        ? unknown
        : CompileError<'the path has no such variable'>
    : {
        readonly [Name in keyof Schemas]: Name extends keyof Params
          ? unknown
          : CompileError<'the path has no such variable'>;
      };

/** No value has this type, so it causes a compile error that shows its text. */
export interface CompileError<Text extends string> {
  readonly '~error': Text;
}
