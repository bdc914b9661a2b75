import type { IncomingMessage } from 'node:http';
import { createNegotiator, parseMediaType } from '@restwell/internal/media-types';

/**
 * For a fixed list of types, a function that gives the one that a request's `Accept` prefers, or `undefined` when it
 * allows none. It ranks as `res.negotiate` and the router do: a tie goes to the earlier offer, where `req.accepts`
 * goes by the order in the header.
 */
export function typeChooser(offers: readonly string[]): (req: Pick<IncomingMessage, 'headers'>) => string | undefined {
  if (!Array.isArray(offers) || !offers.every((offer) => typeof offer === 'string' && parseMediaType(offer))) {
    throw new TypeError('typeChooser: the offers must be a list of media types, such as ["application/json"].');
  }
  const types: string[] = [...offers];
  const rank = createNegotiator(types);
  return (req) => types[rank(req.headers.accept)[0] ?? -1];
}
