import { isJson } from '@restwell/internal/media-types';
import { sendBody } from '@restwell/internal/response';
import type { NextFunction, Response } from 'express';
import { unwritable } from '../errors.ts';
import { isStream, sendStream } from './send-stream.ts';

/** `contentNegotiation` adds the method, where it is mounted. */
type Negotiating = { negotiate?: (value: unknown) => void };

const BYTES = 'application/octet-stream';

/** Writes a returned body: as it is, through `res.negotiate`, or else as text or JSON. */
export function sendValue(value: unknown, res: Response, next: NextFunction): void {
  const negotiating: Negotiating = res as object;
  if (negotiating.negotiate && value !== null && isPlainData(value)) {
    negotiating.negotiate(value);
    return;
  }
  const isSuccess = res.statusCode >= 200 && res.statusCode < 300;
  const type = res.getHeader('content-type')?.toString() ?? (isSuccess ? res.mediaType : undefined);

  if (value instanceof Uint8Array) sendBody(res, type ?? BYTES, value);
  else if (value instanceof ArrayBuffer) sendBody(res, type ?? BYTES, new Uint8Array(value));
  else if (value instanceof Blob) sendStream(value.stream(), type ?? (value.type || BYTES), res, next);
  else if (isStream(value)) sendStream(value, type ?? BYTES, res, next);
  else if (typeof value === 'string' && isVerbatim(type ?? res.mediaType)) sendBody(res, type ?? 'text/plain', value);
  else if (negotiating.negotiate) negotiating.negotiate(value);
  else if (typeof value === 'string' && type === undefined) sendBody(res, 'text/plain', value);
  else sendJson(value, type, res, next);
}

export function isPlainData(value: unknown): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Array.isArray(value);
}

function isVerbatim(type: string | undefined): boolean {
  return type !== undefined && !isJson(type);
}

function sendJson(value: unknown, type: string | undefined, res: Response, next: NextFunction): void {
  const json = isVerbatim(type) ? undefined : stringify(value, res.app.settings);
  if (json === undefined) next(unwritable(type ?? 'application/json'));
  else sendBody(res, type ?? 'application/json', json);
}

/** What `res.json` would write, under the app's settings. */
function stringify(value: unknown, settings: Response['app']['settings']): string | undefined {
  const replacer = settings['json replacer'];
  const spaces = settings['json spaces'];
  const json: string | undefined = replacer || spaces ? JSON.stringify(value, replacer, spaces) : JSON.stringify(value);
  if (!settings['json escape']) return json;
  return json?.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
