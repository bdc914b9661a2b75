import { covers, type MediaType, parseMediaType } from '@restwell/internal/media-types';
import { hasBody } from '@restwell/internal/request-body';
import type { Request } from 'express';

export const REFUSED = -1;
const PASSED_WITHOUT_BODY = 0;
const UNDECLARED = 1;
/** Leaves room to count parameters between two kinds of range. */
const STEP = 1000;

/** How closely a route's `consumes` fits a request: `REFUSED`, or more for a more specific range. */
export function fitOf(consumes: readonly MediaType[], req: Request): number {
  if (consumes.length === 0) return UNDECLARED;
  // RFC 9110, section 8.3: a body without a type may be taken for bytes.
  const sent = parseMediaType(req.headers['content-type'] ?? (hasBody(req) ? 'application/octet-stream' : ''));
  let fit = hasBody(req) ? REFUSED : PASSED_WITHOUT_BODY;
  if (!sent) return fit;
  for (const range of consumes) if (covers(range, sent)) fit = Math.max(fit, specificityOf(range, sent));
  return fit;
}

function specificityOf({ type, subtype, parameters }: MediaType, sent: MediaType): number {
  let specificity = STEP * (1 + Number(type !== '*') + Number(subtype !== '*') + 2 * Number(subtype[0] !== '*'));
  for (const name of parameters.keys()) specificity += sent.parameters.has(name) ? 1 : -1;
  return specificity;
}
