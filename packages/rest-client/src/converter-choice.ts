import type { Converter } from '@restwell/converters';
import { covers, parseMediaType } from '@restwell/media-types';

function declares(converter: Converter, type: string): boolean {
  const wanted = parseMediaType(type);
  return converter.mediaTypes.some((declared) => {
    const range = parseMediaType(declared);
    return range && wanted && covers(range, wanted);
  });
}

/** The first converter that reads this type. */
export function readerOf(converters: readonly Converter[], type: string): Converter | undefined {
  return converters.find((converter) => converter.read && (converter.canRead?.(type) ?? declares(converter, type)));
}

/** The first converter that writes this value in this type. */
export function writerOf(converters: readonly Converter[], type: string, value: unknown): Converter | undefined {
  return converters.find(
    (converter) => converter.write && declares(converter, type) && (converter.canWrite?.(value, type) ?? true),
  );
}

/** JSON, then whatever the converters read, then anything. */
export function defaultAccept(converters: readonly Converter[]): string {
  const types = new Set(converters.flatMap((converter) => (converter.read ? converter.mediaTypes : [])));
  types.delete('application/json');
  return ['application/json', ...Array.from(types, (type) => `${type};q=0.9`), '*/*;q=0.8'].join(', ');
}
