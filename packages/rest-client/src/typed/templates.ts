// Validates a template and its variables against the `paths` type, at compile time.
import type { Member, ParametersIn, PathsWith } from './operations.ts';

type PathOfTemplate<Template> = Template extends `${infer Path}{?${string}}` ? Path : Template;

type WithoutModifier<Name> = Name extends `${infer Stem}*`
  ? Stem
  : Name extends `${infer Stem}:${number}`
    ? Stem
    : Name;
type VariableNames<List> = List extends `${infer First},${infer Others}`
  ? WithoutModifier<First> | VariableNames<Others>
  : WithoutModifier<List>;
type QueryNames<Template> = Template extends `${string}{?${infer List}}` ? VariableNames<List> : never;

type RequiredKeys<Shape> = { [Key in keyof Shape]-?: object extends Pick<Shape, Key> ? never : Key }[keyof Shape];

/** The operation that a template names, or `never`. */
export type OperationAt<Paths, Method, Template> = Member<Member<Paths, PathOfTemplate<Template>>, Method>;

/** The names that the style `deepObject` gives to an object's members, such as `filter[state]`. */
type DeepObjectNames<Name, Value> = Value extends readonly unknown[]
  ? never
  : Value extends object
    ? { [Key in keyof Value & string]: `${Name & string}[${Key}]` }[keyof Value & string]
    : never;

type KnownQueryNames<Query> =
  keyof Query | { [Name in keyof Query]-?: DeepObjectNames<Name, Query[Name]> }[keyof Query];
type WithOuterName<Name> = Name extends `${infer Outer}[${string}]` ? Outer | Name : Name;

type QueryErrors<Template, Query> =
  | `the document has no query parameter '${Exclude<QueryNames<Template>, KnownQueryNames<Query>> & string}' here`
  | `add the required query parameter to the template: {?${Exclude<RequiredKeys<Query>, WithOuterName<QueryNames<Template>>> & string}}`;

type TemplateErrors<Paths, Method extends string, Template> =
  PathOfTemplate<Template> extends keyof Paths
    ? [OperationAt<Paths, Method, Template>] extends [never]
      ? `the document has no ${Uppercase<Method>} for this path`
      : QueryErrors<Template, ParametersIn<OperationAt<Paths, Method, Template>, 'query'>>
    :
        | PathsWith<Paths, Method>
        | ([PathsWith<Paths, Method>] extends [never] ? `the document has no ${Uppercase<Method>}` : never);

/** A valid template is itself. An invalid one becomes a sentence, or the paths to choose from, for the error to show. */
export type ValidTemplate<Paths, Method extends string, Template> = [TemplateErrors<Paths, Method, Template>] extends [
  never,
]
  ? Template
  : TemplateErrors<Paths, Method, Template>;

type VariableValue<Value> = Value extends readonly (infer Item)[] ? readonly Item[] | ReadonlySet<Item> : Value;

/** A variable that the template does not name would not be sent, so it is rejected. */
type OnlyVariables<All> = [keyof All] extends [never]
  ? { readonly [name: string]: 'the template names no variable; add a query as {?name}' }
  : { [Name in keyof All]: VariableValue<All[Name]> | (object extends Pick<All, Name> ? null | undefined : never) };

type DeclaredVariables<Operation, Template, Query = ParametersIn<Operation, 'query'>> = ParametersIn<
  Operation,
  'path'
> &
  Pick<Query, QueryNames<Template> & keyof Query> & {
    [Name in Exclude<QueryNames<Template>, keyof Query>]?: Name extends `${infer Outer}[${infer Key}]`
      ? Member<Member<Query, Outer>, Key>
      : never;
  };

/** The variables of a call. An invalid template takes any variables, so that the error is about the template. */
export type VariablesOf<Paths, Method extends string, Template> = [TemplateErrors<Paths, Method, Template>] extends [
  never,
]
  ? DeclaredVariables<OperationAt<Paths, Method, Template>, Template> extends infer All
    ? OnlyVariables<All> | ([RequiredKeys<All>] extends [never] ? undefined : never)
    : never
  : unknown;
