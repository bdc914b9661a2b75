import { finished } from 'node:stream';
import { hasBody, isBodyRead } from '@restwell/internal/request-body';
import { createValidator, type Result, type Validate } from '@restwell/internal/schemas';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { NextFunction, Request } from 'express';
import { invalidInput, unreadBody } from '../errors.ts';
import type { Handler } from '../step.ts';
import { faultsOf } from './faults.ts';
import { writableInput } from './input.ts';
import { TextCheck } from './text/text-check.ts';

/** The types of body in which every value is text. */
const ALL_TEXT = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data|[^;]*[/+]xml)\s*(?:;|$)/i;

/** A handler that checks `req.body`. */
export function bodyValidator(schema: StandardSchemaV1): Handler {
  const validate = createValidator(schema);
  const asText = new TextCheck(schema, false);
  let isExempt: Promise<boolean> | undefined;

  function check(req: Request, next: NextFunction): void | Promise<void> {
    const type = req.headers['content-type'];
    const isText = type !== undefined && type !== 'application/json' && ALL_TEXT.test(type);
    const result = isText ? asText.run(req.body) : validate(req.body);
    return result instanceof Promise ? result.then((settled) => finish(settled, req, next)) : finish(result, req, next);
  }

  async function checkUnread(req: Request, next: NextFunction): Promise<void> {
    isExempt ??= takesAnything(validate);
    if ((await isExempt) || (await turnsOutEmpty(req))) return check(req, next);
    next(unreadBody(req.headers['content-type']));
  }

  return function checkBody(req, _res, next) {
    return isUnread(req) ? checkUnread(req, next) : check(req, next);
  };
}

function finish(result: Result, req: Request, next: NextFunction): void {
  if (!result.issues) writableInput(req).body = result.value;
  next(result.issues && invalidInput(faultsOf(result.issues, 'body', [])));
}

/** A host may hand over a body that it has parsed itself. Express 4's parsers set `{}` when they pass one over. */
function isUnread(req: Request): boolean {
  if (isBodyRead(req) || !hasBody(req)) return false;
  return req.body === undefined || (req.body?.constructor === Object && Object.keys(req.body).length === 0);
}

/** Such a schema describes a body that the handler reads by itself. */
async function takesAnything(validate: Validate): Promise<boolean> {
  const probe = Symbol('anything');
  try {
    const result = await validate(probe);
    return !result.issues && result.value === probe;
  } catch {
    return false;
  }
}

/** A body of unknown length may have no bytes. Any that it has are refused, so they need not be kept. */
function turnsOutEmpty(req: Request): boolean | Promise<boolean> {
  if (req.headers['content-length'] !== undefined) return false;
  return new Promise((resolve) => {
    req.once('data', () => resolve(false)).resume();
    finished(req, (error) => resolve(!error));
  });
}
