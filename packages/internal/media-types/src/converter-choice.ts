import type { Converter } from './converter.ts';
import { covers, parseMediaType } from './media-type.ts';

/** Whether one of the converter's media types takes in this one. */
export function handles({ mediaTypes }: Converter, type: string): boolean {
  const wanted = parseMediaType(type);
  return mediaTypes.some((own) => {
    const range = parseMediaType(own);
    return range !== undefined && wanted !== undefined && covers(range, wanted);
  });
}

/** The first converter that reads this type. */
export function findReader(converters: readonly Converter[], type: string): Converter | undefined {
  return converters.find((converter) => converter.read && (converter.canRead?.(type) ?? handles(converter, type)));
}

/** Whether a converter that writes this type takes this value. */
export function canWrite(converter: Converter, value: unknown, type: string): boolean {
  return converter.canWrite === undefined || converter.canWrite(value, type);
}
