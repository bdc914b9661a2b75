import createError from 'http-errors';

export function tooLarge(limit: number): Error {
  return createError(413, `The body is larger than the limit of ${limit} bytes. Send less.`, {
    type: 'entity.too.large',
    limit,
  });
}

type Thrown = Partial<Record<'name' | 'status' | 'type' | 'message' | 'body', unknown>>;

/** A string cannot be much longer. */
const MAX_SHOWN_BYTES = 2 ** 28;

/**
 * What a parser threw, as a client's error. It keeps a 4xx `status` and a `type` of its own. As with body-parser, bad
 * syntax is a `SyntaxError`, and `body` is the text that was refused.
 */
export function bodyParseError(thrown: unknown, bytes?: Buffer): Error {
  const { name, status, type, message, body } = Object(thrown) as Thrown;
  const isClientError = typeof status === 'number' && status >= 400 && status < 500;
  if (isClientError && createError.isHttpError(thrown) && typeof type === 'string') return thrown;

  const fields = { type: typeof type === 'string' ? type : 'entity.parse.failed', cause: thrown };
  const text = String(message ?? thrown);
  const isSyntax =
    name === 'SyntaxError' || (fields.type === 'entity.parse.failed' && (!isClientError || status === 400));
  if (!isSyntax) return createError(isClientError ? status : 400, text, fields);
  const error = createError(isClientError ? status : 400, new SyntaxError(text), fields);
  return withBody(error, typeof body === 'string' ? body : bytes?.toString('utf8', 0, MAX_SHOWN_BYTES));
}

/** It is not enumerable, so that a logged error does not show a password that was in the body. */
export function withBody<Failure extends Error>(error: Failure, body: string | undefined): Failure {
  return Object.defineProperty(error, 'body', { value: body, writable: true, configurable: true });
}
