// The errors of reading a request's body. Where body-parser has a `type` for the same case, they use it.
import createError from 'http-errors';
import { attachBody } from '../values.ts';

export function abortedError(): Error {
  return createError(400, 'The connection closed before the whole body had arrived. Send the request again.', {
    type: 'request.aborted',
  });
}

export function tooLargeError(limit: number): Error {
  return createError(413, `The body is larger than the limit of ${limit} bytes. Send less.`, {
    type: 'entity.too.large',
    limit,
  });
}

export function tooManyError(what: 'fields' | 'files', limit: number): Error {
  return createError(413, `The form has more than ${limit} ${what}. Send fewer.`, { type: 'parameters.too.many' });
}

export function unsupportedEncodingError(encoding: string, supported: readonly string[]): Error {
  const message = `The content coding ${JSON.stringify(encoding.slice(0, 40))} is not supported. Use ${supported.join(', ')} or none.`;
  return createError(415, message, {
    type: 'encoding.unsupported',
    headers: { 'Accept-Encoding': supported.join(', ') },
  });
}

export function invalidEncodingError(encoding: string, cause: Error): Error {
  const message = `The body is not valid ${encoding} (${cause.message}). Check it against Content-Encoding.`;
  return createError(400, message, { type: 'encoding.invalid', cause });
}

type Thrown = Partial<Record<'name' | 'status' | 'type' | 'message' | 'body', unknown>>;

/** The most bytes that `error.body` holds. V8 allows no string that is much longer. */
const MAX_ATTACHED_BYTES = 2 ** 28;

/**
 * Turns what a parser threw into a client error, which keeps a 4xx `status` and a `type` if it has them. As with
 * body-parser, bad syntax is a `SyntaxError` whose `body` is the rejected text.
 */
export function bodyParseError(thrown: unknown, bytes?: Buffer): Error {
  const { name, status, type, message, body } = Object(thrown) as Thrown;
  const isClientError = typeof status === 'number' && status >= 400 && status < 500;
  if (isClientError && createError.isHttpError(thrown) && typeof type === 'string') return thrown;

  const fields = { type: typeof type === 'string' ? type : 'entity.parse.failed', cause: thrown };
  const text = String(message ?? thrown);
  const isSyntaxError =
    name === 'SyntaxError' || (fields.type === 'entity.parse.failed' && (!isClientError || status === 400));
  if (!isSyntaxError) return createError(isClientError ? status : 400, text, fields);
  const error = createError(isClientError ? status : 400, new SyntaxError(text), fields);
  return attachBody(error, typeof body === 'string' ? body : bytes?.toString('utf8', 0, MAX_ATTACHED_BYTES));
}
