import { isJson, parseMediaType } from '@restwell/internal/media-types';
import type { Response } from 'express';
import { appJson } from '../bodies/json.ts';
import { unwritableItem } from '../errors.ts';
import type { StreamEvent } from '../event.ts';
import { bytesOf, kindOf } from '../kinds.ts';

/** How items follow each other in a body. `raw` is for any type that has no format of its own. */
export type Format = 'array' | 'lines' | 'events' | 'raw';

/** How long an event stream's head waits for the first item, or for an error that can still be answered. */
export const HEAD_MS = 800;

export function formatOf(type: string | undefined): Format {
  if (type === undefined || isJson(type)) return 'array';
  const essence = parseMediaType(type)?.essence;
  if (essence === 'application/jsonl' || essence === 'application/x-ndjson') return 'lines';
  return essence === 'text/event-stream' ? 'events' : 'raw';
}

/** Whether a body of this type can only be a row of items. */
export function isSequence(type: string | undefined): boolean {
  const format = formatOf(type);
  return format === 'lines' || format === 'events';
}

/** Writes the items of one body in turn. */
export interface Encoder {
  item(data: unknown, fields: StreamEvent | undefined): string | Uint8Array;
  end(): string;
}

export function encoderFor(format: Format, type: string, res: Response): Encoder {
  function json(data: unknown): string {
    if (kindOf(data) !== 'bytes') return appJson(data, res, true) ?? 'null';
    throw unwritableItem(type, 'To send bytes, declare their type in "produces", or return a stream.');
  }

  function raw(data: unknown): string | Uint8Array {
    if (typeof data === 'string') return data;
    if (kindOf(data) === 'bytes') return bytesOf(data);
    throw unwritableItem(type, 'Yield strings or bytes in that type.');
  }

  if (format === 'raw') return { item: raw, end: () => '' };
  if (format === 'lines') return { item: (data) => `${json(data)}\n`, end: () => '' };
  if (format === 'events')
    return { item: (data, fields) => `${linesOf(fields)}data: ${json(data)}\n\n`, end: () => '' };
  let count = 0;
  return { item: (data) => (count++ === 0 ? '[' : ',') + json(data), end: () => (count === 0 ? '[]' : ']') };
}

function linesOf(fields: StreamEvent | undefined): string {
  if (!fields) return '';
  const { id, name } = fields;
  return (id === undefined ? '' : `id: ${id}\n`) + (name === undefined ? '' : `event: ${name}\n`);
}
