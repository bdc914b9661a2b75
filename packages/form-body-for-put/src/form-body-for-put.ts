import { FORM_PAIRS, type RequestFlags } from '@restwell/internal/hosts/layout';
import { isBodyRead } from '@restwell/internal/hosts/request';
import { parseMediaType } from '@restwell/internal/media-types/media-type';
import { boolean, validateOptions } from '@restwell/internal/options';
import { bodyReader } from '@restwell/internal/request-body/body-reader';
import { FORM_RULES, formReading } from '@restwell/internal/request-body/formats';
import { FORM_TYPE } from '@restwell/internal/text-formats/urlencoded';
import type { Request, RequestHandler } from 'express';
import { parseForm } from './parse-form.ts';

declare global {
  namespace Express {
    interface Request {
      /** The body's bytes after decompression, if its parser has the option `keepRaw`. */
      rawBody?: Buffer | undefined;
    }
  }
}

export interface FormBodyForPutOptions {
  /** The methods whose forms are parsed. Default: POST, PUT, PATCH and DELETE. */
  methods?: readonly string[] | undefined;
  /** The charset of a form that names none. Default: `'utf-8'`. */
  charset?: string | undefined;
  /** Whether `a[b]` gives an object and `a[]` an array. Default: false. */
  nested?: boolean | undefined;
  /** The most fields in a form. Default: 10000. */
  fieldLimit?: number | undefined;
  /** The most pairs of brackets in a nested name: at most 1000, or `Infinity` for that. Default: 32. */
  depth?: number | undefined;
  /** The largest body, after decompression. Default: `'1mb'`. */
  limit?: number | string | undefined;
  /** Whether the bytes are kept in `req.rawBody`. Default: false. */
  keepRaw?: boolean | undefined;
}

/**
 * Parses an `application/x-www-form-urlencoded` body into `req.body`, on PUT, PATCH and DELETE as on POST.
 *
 * @example
 * ```ts
 * import { formBodyForPut } from '@restwell/form-body-for-put';
 * import express from 'express';
 *
 * const app = express();
 * app.use(formBodyForPut());
 * app.put('/profile', (req, res) => {
 *   res.json(req.body); // name=Ada gives { name: 'Ada' }
 * });
 * ```
 */
export function formBodyForPut(options: FormBodyForPutOptions = {}): RequestHandler {
  validateOptions('formBodyForPut', options, { ...FORM_RULES, keepRaw: boolean });
  const { methods, charset, fieldLimit, toBody } = formReading(options);

  const read = bodyReader(options, (bytes, req: Request & RequestFlags) => {
    const label = parseMediaType(req.headers['content-type'] ?? '')?.parameters.get('charset');
    const pairs = parseForm(bytes, label, charset, fieldLimit);
    req[FORM_PAIRS] = pairs;
    return toBody(pairs);
  });

  return function formBodyForPut(req, res, next) {
    const type = req.headers['content-type'];
    const isForm = type !== undefined && parseMediaType(type)?.essence === FORM_TYPE;
    if (isForm && methods.has(req.method) && !isBodyRead(req)) read(req, res, next);
    else next();
  };
}
