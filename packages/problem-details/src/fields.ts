export type Fields = Readonly<Record<string, unknown>>;

/** Anything can be thrown, and any member of it can be anything. */
export const fieldsOf = (value: unknown): Fields => Object(value);

export const isErrorStatus = (status: unknown): status is number =>
  Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599;
