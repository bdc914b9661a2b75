import type { CallOptions } from '../options.ts';
import type { Member, ParametersIn, PathsWith } from './operations.ts';

type PathOf<Template> = Template extends `${infer Path}{?${string}}` ? Path : Template;

type Bare<Name> = Name extends `${infer Stem}*` ? Stem : Name extends `${infer Stem}:${number}` ? Stem : Name;
type Names<List> = List extends `${infer First},${infer Others}` ? Bare<First> | Names<Others> : Bare<List>;
type QueryNames<Template> = Template extends `${string}{?${infer List}}` ? Names<List> : never;

type RequiredKeys<Shape> = { [Key in keyof Shape]-?: object extends Pick<Shape, Key> ? never : Key }[keyof Shape];

/** The operation that a template names, or `never`. */
export type OperationAt<Paths, Method, Template> = Member<Member<Paths, PathOf<Template>>, Method>;

/** An object's members by the names that the style `deepObject` gives them, as `filter[state]`. */
type Bracketed<Name, Value> = Value extends readonly unknown[]
  ? never
  : Value extends object
    ? { [Key in keyof Value & string]: `${Name & string}[${Key}]` }[keyof Value & string]
    : never;

type KnownNames<Query> = keyof Query | { [Name in keyof Query]-?: Bracketed<Name, Query[Name]> }[keyof Query];
type Stem<Name> = Name extends `${infer Outer}[${string}]` ? Outer | Name : Name;

type QueryFaults<Template, Query> =
  | `the document has no query parameter '${Exclude<QueryNames<Template>, KnownNames<Query>> & string}' here`
  | `add the required query parameter to the template: {?${Exclude<RequiredKeys<Query>, Stem<QueryNames<Template>>> & string}}`;

type Faults<Paths, Method extends string, Template> =
  PathOf<Template> extends keyof Paths
    ? [OperationAt<Paths, Method, Template>] extends [never]
      ? `the document has no ${Uppercase<Method>} for this path`
      : QueryFaults<Template, ParametersIn<OperationAt<Paths, Method, Template>, 'query'>>
    :
        | PathsWith<Paths, Method>
        | ([PathsWith<Paths, Method>] extends [never] ? `the document has no ${Uppercase<Method>}` : never);

/** The template itself if it is right. Else the paths to choose from, or a sentence, for the compiler's message to show. */
export type Checked<Paths, Method extends string, Template> = [Faults<Paths, Method, Template>] extends [never]
  ? Template
  : Faults<Paths, Method, Template>;

type Given<Value> = Value extends readonly (infer Item)[] ? readonly Item[] | ReadonlySet<Item> : Value;

/** A variable that the template does not name would not be sent, so it is refused. */
type Variables<All> = [keyof All] extends [never]
  ? { readonly [name: string]: 'the template names no variable; add a query as {?name}' }
  : { [Name in keyof All]: Given<All[Name]> | (object extends Pick<All, Name> ? null | undefined : never) };

type Declared<Operation, Template, Query = ParametersIn<Operation, 'query'>> = ParametersIn<Operation, 'path'> &
  Pick<Query, QueryNames<Template> & keyof Query> & {
    [Name in Exclude<QueryNames<Template>, keyof Query>]?: Name extends `${infer Outer}[${infer Key}]`
      ? Member<Member<Query, Outer>, Key>
      : never;
  };

/** The variables of a call. A wrong template takes any, so that the message is about the template. */
export type VariablesOf<Paths, Method extends string, Template> = [Faults<Paths, Method, Template>] extends [never]
  ? Declared<OperationAt<Paths, Method, Template>, Template> extends infer All
    ? Variables<All> | ([RequiredKeys<All>] extends [never] ? undefined : never)
    : never
  : unknown;

/** The last arguments of a call. */
export type Rest<Paths, Method extends string, Template> =
  undefined extends VariablesOf<Paths, Method, Template>
    ? [variables?: VariablesOf<Paths, Method, Template>, options?: CallOptions]
    : [variables: VariablesOf<Paths, Method, Template>, options?: CallOptions];
