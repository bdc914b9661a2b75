import type { StandardSchemaV1 } from '@standard-schema/spec';
import createError from 'http-errors';

const MAX_LISTED = 100;
const MAX_IN_MESSAGE = 3;

/** An answer that its route's declaration does not allow. `route` is such as `GET /tasks/:id`. */
export function invalidOutput(route: string, cause: string, errors: readonly object[] = []): Error {
  return createError(500, `${route} ${cause}`, { type: 'output.invalid', route, errors });
}

/** The schema's messages stay out of the error's own, as they may quote the value, and Express shows a stack. */
export function refusedOutput(route: string, what: string, issues: readonly StandardSchemaV1.Issue[]): Error {
  const errors = Array.from(issues.slice(0, MAX_LISTED), ({ message, path = [] }) => ({
    name: Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)).join('.'),
    detail: message,
  }));
  const names = errors.slice(0, MAX_IN_MESSAGE).flatMap(({ name }) => (name === '' ? [] : `"${name}"`));
  const where = names.length === 0 ? '' : `, at ${names.join(', ')}`;
  return invalidOutput(route, `gave ${what} that its schema refuses${where}.`, errors);
}

export function unwritableItem(type: string, fix: string): Error {
  return createError(500, `An item that the handler yielded cannot be written as ${type}. ${fix}`, {
    type: 'converter.missing',
  });
}
