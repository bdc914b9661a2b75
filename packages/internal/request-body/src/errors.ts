import createError from 'http-errors';

export function tooLarge(limit: number): Error {
  return createError(413, `The body is larger than the limit of ${limit} bytes. Send less.`, {
    type: 'entity.too.large',
    limit,
  });
}

/** What a parser threw, as a client's error. It keeps a 4xx `status` and a `type` of its own. */
export function unreadable(thrown: unknown): Error {
  const { status, type, message } = Object(thrown) as { status?: unknown; type?: unknown; message?: unknown };
  const isClientError = typeof status === 'number' && status >= 400 && status < 500;
  if (isClientError && createError.isHttpError(thrown) && typeof type === 'string') return thrown;
  return createError(isClientError ? status : 400, String(message ?? thrown), {
    type: typeof type === 'string' ? type : 'entity.parse.failed',
    cause: thrown,
  });
}
