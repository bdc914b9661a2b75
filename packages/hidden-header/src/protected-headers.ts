/** The Fetch Standard's forbidden request headers: a browser alone sets them, and servers rely on that. */
const BROWSER_ONLY = [
  'accept-charset',
  'accept-encoding',
  'access-control-request-headers',
  'access-control-request-method',
  'connection',
  'content-length',
  'cookie',
  'cookie2',
  'date',
  'dnt',
  'expect',
  'host',
  'keep-alive',
  'origin',
  'referer',
  'referrer', // Express's `req.get('Referer')` prefers this spelling.
  'set-cookie',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
  'via',
];

const DESCRIBE_THE_BODY = ['content-type', 'content-encoding'];

const FROM_PROXIES = ['forwarded', 'x-forwarded', 'x-real-ip', 'x-client-ip', 'true-client-ip', 'cf-connecting-ip'];

const NAMES = new Set([...BROWSER_ONLY, ...DESCRIBE_THE_BODY, ...FROM_PROXIES]);

/** Whether a form must never set this header, given in lower case. */
export function isProtected(header: string): boolean {
  return NAMES.has(header) || /^(?:sec|proxy|x-forwarded)-/.test(header);
}
