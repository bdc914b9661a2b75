import { isJson } from '@restwell/internal/media-types';
import { sendBody } from '@restwell/internal/response';
import type { NextFunction, Response } from 'express';
import { unwritable } from '../../errors.ts';
import { setLanguage, settledType, withdraw } from '../head.ts';
import { isSequence } from '../items/formats.ts';
import { sendItems } from '../items/send-items.ts';
import { bytesOf, type Kind, kindOf } from '../kinds.ts';
import { appJson } from './json.ts';
import { type Stream, sendStream } from './send-stream.ts';

/** `contentNegotiation` adds the method, where it is mounted. */
type Negotiating = { negotiate?: (value: unknown) => void };

const BYTES = 'application/octet-stream';

/** Writes a body: as it is, item by item, through `res.negotiate`, or else as text or JSON. It does not throw. */
export function sendValue(value: unknown, res: Response, next: NextFunction): void {
  try {
    const kind = kindOf(value);
    if (value === undefined) res.end();
    else if (kind === 'data') sendData(value, res, next);
    else sendOther(value as object, kind, res, next);
  } catch (error) {
    withdraw(error, res, next);
  }
}

function sendOther(value: object, kind: Kind, res: Response, next: NextFunction): void {
  const type = settledType(res);
  if (kind === 'bytes') sendBody(res, type ?? BYTES, bytesOf(value));
  else if (kind === 'blob') sendStream((value as Blob).stream(), type ?? ((value as Blob).type || BYTES), res, next);
  else if (kind === 'stream') sendStream(value as Stream, type ?? BYTES, res, next);
  else if (kind === 'response') throw new TypeError('A web Response is a whole answer. Return it, or its body.');
  else if (kind === 'items' || isSequence(type)) sendItems(value, undefined, res, next);
  else sendData(Array.from(value as Iterable<unknown>), res, next);
}

function sendData(value: unknown, res: Response, next: NextFunction): void {
  const negotiating: Negotiating = res as object;
  const isText = typeof value === 'string';
  if (negotiating.negotiate && !isText) {
    negotiating.negotiate(value);
    return;
  }
  const type = settledType(res);
  if (isText && isVerbatim(type ?? res.mediaType)) sendText(value, type, res);
  else if (negotiating.negotiate) negotiating.negotiate(value);
  else if (isText && type === undefined) sendText(value, type, res);
  else sendJson(value, type, res, next);
}

function sendText(text: string, type: string | undefined, res: Response): void {
  setLanguage(res);
  sendBody(res, type ?? 'text/plain', text);
}

function isVerbatim(type: string | undefined): boolean {
  return type !== undefined && !isJson(type);
}

function sendJson(value: unknown, type: string | undefined, res: Response, next: NextFunction): void {
  const json = isVerbatim(type) ? undefined : appJson(value, res);
  if (json === undefined) withdraw(unwritable(type ?? 'application/json'), res, next);
  else sendBody(res, type ?? 'application/json', json);
}
