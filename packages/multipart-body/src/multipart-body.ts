import { FORM_PAIRS, type RequestFlags } from '@restwell/internal/hosts';
import { parseMediaType } from '@restwell/internal/media-types';
import { limitFrom, validateOptions } from '@restwell/internal/options';
import { bodyReader, FORM_RULES, formReading, isBodyRead } from '@restwell/internal/request-body';
import type { Pair } from '@restwell/internal/text-formats';
import type { Request, RequestHandler } from 'express';
import { entriesOf } from './entries.ts';
import { PartSplitter } from './part-splitter.ts';

export interface MultipartBodyOptions {
  /** The methods whose forms are read. Default: POST, PUT, PATCH and DELETE. */
  methods?: readonly string[] | undefined;
  /** The largest body, with all its files, counted after inflating. Default: `'10mb'`. */
  limit?: number | string | undefined;
  /** The most files in a form. Default: 10. */
  fileLimit?: number | undefined;
  /** The most text fields in a form. Default: 10000. */
  fieldLimit?: number | undefined;
  /** The charset of text for which the form names none. Default: `'utf-8'`. */
  charset?: string | undefined;
  /** Whether `a[b]` gives an object and `a[]` an array. Default: false. */
  nested?: boolean | undefined;
  /** The most brackets in a nested name, up to 1000, which `Infinity` stands for. Default: 32. */
  depth?: number | undefined;
}

/** Reads `multipart/form-data` into `req.body`, with each file as a web `File`. */
export function multipartBody(options: MultipartBodyOptions = {}): RequestHandler {
  validateOptions('multipartBody', options, { ...FORM_RULES, fileLimit: limitFrom(0) });
  const { limit = '10mb', fileLimit = 10 } = options;
  const { methods, charset, fieldLimit, toBody } = formReading(options);

  function splitterFor({ headers }: Request): PartSplitter {
    const boundary = parseMediaType(headers['content-type'] ?? '')?.parameters.get('boundary') ?? '';
    return new PartSplitter(boundary, { files: fileLimit, fields: fieldLimit });
  }

  function parse(bytes: Buffer, req: Request & RequestFlags): unknown {
    const entries = bytes.length === 0 ? [] : entriesOf(splitterFor(req).split(bytes), bytes, charset);
    req[FORM_PAIRS] = entries.filter((entry): entry is Pair => typeof entry[1] === 'string');
    return toBody(entries);
  }

  /** Follows a body as it arrives, only to refuse it as soon as it has a fault or a part too many. */
  function watch(req: Request): (arrived: Buffer) => void {
    const splitter = splitterFor(req);
    return (arrived) => splitter.advance(arrived);
  }

  const read = bodyReader({ limit }, parse, watch);

  return function multipartBody(req, res, next) {
    const type = req.headers['content-type'];
    const isForm = type !== undefined && parseMediaType(type)?.essence === 'multipart/form-data';
    if (isForm && methods.has(req.method) && !isBodyRead(req)) read(req, res, next);
    else next();
  };
}
