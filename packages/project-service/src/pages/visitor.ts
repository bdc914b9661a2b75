import type { Request } from 'express';
import { formTokenFor } from '../access/session.ts';
import type { Visitor } from './views/forms.ts';

/** What each router of pages counts on. */
export interface Visited {
  visitor: Visitor;
}

/** How many names a form offers. In a field, any other can be typed. */
export const OFFERED = { limit: 500 };

export function visitorOf(req: Request<unknown>, licence: string | undefined): Visitor {
  return { token: licence && formTokenFor(licence, req.headers.cookie) };
}
