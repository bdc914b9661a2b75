import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';

export const COOKIE = 'restwell_session';
export const SESSION_MS: number = 30 * 24 * 60 * 60 * 1000;

const COOKIE_VALUES = new RegExp(`(?:^|;) *${COOKIE}=((\\d+)\\.[\\w-]+)\\.([\\w-]+)`, 'g');

/** Compares digests, so that the time taken tells neither the content nor the length. */
export function isSame(given: string, secret: string): boolean {
  const digest = (text: string) => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

/** Signed with the licence, so that all instances agree without storing anything, and a new licence ends all sessions. */
function sign(licence: string, purpose: 'cookie' | 'form', session: string): string {
  return createHmac('sha256', licence).update(`restwell ${purpose} ${session}`).digest('base64url');
}

/** The value of a new session's cookie: `expiry.nonce.signature`. */
export function newSession(licence: string): string {
  const session = `${Date.now() + SESSION_MS}.${randomBytes(16).toString('base64url')}`;
  return `${session}.${sign(licence, 'cookie', session)}`;
}

/** The token for the forms of the session in a `Cookie` header, or `undefined` when it holds no valid session. */
export function formTokenFor(licence: string, cookies: string | undefined): string | undefined {
  for (const [, session = '', expiry, signature = ''] of cookies?.matchAll(COOKIE_VALUES) ?? []) {
    if (Number(expiry) > Date.now() && isSame(signature, sign(licence, 'cookie', session))) {
      return sign(licence, 'form', session);
    }
  }
  return undefined;
}
