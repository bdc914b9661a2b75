// With `--read-write-markers`, openapi-typescript wraps a `readOnly` field in `$Read<T>`, which is `{ $read: T }`, and a
// `writeOnly` field in `$Write<T>`. These types unwrap the fields of one direction, and leave out those of the other.

type Marker = '$read' | '$write';

/** Objects that a custom `transform` of openapi-typescript puts into a schema, and that hold no markers. */
type NonJsonObject = Blob | Date | ((...args: never[]) => unknown);

type IsMarked<Field, Name extends Marker> = unknown extends Field
  ? false
  : Field extends Record<Name, unknown>
    ? true
    : false;

type UnwrapMarkers<Value, Kept extends Marker> =
  Value extends Record<Kept, infer Inner>
    ? UnwrapMarkers<Inner, Kept>
    : Value extends NonJsonObject
      ? Value
      : Value extends readonly (infer Item)[]
        ? Item[] extends Value
          ? Value extends unknown[]
            ? UnwrapMarkers<Item, Kept>[]
            : readonly UnwrapMarkers<Item, Kept>[]
          : { [Index in keyof Value]: UnwrapMarkers<Value[Index], Kept> }
        : Value extends object
          ? {
              [Key in keyof Value as true extends IsMarked<Value[Key], Exclude<Marker, Kept>>
                ? never
                : Key]: UnwrapMarkers<Value[Key], Kept>;
            }
          : Value;

/** A type that `Value` is assignable to only if it holds no marker at any depth. */
type Unmarked<Value> = Value extends { $read: unknown } | { $write: unknown }
  ? never
  : Value extends NonJsonObject
    ? Value
    : Value extends readonly (infer Item)[]
      ? readonly Unmarked<Item>[]
      : Value extends object
        ? { [Key in keyof Value]: Unmarked<Value[Key]> }
        : Value;

/** A schema with no markers stays the same type, so that editors and messages still show its name. */
type UnwrapIfMarked<Schema, Kept extends Marker> = [Schema] extends [Unmarked<Schema>]
  ? Schema
  : UnwrapMarkers<Schema, Kept>;

/** A schema as it is in a response: without its write-only fields. */
export type InResponse<Schema> = UnwrapIfMarked<Schema, '$read'>;

/** A schema as it is in a request: without its read-only fields. */
export type InRequest<Schema> = UnwrapIfMarked<Schema, '$write'>;
