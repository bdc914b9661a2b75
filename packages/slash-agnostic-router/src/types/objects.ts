export type None = Record<never, never>;
export type Flat<Entries> = { [Key in keyof Entries]: Entries[Key] } & {};
export type Merge<Outer, Own> = string extends keyof Outer | keyof Own
  ? Outer & Own
  : Flat<Omit<Outer, keyof Own> & Own>;
