import type { JsonSchema } from './document.ts';

// The router's types are restated by shape, as neither package depends on the other.

type Converter = (options: { target: string; libraryOptions?: Record<string, unknown> | undefined }) => JsonSchema;
type ByName<Value> = Readonly<Record<string, Value>> | undefined;

/** A Standard Schema, which may be a Standard JSON Schema too. */
export interface Schema {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => { readonly issues?: unknown } | Promise<unknown>;
    readonly jsonSchema?: { readonly input: Converter; readonly output: Converter };
  };
}

export interface Mapping {
  readonly consumes?: string | readonly string[] | undefined;
  readonly produces?: string | readonly string[] | undefined;
  readonly when?: { readonly [Source in 'query' | 'form' | 'headers']?: ByName<string | boolean> } | undefined;
  readonly params?: ByName<Schema>;
  readonly query?: ByName<Schema>;
  readonly headers?: ByName<Schema>;
  readonly body?: Schema | undefined;
  readonly summary?: string | undefined;
  readonly responses?: ByName<Schema | null>;
}

export interface Route {
  readonly method: string;
  readonly path: string;
  readonly mapping: Mapping;
}

/** Whether a schema refuses a value that was not sent. One that answers later is taken to let it pass. */
export function isRequired(schema: Schema): boolean {
  try {
    const result = schema['~standard'].validate(undefined);
    if (!(result instanceof Promise)) return result.issues !== undefined;
    result.catch(() => {});
    return false;
  } catch {
    return true;
  }
}
