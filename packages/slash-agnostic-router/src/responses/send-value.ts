import { getAppSettings } from '@restwell/internal/hosts/mocks';
import { isBytes, isSequenceType, toUint8Array } from '@restwell/internal/item-streams/formats';
import { sendItems } from '@restwell/internal/item-streams/send-items';
import { isJson } from '@restwell/internal/media-types/media-type';
import { sendBody } from '@restwell/internal/response';
import { tryStringifyJson } from '@restwell/internal/text-formats/stringify-json';
import { isNodeStream, isWebStream } from '@restwell/internal/values';
import type { NextFunction, Response } from 'express';
import createError from 'http-errors';
import { failResponse, getResponseType, setLanguage } from './headers.ts';
import { abortRequest } from './request-signal.ts';
import { type Stream, sendStream } from './send-stream.ts';

/** An `iterator` is synchronous and can be read only once. `data` is every value of no other kind. */
export type BodyKind = 'data' | 'bytes' | 'blob' | 'stream' | 'web-response' | 'async-iterable' | 'iterator';

/** Tells what a returned value is. It uses no `instanceof`, as the value may come from another realm or package. */
export function getBodyKind(value: unknown): BodyKind {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return 'data';
  const members = value as Readonly<Record<string | symbol, unknown>>;
  const className = members[Symbol.toStringTag];
  if (className !== undefined) {
    if (className === 'Response') return 'web-response';
    if (className === 'Blob' || className === 'File') return 'blob';
    if (isBytes(value)) return 'bytes';
  }
  if (isNodeStream(value) || isWebStream(value)) return 'stream';
  const isAsync = Symbol.asyncIterator in value;
  if (!(isAsync || (typeof members.next === 'function' && Symbol.iterator in value))) return 'data';
  // An object with `toJSON` decides its own JSON form.
  if (typeof members.toJSON === 'function') return 'data';
  return isAsync ? 'async-iterable' : 'iterator';
}

/** Sends a value as the body, in the way that suits its kind. Errors go to `next`. */
export function sendValue(value: unknown, res: Response, next: NextFunction): void {
  try {
    const kind = getBodyKind(value);
    if (value === undefined) res.end();
    else if (kind === 'data') sendData(value, res, next);
    else sendOtherKind(value as object, kind, res, next);
  } catch (error) {
    failResponse(error, res, next);
  }
}

const BINARY = 'application/octet-stream';

function sendOtherKind(value: object, kind: BodyKind, res: Response, next: NextFunction): void {
  const type = getResponseType(res);
  if (kind === 'web-response') throw new TypeError('A web Response is a whole answer. Return it, or its body.');
  if (isBytes(value)) sendBody(res, type ?? BINARY, toUint8Array(value));
  else if (kind === 'blob') sendStream((value as Blob).stream(), type ?? ((value as Blob).type || BINARY), res, next);
  else if (kind === 'stream') sendStream(value as Stream, type ?? BINARY, res, next);
  else if (kind === 'async-iterable' || isSequenceType(type)) sendIterable(value, undefined, res, next);
  else sendData(Array.from(value as Iterable<unknown>), res, next);
}

/** Sends an iterable as a stream of items, each of them through `validate` if that is given. */
export function sendIterable(
  iterable: object,
  validate: ((item: unknown) => unknown) | undefined,
  res: Response,
  next: NextFunction,
): void {
  setLanguage(res);
  sendItems(iterable, res, {
    type: getResponseType(res) ?? 'application/json',
    stringify: (data) => stringifyForApp(data, res, true),
    validate,
    onAbandoned: () => abortRequest(res),
    onError: (error) => failResponse(error, res, next),
  });
}

function sendData(value: unknown, res: Response, next: NextFunction): void {
  // `contentNegotiation` adds the method, where it is mounted.
  const negotiable: { negotiate?: (value: unknown) => void } = res as object;
  const isText = typeof value === 'string';
  if (negotiable.negotiate && !isText) {
    negotiable.negotiate(value);
    return;
  }
  const type = getResponseType(res);
  if (isText && isOtherThanJson(type ?? res.mediaType)) sendText(value, type, res);
  else if (negotiable.negotiate) negotiable.negotiate(value);
  else if (isText && type === undefined) sendText(value, type, res);
  else sendJson(value, type ?? 'application/json', res, next);
}

function isOtherThanJson(type: string | undefined): boolean {
  return type !== undefined && !isJson(type);
}

function sendText(text: string, type: string | undefined, res: Response): void {
  setLanguage(res);
  sendBody(res, type ?? 'text/plain', text);
}

function sendJson(value: unknown, type: string, res: Response, next: NextFunction): void {
  const json = type === 'application/json' || isJson(type) ? stringifyForApp(value, res, false) : undefined;
  if (json === undefined) failResponse(unwritableError(type), res, next);
  else sendBody(res, type, json);
}

/** What `res.json` would write under the app's settings, but with bigints and collections. */
function stringifyForApp(value: unknown, res: Response, isOneLine: boolean): string | undefined {
  const settings = getAppSettings(res);
  const replacer = settings['json replacer'];
  const spaces = isOneLine ? undefined : settings['json spaces'];
  const json = tryStringifyJson(value, replacer || spaces ? { replacer, spaces } : undefined);
  if (!settings['json escape']) return json;
  return json?.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}

function unwritableError(type: string): Error {
  const fix = 'Return bytes, or mount contentNegotiation with a converter for that type.';
  return createError(500, `The value that the handler returned cannot be written as ${type}. ${fix}`, {
    type: 'converter.missing',
  });
}
