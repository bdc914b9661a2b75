import type { Converter } from '@restwell/internal/media-types';
import { canWrite } from '@restwell/internal/media-types';
import { appendVary, sendBody } from '@restwell/internal/response';
import type { Response } from 'express';
import createError from 'http-errors';
import { type Offer, type Offers, offersOf } from './offers.ts';

/** Returns the `res.negotiate` for these converters. */
export function negotiator(converters: readonly Converter[]): (this: Response, value: unknown) => void {
  const offers = offersOf(converters);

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
      // As `res.render` does: a throw from a callback or a timer would end the process.
      this.req.next?.(error);
    }
  };
}

function chooseOffer(offers: Offers, res: Response, value: unknown): Offer {
  const { method, headers } = res.req;
  const succeeded = res.statusCode >= 200 && res.statusCode < 300;
  const settled = res.getHeader('content-type')?.toString() ?? (succeeded ? res.mediaType : undefined);

  for (const offer of settled === undefined ? offers.acceptedBy(headers.accept ?? '') : offers.inType(settled)) {
    if (canWrite(offer.converter, value, offer.type)) return offer;
  }

  if (settled !== undefined && succeeded) throw unwritable(`as ${settled}`);
  const able = offers.all.filter((offer) => canWrite(offer.converter, value, offer.type));
  if (!able[0]) throw unwritable('in any type');
  // A write has already happened, and an error's own status says more than a 406 would.
  if (!succeeded || (method !== 'GET' && method !== 'HEAD')) return able[0];
  const types = [...new Set(able.map(({ type }) => type))].join(', ');
  throw createError(406, `No acceptable type is on offer. Accept one of ${types}.`, { type: 'accept.unsatisfiable' });
}

function unwritable(how: string): Error {
  return createError(500, `No converter can write this value ${how}. Add one to contentNegotiation.`, {
    type: 'converter.missing',
  });
}
