// Recognises the errors of other packages by their shape: multer's and Boom's, whose status is meant for our client,
// and those of HTTP clients, whose status is not.

export type Fields = Readonly<Record<string, unknown>>;

/** Anything can be thrown, including `null`, so an error's fields are read through this. */
export const asFields = (value: unknown): Fields => Object(value);

export const isErrorStatus = (status: unknown): status is number =>
  Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599;

const TOO_LARGE = { status: 413, type: 'entity.too.large' };
const TOO_MANY = { status: 413, type: 'parameters.too.many' };
const MALFORMED = { status: 400, type: 'entity.parse.failed' };
const ABORTED = { status: 400, type: 'request.aborted' };

/** Any code that is not listed means a malformed field name. A destroyed stream is the server's failure. */
const MULTER_CODES = new Map<unknown, Fields>([
  ['LIMIT_FILE_SIZE', TOO_LARGE],
  ['LIMIT_FIELD_VALUE', TOO_LARGE],
  ['LIMIT_FIELD_KEY', TOO_LARGE],
  ['LIMIT_FILE_COUNT', TOO_MANY],
  ['LIMIT_FIELD_COUNT', TOO_MANY],
  ['LIMIT_PART_COUNT', TOO_MANY],
  ['LIMIT_UNEXPECTED_FILE', { status: 400, type: 'file.unexpected' }],
  ['STREAM_DESTROYED', {}],
]);

/** multer passes these on as plain errors, most of them from busboy. */
const MULTER_MESSAGES = new Map<unknown, Fields>([
  ['Malformed part header', MALFORMED],
  ['Unexpected end of form', MALFORMED],
  ['Unexpected end of file', MALFORMED],
  ['Request aborted', ABORTED],
  ['Request closed', ABORTED],
]);

/** Gives a multer error the `status` and `type` that it lacks. Returns `undefined` for any other error. */
export function fromMulter({ name, code, message, field, storageErrors }: Fields): Fields | undefined {
  if (name === 'MulterError') {
    const fieldName = typeof field === 'string' ? `: ${JSON.stringify(field.slice(0, 100))}` : '';
    return { ...(MULTER_CODES.get(code) ?? MALFORMED), message: `${message}${fieldName}.` };
  }
  // multer adds `storageErrors` to each error that it passes on, but it throws this one before it starts to.
  if (message === 'Multipart: Boundary not found') return { ...MALFORMED, message };
  const known = Array.isArray(storageErrors) ? MULTER_MESSAGES.get(message) : undefined;
  return known && { ...known, message };
}

/** Reads a Boom error's status and headers. A 500 is only Boom's default, so a wrapped error's own status wins. */
export function fromBoom(error: Fields): Fields | undefined {
  const { statusCode: status, headers } = asFields(error.output);
  if (error.isBoom !== true || !isErrorStatus(status) || status === 500) return undefined;
  const { isBoom, data, message, type, errors, expose, problem } = error;
  return { status, headers, isBoom, data, message, type, errors, expose, problem };
}

const HTTP_CLIENT_ERRORS: Readonly<Record<string, (error: Fields) => boolean>> = {
  restClient: (error) => error.name === 'ResponseError',
  axios: (error) => error.isAxiosError === true,
  aws: (error) => '$metadata' in error,
  stripe: (error) => 'rawType' in error && 'raw' in error,
  openai: (error) => 'error' in error && 'headers' in error && ('requestID' in error || 'request_id' in error),
  superagentParser: (error) => 'rawResponse' in error,
  wreck: (error) => error.isBoom === true && asFields(error.data).isResponseError === true,
};

/** Whether an error's status came from another server. Our client must see neither that status nor its headers. */
export function isUpstreamError(error: Fields, status: number): boolean {
  return (
    copiesResponseStatus(error, status) ||
    hasDateHeader(asFields(error.headers)) ||
    Object.values(HTTP_CLIENT_ERRORS).some((matches) => matches(error))
  );
}

/** octokit, ofetch, superagent and many others keep the response on the error, and copy its status. */
function copiesResponseStatus(error: Fields, status: number): boolean {
  // got and ky give their errors no status, so if one has a status, the application set it on purpose.
  if (error.name === 'HTTPError' && 'options' in error) return false;
  // A `response` without headers is a body to send, as in Nest's exceptions.
  const response = asFields(error.response);
  return response.headers !== undefined && (response.status ?? response.statusCode) === status;
}

/** Headers that were received have a `date`. Headers that an application wants to send do not. */
function hasDateHeader(headers: Fields): boolean {
  return typeof headers.has === 'function' ? headers.has('date') : headers.date !== undefined;
}
