// Chooses a media type and a converter for a response.
import type { IncomingMessage } from 'node:http';
import { createNegotiator } from '@restwell/internal/media-types/accept';
import { type Converter, canWrite, handles } from '@restwell/internal/media-types/converter';
import { memoize, parseMediaType } from '@restwell/internal/media-types/media-type';
import { appendVary, sendBody } from '@restwell/internal/response';
import type { Response } from 'express';
import createError from 'http-errors';

/** A converter, and the type in which it would write. */
interface Offer {
  readonly converter: Converter;
  readonly type: string;
}

/** What a list of converters has on offer, each list in order of preference. */
interface Offers {
  readonly all: readonly Offer[];
  acceptedBy(accept: string): readonly Offer[];
  inType(type: string): readonly Offer[];
}

/** Returns the `res.negotiate` for these converters. */
export function createNegotiateMethod(converters: readonly Converter[]): (this: Response, value: unknown) => void {
  const offers = listOffers(converters);

  return function negotiate(value) {
    try {
      appendVary(this, 'Accept');
      const { converter, type } = chooseOffer(offers, this, value);
      const { language } = this;
      const body =
        language === undefined ? converter.write?.(value, type) : converter.write?.(value, type, { language });
      if (language !== undefined && !this.hasHeader('content-language')) this.setHeader('content-language', language);
      sendBody(this, type, body ?? '');
    } catch (error) {
      // Errors go to `next`, as with `res.render`: thrown from a callback or a timer, one would end the process.
      this.req.next?.(error);
    }
  };
}

function chooseOffer(offers: Offers, res: Response, value: unknown): Offer {
  const { method, headers } = res.req;
  const succeeded = res.statusCode >= 200 && res.statusCode < 300;
  const presetType = res.getHeader('content-type')?.toString() ?? (succeeded ? res.mediaType : undefined);

  for (const offer of presetType === undefined ? offers.acceptedBy(headers.accept ?? '') : offers.inType(presetType)) {
    if (canWrite(offer.converter, value, offer.type)) return offer;
  }

  if (presetType !== undefined && succeeded) throw noConverterError(`as ${presetType}`);
  const usable = offers.all.filter((offer) => canWrite(offer.converter, value, offer.type));
  if (!usable[0]) throw noConverterError('in any type');
  // A 406 would hide that a PUT or a POST has taken effect, or hide an error's own status.
  if (!succeeded || (method !== 'GET' && method !== 'HEAD')) return usable[0];
  const types = [...new Set(usable.map(({ type }) => type))].join(', ');
  throw createError(406, `No acceptable type is on offer. Accept one of ${types}.`, { type: 'accept.unsatisfiable' });
}

function noConverterError(how: string): Error {
  return createError(500, `No converter can write this value ${how}. Add one to contentNegotiation.`, {
    type: 'converter.missing',
  });
}

function listOffers(converters: readonly Converter[]): Offers {
  const writers = converters.filter((converter) => converter.write);
  // A range such as `text/*` cannot be a Content-Type. It is used only if the type is already set.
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

/**
 * Returns a function that picks the offer that a request's `Accept` prefers, or `undefined` if it accepts none. As with
 * `res.negotiate`, a tie goes to the earlier offer; `req.accepts` goes by the order in the header.
 *
 * @example
 * ```ts
 * import { typeChooser } from '@restwell/content-negotiation';
 *
 * const chooseType = typeChooser(['application/json', 'text/html']);
 * chooseType({ headers: { accept: 'text/html' } }); // 'text/html'
 * ```
 */
export function typeChooser(offers: readonly string[]): (req: Pick<IncomingMessage, 'headers'>) => string | undefined {
  if (!Array.isArray(offers) || !offers.every((offer) => typeof offer === 'string' && parseMediaType(offer))) {
    throw new TypeError('typeChooser: the offers must be a list of media types, such as ["application/json"].');
  }
  const types: string[] = [...offers];
  const rank = createNegotiator(types);
  return (req) => types[rank(req.headers.accept)[0] ?? -1];
}
