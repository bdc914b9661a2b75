import type { IncomingMessage } from 'node:http';
import { listOf, type Rule } from '@restwell/internal/options';
import createError from 'http-errors';

function isOrigin(value: unknown): boolean {
  if (typeof value !== 'string' || value.includes('*') || !URL.canParse(value)) return false;
  const { href, origin } = new URL(value);
  return href === `${origin}/`;
}

export const origins: Rule = listOf({ expected: "an origin such as 'https://app.example'", test: isOrigin });

/**
 * Returns a function that gives the 403 for a request from another site, and otherwise `undefined`. A form needs no
 * CORS preflight, so without it any page could send the methods and headers that a preflight protects.
 */
export function crossSiteGuard(
  trustedOrigins: readonly string[] = [],
): (req: IncomingMessage, source: string) => Error | undefined {
  const trusted = new Set<string | undefined>(trustedOrigins.map((origin) => new URL(origin).origin));
  return ({ headers }, source) => {
    if (headers['sec-fetch-site'] !== 'cross-site' || trusted.has(headers.origin)) return undefined;
    const message = `A request from another site may not use ${source}. Send it from this site, or from a trusted origin.`;
    return createError(403, message, { type: 'origin.not.trusted' });
  };
}
