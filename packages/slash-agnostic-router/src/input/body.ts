// Validates the route option `body`.

import { finished } from 'node:stream';
import { FORM_PAIRS, type RequestFlags } from '@restwell/internal/hosts/layout';
import { hasBody, isBodyRead } from '@restwell/internal/hosts/request';
import { parseMediaType } from '@restwell/internal/media-types/media-type';
import { getTypeHint } from '@restwell/internal/schemas/read-hints';
import { createTextValidator } from '@restwell/internal/schemas/text-validator';
import { createValidator, type Result, type Validate } from '@restwell/internal/schemas/validator';
import { FORM_TYPE } from '@restwell/internal/text-formats/urlencoded';
import { isObject } from '@restwell/internal/values';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { NextFunction, Request } from 'express';
import type { Handler } from '../step.ts';
import { nestDeclaredFields } from './brackets.ts';
import { invalidInput, unreadBody } from './errors.ts';
import { writableInput } from './input.ts';

/** A handler that validates `req.body`. Forms and XML get type coercion, and JSON does not. */
export function bodyValidator(schema: StandardSchemaV1): Handler {
  const hint = getTypeHint(schema);
  const validate = createValidator(schema);
  const validateForm = createTextValidator(schema, 'form');
  const validateXml = createTextValidator(schema, 'xml');
  let isExempt: Promise<boolean> | undefined;

  function validateByType(req: Request & RequestFlags): Result | Promise<Result> {
    const { body } = req;
    const header = req.headers['content-type'];
    if (header === 'application/json' && !Buffer.isBuffer(body)) return validate(body);
    const type = parseMediaType(header ?? '')?.essence ?? '';
    if (Buffer.isBuffer(body)) {
      // The type has no parameters, because `z.file().mime()` compares it exactly.
      return validate(hint.has('file') && !hint.has('any') ? new File([body], '', { type }) : body);
    }
    if (type === FORM_TYPE || type === 'multipart/form-data') {
      return validateForm(isObject(body) ? nestDeclaredFields(body, hint, req[FORM_PAIRS]) : body);
    }
    return type.endsWith('/xml') || type.endsWith('+xml') ? validateXml(body) : validate(body);
  }

  function validateRead(req: Request, next: NextFunction): void | Promise<void> {
    const result = validateByType(req);
    return result instanceof Promise ? result.then((settled) => finish(settled, req, next)) : finish(result, req, next);
  }

  async function validateUnread(req: Request, next: NextFunction): Promise<void> {
    isExempt ??= acceptsAnything(validate);
    if ((await isExempt) || (await turnsOutEmpty(req))) return validateRead(req, next);
    next(unreadBody(req.headers['content-type']));
  }

  return function validateBody(req, _res, next) {
    return isUnread(req) ? validateUnread(req, next) : validateRead(req, next);
  };
}

function finish(result: Result, req: Request, next: NextFunction): void {
  if (!result.issues) writableInput(req).body = result.value;
  next(result.issues && invalidInput([{ in: 'body', issues: result.issues }]));
}

/** A serverless host may supply a body that it has parsed itself. Express 4's parsers set `{}` when they skip one. */
function isUnread(req: Request): boolean {
  if (isBodyRead(req) || !hasBody(req)) return false;
  return req.body === undefined || (req.body?.constructor === Object && Object.keys(req.body).length === 0);
}

/** A schema such as `z.unknown()` describes a body that the handler reads by itself. */
async function acceptsAnything(validate: Validate): Promise<boolean> {
  const probe = Symbol('anything');
  try {
    const result = await validate(probe);
    return !result.issues && result.value === probe;
  } catch {
    return false;
  }
}

/** A body of unknown length may have no bytes. If it has any, the request is rejected, so they need not be kept. */
function turnsOutEmpty(req: Request): boolean | Promise<boolean> {
  if (req.headers['content-length'] !== undefined) return false;
  return new Promise((resolve) => {
    req.once('data', () => resolve(false)).resume();
    finished(req, (error) => resolve(!error));
  });
}
