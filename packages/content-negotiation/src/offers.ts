import { type Converter, createNegotiator, handles, memoize, parseMediaType } from '@restwell/internal/media-types';

/** A converter, and the type in which it would write. */
export interface Offer {
  readonly converter: Converter;
  readonly type: string;
}

/** What a list of converters has on offer, each list in order of preference. */
export interface Offers {
  readonly all: readonly Offer[];
  acceptedBy(accept: string): readonly Offer[];
  inType(type: string): readonly Offer[];
}

export function offersOf(converters: readonly Converter[]): Offers {
  const writers = converters.filter((converter) => converter.write);
  // A range such as `text/*` cannot be a Content-Type. It serves only where the type is already settled.
  const all = writers.flatMap((converter) =>
    converter.mediaTypes.filter((type) => !type.includes('*')).map((type) => ({ converter, type })),
  );
  const choose = createNegotiator(all.map(({ type }) => type));

  return {
    all,
    acceptedBy: memoize((accept) => choose(accept).flatMap((index) => all[index] ?? [])),
    inType: memoize((type) => {
      // `application/vnd.shop+json` is JSON too (RFC 6839), but a converter for that very type comes first.
      const suffix = /\+(\w+)$/.exec(parseMediaType(type)?.subtype ?? '')?.[1];
      return (suffix ? [type, `application/${suffix}`] : [type])
        .flatMap((wanted) => writers.filter((converter) => handles(converter, wanted)))
        .map((converter) => ({ converter, type }));
    }),
  };
}
