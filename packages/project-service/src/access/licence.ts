import type { RequestHandler } from 'express';
import createError from 'http-errors';
import { LOGIN } from '../addresses.ts';
import { prefersPage } from '../formats.ts';
import { formTokenFor, isSame } from './session.ts';

const OPEN_TO_ALL = /^\/(health|login)\/?$/i;

export const CHALLENGE = { 'WWW-Authenticate': 'Licence' };

export function unauthorized(isWrong: boolean): Error {
  const message = isWrong ? 'The licence is wrong.' : 'Send the licence key in the header "licence".';
  return createError(401, message, { type: isWrong ? 'licence.invalid' : 'licence.required', headers: CHALLENGE });
}

/**
 * Admits a request whose `licence` header, real or hidden, holds the licence, or the form token of the session in its
 * cookie. The cookie alone admits only reads, because a browser sends it with forged forms too.
 */
export function licenceRequired(licence: string): RequestHandler {
  return function licenceRequired(req, res, next) {
    if (OPEN_TO_ALL.test(req.path)) return next();
    const token = formTokenFor(licence, req.headers.cookie);
    const given = req.get('licence');
    const isRead = req.method === 'GET' || req.method === 'HEAD';
    const admitted = given ? isSame(given, licence) || (token && isSame(given, token)) : token && isRead;
    if (admitted) return next();
    if (isRead && !given && prefersPage(req)) {
      return res.redirect(303, `${LOGIN}?next=${encodeURIComponent(req.originalUrl)}`);
    }
    next(unauthorized(Boolean(given)));
  };
}
