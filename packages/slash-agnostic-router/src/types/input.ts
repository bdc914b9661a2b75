// From a mapping and its loaders to `req.input`.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Response } from 'express';
import type { Mapping } from '../declaring/route-options.ts';
import type { Reply } from '../responses/reply.ts';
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

type Values<Outer, Own, Source extends 'params' | 'query' | 'headers'> =
  Own extends Readonly<Record<Source, infer Schemas>>
    ? Merge<Member<Outer, Source>, { -readonly [Name in keyof Schemas]: Output<Schemas[Name]> }>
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

/** What a loader's result leaves in `req.input`. An answer ends the request, and so does nothing unless it is optional. */
export type LoadedValue<Result, Optional> = Exclude<
  Awaited<Result>,
  // biome-ignore lint/suspicious/noConfusingVoidType: a loader may end with a call that answers.
  Reply | Response | (true extends Optional ? never : void | undefined | null | false)
>;

export type LoaderName<Name> = Name extends keyof NoInput ? `req.input.${Name} is taken; choose another name` : Name;

/** Refuses an unknown key, and a schema for a variable that the pattern does not have. */
export type Checked<Own, Params, RouteOnly = never> = Own & {
  readonly [Key in keyof Own]: Key extends 'params'
    ? {
        readonly [Name in keyof Own[Key]]: Name extends keyof Params ? unknown : Fault<'the path has no such variable'>;
      }
    : Key extends RouteOnly
      ? Fault<'only a route can have this key'>
      : Key extends keyof Mapping
        ? unknown
        : Fault<'a mapping has no such key'>;
};

/** A type that nothing has, which shows its text in the compiler's message. */
export interface Fault<Text extends string> {
  readonly '~fault': Text;
}
