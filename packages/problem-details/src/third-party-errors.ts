// Errors that are meant for our client, but do not say so in the way of `http-errors`.
import { type Fields, fieldsOf, isErrorStatus } from './fields.ts';

const TOO_LARGE = { status: 413, type: 'entity.too.large' };
const TOO_MANY = { status: 413, type: 'parameters.too.many' };
const MALFORMED = { status: 400, type: 'entity.parse.failed' };
const ABORTED = { status: 400, type: 'request.aborted' };

/** multer's other codes are for a field's name. A destroyed stream is the server's failure. */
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

export function fromMulter({ name, code, message, field, storageErrors }: Fields): Fields | undefined {
  if (name === 'MulterError') {
    const place = typeof field === 'string' ? `: ${JSON.stringify(field.slice(0, 100))}` : '';
    return { ...(MULTER_CODES.get(code) ?? MALFORMED), message: `${message}${place}.` };
  }
  // This one is thrown before multer marks errors as its own with `storageErrors`.
  if (message === 'Multipart: Boundary not found') return { ...MALFORMED, message };
  const known = Array.isArray(storageErrors) ? MULTER_MESSAGES.get(message) : undefined;
  return known && { ...known, message };
}

/** Boom's 500 is only its default, which hides no status of an error that it wraps. */
export function fromBoom(error: Fields): Fields | undefined {
  const { statusCode: status, headers } = fieldsOf(error.output);
  if (error.isBoom !== true || !isErrorStatus(status) || status === 500) return undefined;
  const { isBoom, data, message, type, errors, expose, problem } = error;
  return { status, headers, isBoom, data, message, type, errors, expose, problem };
}
