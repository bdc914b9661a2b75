// Responds for a route that declares `returns` or `yields`: chooses the status, validates the body, and sends the
// schema's output. Nothing is set on the response until the body has passed.

import { getItemFormat } from '@restwell/internal/item-streams/formats';
import { discardSource } from '@restwell/internal/item-streams/send-items';
import { createResponseValidator } from '@restwell/internal/schemas/response-validator';
import { getIssuePath, type Result } from '@restwell/internal/schemas/validator';
import { isIterable, isThenable } from '@restwell/internal/values';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { NextFunction, Response } from 'express';
import createError from 'http-errors';
import type { Mapping } from '../declaring/route-options.ts';
import { declarationError, notFoundError } from '../errors.ts';
import { applyReply, failResponse, isSuccess } from './headers.ts';
import { isReply, type Reply } from './reply.ts';
import { type BodyKind, getBodyKind, sendIterable, sendValue } from './send-value.ts';
import { sendWebResponse } from './send-web-response.ts';

type Draft = Pick<Reply, 'status' | 'body' | 'headers'>;

/** Returns the function that validates and sends a result. `route` is the route's name, such as `GET /tasks/:id`. */
export function createValidatingSender(
  route: string,
  { returns = {}, yields }: Pick<Mapping, 'returns' | 'yields'>,
): (result: unknown, res: Response, next: NextFunction) => void {
  const schemas = '~standard' in returns ? { 200: returns as StandardSchemaV1 } : returns;
  /** The validator of each declared status, or `null` for a status that has no body. */
  const validators = new Map(
    Object.entries(schemas).map(([status, schema]) => [Number(status), schema && createResponseValidator(schema)]),
  );
  if (yields && validators.has(200)) {
    throw declarationError(`${route} has both "yields" and "returns" for the status 200; keep one of them`);
  }
  const validateItem = yields && createItemValidator(route, yields);
  const successes = [...validators.keys()].filter(isSuccess);
  const [firstWithBody = 200, secondWithBody] = successes.filter((status) => validators.get(status));
  /** The status to send when the handler returns a value and sets no status. */
  const defaultStatus = yields || secondWithBody ? 200 : firstWithBody;
  /** The status to send when the handler returns `null` or `undefined`. Without one, that is a 404. */
  const emptyStatus = successes.find((status) => !validators.get(status));

  function sendEmpty(res: Response, next: NextFunction): void {
    const status = res.statusCode !== 200 && validators.get(res.statusCode) === null ? res.statusCode : emptyStatus;
    if (status === undefined) failResponse(notFoundError(), res, next);
    else res.status(status).end();
  }

  function sendWithoutReply(body: unknown, res: Response, next: NextFunction): void {
    const kind = getBodyKind(body);
    const status = res.statusCode === 200 ? defaultStatus : res.statusCode;
    if (kind === 'web-response') sendWebResponse(body as globalThis.Response, res, next);
    else sendDraft({ status, body, headers: undefined }, kind, res, next);
  }

  function sendDraft(draft: Draft, kind: BodyKind, res: Response, next: NextFunction): void {
    const { status, body } = draft;
    const validate = validators.get(status);
    const isStreamed = validateItem !== undefined && status === 200;
    const isData = kind === 'data' || kind === 'iterator';
    if (validate === undefined && !isStreamed && isSuccess(status)) {
      reject(body, `answered with the status ${status}, which it does not declare in "returns".`);
    }
    if (isStreamed && kind !== 'bytes' && kind !== 'blob') {
      if (!isIterable(body)) reject(body, 'declares "yields", but gave nothing that can be iterated.');
      sendIterable(body, validateItem, res, applyReply(draft, res, next));
    } else if (validate && isData) {
      const result = validate(kind === 'data' ? body : Array.from(body as Iterable<unknown>));
      if (isThenable(result)) sendWhenValidated(result, draft, res, next);
      else sendValidated(result, draft, res, next);
    } else if (validate === null && isData && body !== undefined && body !== null) {
      reject(body, `gave a body with the status ${status}, which it declares to have none.`);
    } else if (validate !== undefined && kind === 'async-iterable' && getItemFormat(getType(draft, res)) !== 'raw') {
      reject(body, 'gave an async iterable, whose items "returns" cannot check. Declare "yields" in its place.');
    } else {
      sendValue(validate === null ? (body ?? undefined) : body, res, applyReply(draft, res, next));
    }
  }

  function sendWhenValidated(pending: Promise<Result>, draft: Draft, res: Response, next: NextFunction): void {
    pending
      .then((result) => res.headersSent || sendValidated(result, draft, res, next))
      .catch((error: unknown) => failResponse(error, res, next));
  }

  function sendValidated(result: Result, draft: Draft, res: Response, next: NextFunction): void {
    if (result.issues) throw validationError(route, `a body for the status ${draft.status}`, result.issues);
    sendValue(result.value, res, applyReply(draft, res, next));
  }

  function reject(body: unknown, cause: string): never {
    const kind = getBodyKind(body);
    if (kind === 'stream' || kind === 'async-iterable' || kind === 'iterator') discardSource(body as object);
    throw invalidOutputError(route, cause, []);
  }

  return function validateAndSend(result, res, next) {
    try {
      if (result === undefined || result === null) sendEmpty(res, next);
      else if (isReply(result)) sendDraft(result, getBodyKind(result.body), res, next);
      else sendWithoutReply(result, res, next);
    } catch (error) {
      failResponse(error, res, next);
    }
  };
}

/** The media type that a draft would be sent in. */
function getType({ status, headers = {} }: Draft, res: Response): string | undefined {
  const own = Object.entries(headers).find(([name]) => name.toLowerCase() === 'content-type')?.[1];
  return (own ?? res.getHeader('content-type'))?.toString() ?? (isSuccess(status) ? res.mediaType : undefined);
}

function createItemValidator(route: string, schema: StandardSchemaV1): (item: unknown) => unknown {
  const validate = createResponseValidator(schema);

  function getOutput(result: Result): unknown {
    if (result.issues) throw validationError(route, 'an item', result.issues);
    return result.value;
  }

  return function validateItem(item) {
    const result = validate(item);
    return isThenable(result) ? result.then(getOutput) : getOutput(result);
  };
}

const MAX_LISTED_ISSUES = 100;
const MAX_NAMES_IN_MESSAGE = 3;

/** The schema's messages may quote the value, so they stay out of the error's message, which Express may show. */
function validationError(route: string, subject: string, issues: readonly StandardSchemaV1.Issue[]): Error {
  const errors = Array.from(issues.slice(0, MAX_LISTED_ISSUES), (issue) => ({
    name: getIssuePath(issue).join('.'),
    detail: issue.message,
  }));
  const names = errors.slice(0, MAX_NAMES_IN_MESSAGE).flatMap(({ name }) => (name === '' ? [] : `"${name}"`));
  const where = names.length === 0 ? '' : `, at ${names.join(', ')}`;
  return invalidOutputError(route, `gave ${subject} that its schema refuses${where}.`, errors);
}

function invalidOutputError(route: string, cause: string, errors: readonly object[]): Error {
  return createError(500, `${route} ${cause}`, { type: 'output.invalid', route, errors });
}
