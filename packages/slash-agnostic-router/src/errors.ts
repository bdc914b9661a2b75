import createError from 'http-errors';

/** One entry in the `errors` of a 400: a value that failed validation. */
export interface InputError {
  readonly in: 'path' | 'query' | 'header' | 'body';
  /** The name in the route options. Within a value or the body, keys are joined by dots; the whole body is `''`. */
  readonly name: string;
  readonly detail: string;
}

/** The error for a mistake in a declaration, which is thrown at start-up. */
export function declarationError(message: string): TypeError {
  return new TypeError(`slashAgnosticRouter: ${message}`);
}

/** Emits a process warning about a declaration that works, but probably not as its author expects. */
export function warn(message: string, code: string): void {
  process.emitWarning(`slashAgnosticRouter: ${message}`, { type: 'RestwellWarning', code });
}

export function paramDecodeError(name: string): Error {
  const detail = 'It must be percent-encoded UTF-8, with a percent sign written as %25';
  return createError(400, `The path variable "${name}" cannot be decoded. ${detail}.`, {
    type: 'path.decode.failed',
    errors: [{ in: 'path', name, detail }],
  });
}

export function unmetConditions(alternatives: readonly string[]): Error {
  return createError(400, `This request needs ${alternatives.join(', or ')}.`, { type: 'condition.unmet' });
}

export function authenticationRequired(challenge: string): Error {
  return createError(401, 'This request needs authentication. Send valid credentials.', {
    type: 'authentication.required',
    headers: { 'WWW-Authenticate': challenge },
  });
}

export function accessDenied(): Error {
  return createError(403, 'You do not have permission to make this request.', { type: 'access.denied' });
}

export function notFoundError(): Error {
  return createError(404, 'Nothing exists at this address. Check the names in it.', { type: 'resource.not.found' });
}

export function methodNotAllowed(method: string, allow: string): Error {
  return createError(405, `This address does not take ${method}. Use one of ${allow}.`, {
    type: 'method.not.allowed',
    headers: { Allow: allow },
  });
}

export function notAcceptable(offers: readonly string[]): Error {
  return createError(406, `Accept allows none of the types on offer here. Ask for ${offers.join(' or ')}.`, {
    type: 'accept.unsatisfiable',
  });
}

export function unsupportedMediaType(accepted: readonly string[]): Error {
  return createError(415, `This address does not take a body of that Content-Type. Send ${accepted.join(' or ')}.`, {
    type: 'media.type.unsupported',
    headers: { Accept: accepted.join(', ') },
  });
}
