import type { NextFunction, Request, Response } from 'express';
import createError from 'http-errors';
import multer from 'multer';
import { MULTIPART } from '../formats.ts';

const FILE_LIMIT = 1024 * 1024;
const BODY_LIMIT = FILE_LIMIT + 64 * 1024;

const parse = multer({ limits: { fileSize: FILE_LIMIT, files: 1, fields: 100, fieldNestingDepth: 0 } }).any();

/** What multer leaves of text that was in another charset than it took it for. */
const MISREAD = /[\ufffd\u0080-\u009f]/;

const tooLarge = () => createError(413, 'The upload is too large. Send at most 1 MB.', { type: 'entity.too.large' });

function refusalFor(error: Error): Error {
  if (error instanceof multer.MulterError && /^LIMIT_(FILE_SIZE|FIELD_VALUE)$/.test(error.code)) return tooLarge();
  return createError(400, `The multipart form cannot be read: ${error.message}.`, { type: 'entity.parse.failed' });
}

function misreadText(body: object): Error | undefined {
  const [name] = Object.entries(body).find(([, value]) => value === undefined || MISREAD.test(value)) ?? [];
  if (name === undefined) return undefined;
  const message = `The field ${JSON.stringify(name.slice(0, 100))} is not valid utf-8. Send multipart forms in UTF-8.`;
  return createError(400, message, { type: 'charset.invalid' });
}

/** Reads a multipart form into `req.body`, a file as a Buffer under the name of its field. */
export function multipartBody(req: Request<object>, res: Response, next: NextFunction): void {
  if (!req.is(MULTIPART)) return void next();
  if (!/^(identity)?$/i.test(req.headers['content-encoding'] ?? '')) {
    return void next(createError(415, 'Send multipart forms uncompressed.', { type: 'encoding.unsupported' }));
  }

  // multer bounds each part but not their sum, and reports a fault only when the upload has ended.
  let size = 0;
  req.on('data', (chunk: Buffer) => {
    if (size > BODY_LIMIT) return;
    size += chunk.length;
    if (size <= BODY_LIMIT) return;
    req.unpipe().resume();
    next(tooLarge());
  });

  parse(req as Request, res, (error?: unknown) => {
    if (size > BODY_LIMIT) return;
    const refusal = error ? refusalFor(error as Error) : misreadText(req.body);
    if (refusal) return next(refusal);
    for (const file of req.files as Express.Multer.File[]) req.body[file.fieldname] = file.buffer;
    next();
  });
}
