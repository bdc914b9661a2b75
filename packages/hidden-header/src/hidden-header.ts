import { maxHeaderSize } from 'node:http';
import { crossSiteGuard, type FieldValues, fieldFinder, origins } from '@restwell/internal/hidden-field/field-finder';
import { boolean, byteLimit, object, token, validateOptions } from '@restwell/internal/options';
import { type CharsetError, decodeText, resolveCharset } from '@restwell/internal/text-formats/charsets';
import { parseQuery } from '@restwell/internal/text-formats/urlencoded';
import type { Request, RequestHandler } from 'express';
import createError from 'http-errors';

export interface HiddenHeaderOptions {
  /** The request header that each form field sets. Default: `{ _header: 'licence' }`. */
  fields?: Readonly<Record<string, string>> | undefined;
  /** Whether the query string may carry the fields too. URLs end up in logs. Default: false. */
  query?: boolean | undefined;
  /** How many bytes of an unparsed body are searched for the fields. Default: `'1mb'`. */
  limit?: number | string | undefined;
  /** Origins of other sites whose forms may set the headers. Default: none. */
  trustedOrigins?: readonly string[] | undefined;
}

const RULES = { fields: object, query: boolean, limit: byteLimit, trustedOrigins: origins };

/**
 * Copies hidden form fields into request headers, which an HTML form cannot send. It works before the body parser,
 * after it, or with none. A real header always wins.
 *
 * @example
 * ```ts
 * import { hiddenHeader } from '@restwell/hidden-header';
 * import express from 'express';
 *
 * const app = express();
 * app.use(hiddenHeader({ fields: { _if_match: 'If-Match' } }));
 * app.post('/tasks/:id', (req, res) => {
 *   res.json({ editedVersion: req.get('If-Match') });
 * });
 * ```
 */
export function hiddenHeader(options: HiddenHeaderOptions = {}): RequestHandler {
  validateOptions('hiddenHeader', options, RULES);
  const headerByField = validateFields(options.fields ?? { _header: 'licence' });
  const fields = [...headerByField.keys()];
  const { query = false } = options;
  const crossSiteError = crossSiteGuard(options.trustedOrigins);

  const lacksHeader = (req: Request, field: string): boolean =>
    !Object.hasOwn(req.headers, headerByField.get(field) ?? '');

  function setHeaders(req: Request, values: FieldValues, names: readonly string[]): Error | undefined {
    for (let index = 0; index < values.length; index++) {
      const field = names[index] ?? '';
      const value = values[index];
      if (!value?.trim() || !lacksHeader(req, field)) continue;
      const error = validateValue(field, value) ?? crossSiteError(req, field);
      if (error) return error;
      req.headers[headerByField.get(field) ?? ''] = value.trim();
    }
    return undefined;
  }

  function setFromQuery(req: Request): Error | undefined {
    const parameters = parseQuery(req.url);
    const values = parameters ? fields.map((field) => parameters.get(field) ?? undefined) : [];
    return setHeaders(req, values, fields);
  }

  const findInBody = fieldFinder(fields, options.limit, setHeaders, decodeValue);

  return function hiddenHeader(req, _res, next) {
    const error = query ? setFromQuery(req) : undefined;
    if (error || req.headers['content-type'] === undefined) return next(error);
    const wanted = fields.filter((field) => lacksHeader(req, field));
    if (wanted.length === 0) next();
    else findInBody(req, wanted, next);
  };
}

function validateFields(fields: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(fields).map(([field, header]) => {
      if (!field || !token.test(header)) {
        throw new TypeError(`hiddenHeader: the option "fields" must map a field to a header name, unlike "${field}"`);
      }
      if (isProtected(header.toLowerCase())) {
        throw new TypeError(`hiddenHeader: the option "fields" may not map to ${header}, which a form must never set`);
      }
      return [field, header.toLowerCase()];
    }),
  );
}

function validateValue(field: string, value: string): Error | undefined {
  const invalid = (reason: string): Error => createError(400, `${field} ${reason}.`, { type: 'hidden.header.invalid' });
  if (/\p{Cc}/u.test(value)) return invalid('has a control character, such as a line break. Remove it');
  if (value.length <= maxHeaderSize) return undefined;
  return invalid(`is longer than a header may be. Keep it to ${maxHeaderSize} characters`);
}

function decodeValue(bytes: Buffer, label: string): string {
  try {
    return decodeText(bytes, resolveCharset(label));
  } catch (error) {
    const { status, message, type } = error as CharsetError;
    throw createError(status, message, { type });
  }
}

/** The Fetch Standard's forbidden request headers: only a browser sets them, and servers rely on that. */
const BROWSER_HEADERS = [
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

const BODY_HEADERS = ['content-type', 'content-encoding'];

const PROXY_HEADERS = ['forwarded', 'x-forwarded', 'x-real-ip', 'x-client-ip', 'true-client-ip', 'cf-connecting-ip'];

const PROTECTED_HEADERS = new Set([...BROWSER_HEADERS, ...BODY_HEADERS, ...PROXY_HEADERS]);

/** Whether a form must never set this header, whose name is in lower case. */
function isProtected(header: string): boolean {
  return PROTECTED_HEADERS.has(header) || /^(?:sec|proxy|x-forwarded)-/.test(header);
}
