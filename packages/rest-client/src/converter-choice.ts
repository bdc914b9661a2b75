import { type Converter, canWrite, handles } from '@restwell/internal/media-types';

/** The first converter that writes this value in this type. */
export function writerOf(converters: readonly Converter[], type: string, value: unknown): Converter | undefined {
  return converters.find(
    (converter) => converter.write && handles(converter, type) && canWrite(converter, value, type),
  );
}

/** JSON, then whatever the converters read, then anything. */
export function defaultAccept(converters: readonly Converter[]): string {
  const types = new Set(converters.flatMap((converter) => (converter.read ? converter.mediaTypes : [])));
  types.delete('application/json');
  return ['application/json', ...Array.from(types, (type) => `${type};q=0.9`), '*/*;q=0.8'].join(', ');
}
