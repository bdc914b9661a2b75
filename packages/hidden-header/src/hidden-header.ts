import { maxHeaderSize } from 'node:http';
import { crossSiteGuard, type FieldValues, fieldFinder, origins } from '@restwell/internal/hidden-field';
import { boolean, byteLimit, object, token, validateOptions } from '@restwell/internal/options';
import { type CharsetError, decodeText, parseQuery, resolveCharset } from '@restwell/internal/text-formats';
import type { Request, RequestHandler } from 'express';
import createError from 'http-errors';
import { isProtected } from './protected-headers.ts';

export interface HiddenHeaderOptions {
  /** The request header that each form field stands for. Default: `{ _header: 'licence' }`. */
  fields?: Readonly<Record<string, string>> | undefined;
  /** Whether the query may carry the fields too. Addresses end up in logs. Default: false. */
  query?: boolean | undefined;
  /** How far into an unparsed body the fields are looked for. Default: `'1mb'`. */
  limit?: number | string | undefined;
  /** Origins of other sites whose forms may set the headers. Default: none. */
  trustedOrigins?: readonly string[] | undefined;
}

const RULES = { fields: object, query: boolean, limit: byteLimit, trustedOrigins: origins };

/** Turns hidden form fields into the request headers that a form cannot send, wherever the body parser is mounted. */
export function hiddenHeader(options: HiddenHeaderOptions = {}): RequestHandler {
  validateOptions('hiddenHeader', options, RULES);
  const headerOf = checkedFields(options.fields ?? { _header: 'licence' });
  const fields = [...headerOf.keys()];
  const { query = false } = options;
  const refuseCrossSite = crossSiteGuard(options.trustedOrigins);

  const lacksHeader = (req: Request, field: string): boolean => !Object.hasOwn(req.headers, headerOf.get(field) ?? '');

  function setHeaders(req: Request, values: FieldValues, names: readonly string[]): Error | undefined {
    for (let index = 0; index < values.length; index++) {
      const field = names[index] ?? '';
      const value = values[index];
      if (!value?.trim() || !lacksHeader(req, field)) continue;
      const refusal = unfitForHeader(field, value) ?? refuseCrossSite(req, field);
      if (refusal) return refusal;
      req.headers[headerOf.get(field) ?? ''] = value.trim();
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
    const refusal = query ? setFromQuery(req) : undefined;
    if (refusal || req.headers['content-type'] === undefined) return next(refusal);
    const wanted = fields.filter((field) => lacksHeader(req, field));
    if (wanted.length === 0) next();
    else findInBody(req, wanted, next);
  };
}

function checkedFields(fields: Readonly<Record<string, string>>): Map<string, string> {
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

function unfitForHeader(field: string, value: string): Error | undefined {
  const fault = /\p{Cc}/u.test(value)
    ? 'has a control character, such as a line break. Remove it'
    : value.length > maxHeaderSize && `is longer than a header may be. Keep it to ${maxHeaderSize} characters`;
  return fault ? createError(400, `${field} ${fault}.`, { type: 'hidden.header.invalid' }) : undefined;
}

function decodeValue(bytes: Buffer, label: string): string {
  try {
    return decodeText(bytes, resolveCharset(label));
  } catch (error) {
    const { status, message, type } = error as CharsetError;
    throw createError(status, message, { type });
  }
}
