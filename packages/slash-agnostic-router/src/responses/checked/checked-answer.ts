import { isThenable } from '@restwell/internal/options';
import type { Result, Validate } from '@restwell/internal/schemas';
import type { NextFunction, Response } from 'express';
import { notFoundError } from '../../errors.ts';
import { sendResponse } from '../bodies/send-response.ts';
import { sendValue } from '../bodies/send-value.ts';
import { invalidOutput, refusedOutput } from '../errors.ts';
import { isSuccess, setHead, withdraw } from '../head.ts';
import { formatOf } from '../items/formats.ts';
import { sendItems } from '../items/send-items.ts';
import { discard, isIterable } from '../items/source.ts';
import { type Kind, kindOf } from '../kinds.ts';
import { isReply, type Reply } from '../reply.ts';
import type { Declared } from './declared.ts';

/** An answer that has yet to pass. Nothing of it is put on the response until it has. */
type Draft = Pick<Reply, 'status' | 'body' | 'headers'>;

/** Answers for the last handler of a route that has `returns` or `yields`. */
export function checkedAnswerer(
  route: string,
  { bodies, checkItem, bareStatus, emptyStatus }: Declared,
  declaresRes: boolean,
): (result: unknown, res: Response, next: NextFunction) => void {
  function sendNothing(res: Response, next: NextFunction): void {
    const status = res.statusCode !== 200 && bodies.get(res.statusCode) === null ? res.statusCode : emptyStatus;
    if (status === undefined) withdraw(notFoundError(), res, next);
    else res.status(status).end();
  }

  function sendBare(body: unknown, res: Response, next: NextFunction): void {
    const kind = kindOf(body);
    const status = res.statusCode === 200 ? bareStatus : res.statusCode;
    if (kind === 'response') sendResponse(body as globalThis.Response, res, next);
    else send({ status, body, headers: undefined }, kind, res, next);
  }

  function send(draft: Draft, kind: Kind, res: Response, next: NextFunction): void {
    const { status, body, headers } = draft;
    const validate = bodies.get(status);
    const isStreamed = checkItem !== undefined && status === 200;
    if (validate === undefined && !isStreamed && isSuccess(status)) {
      refuse(body, `answered with the status ${status}, which it does not declare in "returns".`);
    }
    if (isStreamed && kind !== 'bytes' && kind !== 'blob') {
      if (!isIterable(body)) refuse(body, 'declares "yields", but gave nothing that can be iterated.');
      sendItems(body, checkItem, res, setHead(status, headers, res, next));
    } else if (validate && (kind === 'data' || kind === 'iterator')) {
      check(validate, kind === 'data' ? body : Array.from(body as Iterable<unknown>), draft, res, next);
    } else if (validate === null && body !== undefined && body !== null && (kind === 'data' || kind === 'iterator')) {
      refuse(body, `gave a body with the status ${status}, which it declares to have none.`);
    } else if (validate !== undefined && kind === 'items' && formatOf(typeOf(draft, res)) !== 'raw') {
      refuse(body, 'gave an async iterable, whose items "returns" cannot check. Declare "yields" in its place.');
    } else {
      sendValue(validate === null ? (body ?? undefined) : body, res, setHead(status, headers, res, next));
    }
  }

  function refuse(body: unknown, cause: string): never {
    discard(body);
    throw invalidOutput(route, cause);
  }

  function check(validate: Validate, body: unknown, draft: Draft, res: Response, next: NextFunction): void {
    const result = validate(body);
    if (isThenable(result)) {
      result
        .then((settled) => res.headersSent || conclude(settled, draft, res, next))
        .catch((error: unknown) => withdraw(error, res, next));
    } else {
      conclude(result, draft, res, next);
    }
  }

  function conclude(result: Result, { status, headers }: Draft, res: Response, next: NextFunction): void {
    if (result.issues) throw refusedOutput(route, `a body for the status ${status}`, result.issues);
    sendValue(result.value, res, setHead(status, headers, res, next));
  }

  return function answerChecked(result, res, next) {
    // `stream.pipe(res)` gives `res`, which is never a body.
    if (result === res || (result === undefined && declaresRes)) return;
    try {
      if (result === undefined || result === null) sendNothing(res, next);
      else if (isReply(result)) send(result, kindOf(result.body), res, next);
      else sendBare(result, res, next);
    } catch (error) {
      withdraw(error, res, next);
    }
  };
}

/** The type that a draft would be sent in. */
function typeOf({ status, headers = {} }: Draft, res: Response): string | undefined {
  const own = Object.entries(headers).find(([name]) => name.toLowerCase() === 'content-type')?.[1];
  return (own ?? res.getHeader('content-type'))?.toString() ?? (isSuccess(status) ? res.mediaType : undefined);
}
