// Ranks media types by an Accept header. The `accepts` package does not match JSON to `application/json; charset=utf-8`,
// breaks ties by the header's order instead of the server's, and exposes no weight by which to compare two routes.

import { covers, type MediaType, memoize, parseMediaType, parseUncached } from './media-type.ts';

interface MediaRange extends MediaType {
  /** The `q` parameter, in thousandths. */
  readonly weight: number;
}

const ENTRY = /(?:[^,"]|"(?:[^"\\]|\\.)*"?)+/gs;
const MAX_SPECIFICITY = 99;

function parseRange(entry: string): MediaRange[] {
  const range = parseUncached(entry.replace(/^\s*\*(?=\s*(?:;|$))/, '*/*'));
  if (!range) return [];
  const parameters = new Map(range.parameters);
  const q = Number.parseFloat(parameters.get('q') ?? '1');
  parameters.delete('q');
  return [{ ...range, parameters, weight: Number.isNaN(q) ? 1000 : Math.ceil(Math.min(Math.max(q, 0), 1) * 1000) }];
}

/** A header with no valid range counts as missing. */
const parseAccept = /* @__PURE__ */ memoize((accept: string): MediaRange[] => {
  const ranges = (accept.match(ENTRY) ?? []).flatMap(parseRange);
  return ranges.length > 0 ? ranges : parseRange('*/*');
});

function getSpecificity(range: MediaRange, offer: MediaType): number {
  let specificity = Number(range.type !== '*') + Number(range.subtype !== '*') + Number(range.subtype[0] !== '*');
  for (const name of range.parameters.keys()) if (offer.parameters.has(name)) specificity++;
  return Math.min(specificity, MAX_SPECIFICITY);
}

/**
 * How much a client wants a type: 0 when it is not acceptable, else more for a higher weight and, at one weight,
 * for a more specific range. The most specific range that covers the type sets its weight (RFC 9110, section 12.5.1).
 */
export function preference(accept: string | undefined, type: string): number {
  return score(parseAccept(accept ?? ''), type);
}

function score(ranges: readonly MediaRange[], type: string): number {
  const offer = parseMediaType(type);
  if (!offer) return 0;
  let best = { specificity: -1, parameters: 0, weight: 0 };
  for (const range of ranges) {
    if (!covers(range, offer)) continue;
    const found = {
      specificity: getSpecificity(range, offer),
      parameters: range.parameters.size,
      weight: range.weight,
    };
    const advantage =
      found.specificity - best.specificity || best.parameters - found.parameters || found.weight - best.weight;
    if (advantage > 0) best = found;
  }
  return best.weight === 0 ? 0 : best.weight * (MAX_SPECIFICITY + 1) + best.specificity;
}

/**
 * For a fixed list of offers, a cached function from `Accept` to the indexes of the acceptable ones, the preferred
 * first. Ties go to the earlier offer.
 */
export function createNegotiator(offers: readonly string[]): (accept: string | undefined) => readonly number[] {
  const rank = memoize((accept) => {
    const ranges = parseAccept(accept);
    return offers
      .map((offer, index) => ({ index, points: score(ranges, offer) }))
      .filter(({ points }) => points > 0)
      .sort((a, b) => b.points - a.points)
      .map(({ index }) => index);
  });
  return (accept) => rank(accept ?? '');
}
