// Infers `req.params` from a path pattern. Express's `RouteParameters` would read `{name}` as optional text.

export type None = Record<never, never>;
export type Flat<Entries> = { [Key in keyof Entries]: Entries[Key] } & {};
export type Merge<Outer, Own> = string extends keyof Outer | keyof Own
  ? Outer & Own
  : Flat<Omit<Outer, keyof Own> & Own>;

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type Punctuation = Characters<'/.-,;:*{}()[]<>+?!@#%&=~^|\\\'"` '>;

/** The name at the start of a text, and what follows it. */
type TakeName<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Punctuation
    ? [Name, Text]
    : TakeName<Rest, `${Name}${First}`>
  : [Name, ''];

type TakeParamName<Text> = Text extends `"${infer Name}"${infer Rest}` ? [Name, Rest] : TakeName<Text>;

/** Reads a pattern from left to right. `Groups` has an entry for each group that is open. */
type ScanPattern<Text, Groups extends unknown[], Found> = Text extends `/{${infer Rest}`
  ? TakeName<Rest> extends [infer Name extends string, `}${infer After extends '' | `/${string}`}`]
    ? Name extends ''
      ? ScanPattern<After, Groups, Found>
      : ScanPattern<`:${Name}${After}`, Groups, Found>
    : ScanPattern<Rest, [...Groups, 1], Found>
  : Text extends `${infer First}${infer Rest}`
    ? First extends ':' | '*'
      ? TakeParamName<Rest> extends [infer Name extends string, infer After]
        ? ScanPattern<After, Groups, Found & ParamEntry<Name, First extends '*' ? string[] : string, Groups>>
        : never
      : First extends '\\'
        ? ScanPattern<Rest extends `${infer _}${infer After}` ? After : '', Groups, Found>
        : ScanPattern<Rest, First extends '{' ? [...Groups, 1] : First extends '}' ? CloseGroup<Groups> : Groups, Found>
    : Found;

type CloseGroup<Groups> = Groups extends [unknown, ...infer Open] ? Open : [];
type ParamEntry<Name extends string, Value, Groups> = Groups extends []
  ? Record<Name, Value>
  : Partial<Record<Name, Value>>;

/** The path parameters of a pattern. A pattern that is not a literal type may have any parameters. */
export type ParamsOf<Path extends string> =
  None extends Record<Path, 1> ? Record<string, string> : Flat<ScanPattern<`/${Path}`, [], None>>;
