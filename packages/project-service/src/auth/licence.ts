import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { RequestHandler } from 'express';
import createError from 'http-errors';
import { prefersHtml } from '../media-types.ts';
import { LOGIN_URL } from '../urls.ts';

const PUBLIC_PATHS = /^\/(health|login)\/?$/i;

export const CHALLENGE = { 'WWW-Authenticate': 'Licence' };

export function unauthorized(isWrong: boolean): Error {
  const message = isWrong ? 'The licence is wrong.' : 'Send the licence key in the header "licence".';
  return createError(401, message, { type: isWrong ? 'licence.invalid' : 'licence.required', headers: CHALLENGE });
}

/**
 * Authenticates a request by its `licence` header, real or hidden, which holds the licence or the session's CSRF token.
 * The session cookie alone allows only reads, because a browser also sends it with a forged form.
 */
export function requireLicence(licence: string): RequestHandler {
  return function requireLicence(req, res, next) {
    if (PUBLIC_PATHS.test(req.path)) return next();
    const token = csrfToken(licence, req.headers.cookie);
    const given = req.get('licence');
    const isRead = req.method === 'GET' || req.method === 'HEAD';
    const allowed = given ? safeEqual(given, licence) || (token && safeEqual(given, token)) : token && isRead;
    if (allowed) return next();
    if (isRead && !given && prefersHtml(req)) {
      return res.redirect(303, `${LOGIN_URL}?next=${encodeURIComponent(req.originalUrl)}`);
    }
    next(unauthorized(Boolean(given)));
  };
}

export const COOKIE = 'restwell_session';
export const SESSION_MS: number = 30 * 24 * 60 * 60 * 1000;

const COOKIE_VALUES = new RegExp(`(?:^|;) *${COOKIE}=((\\d+)\\.[\\w-]+)\\.([\\w-]+)`, 'g');

/** Compares hashes in constant time, so that timing reveals neither the secret nor its length. */
export function safeEqual(given: string, secret: string): boolean {
  const digest = (text: string) => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

/** The licence is the signing key, so instances need no session store, and a new licence ends all sessions. */
function sign(licence: string, purpose: 'cookie' | 'form', session: string): string {
  return createHmac('sha256', licence).update(`restwell ${purpose} ${session}`).digest('base64url');
}

/** The value of a new session's cookie: `expiry.nonce.signature`. */
export function newSession(licence: string): string {
  const session = `${Date.now() + SESSION_MS}.${randomBytes(16).toString('base64url')}`;
  return `${session}.${sign(licence, 'cookie', session)}`;
}

/** Returns the CSRF token of the session in a `Cookie` header, or `undefined` if there is no valid session. */
export function csrfToken(licence: string, cookies: string | undefined): string | undefined {
  for (const [, session = '', expiry, signature = ''] of cookies?.matchAll(COOKIE_VALUES) ?? []) {
    if (Number(expiry) > Date.now() && safeEqual(signature, sign(licence, 'cookie', session))) {
      return sign(licence, 'form', session);
    }
  }
  return undefined;
}
