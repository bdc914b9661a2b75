import { FORM_PAIRS, type RequestFlags } from '@restwell/internal/hosts/layout';
import { parseMediaType } from '@restwell/internal/media-types/media-type';
import type { Pair } from '@restwell/internal/request-body/form';
import { FORM_TYPE, parseQuery } from '@restwell/internal/text-formats/urlencoded';
import type { Request } from 'express';

/**
 * The query parameters followed by the form's text fields, for any method, whichever parser has read the form.
 *
 * @example
 * ```ts
 * import { formBodyForPut, parameters } from '@restwell/form-body-for-put';
 * import express from 'express';
 *
 * express().put('/basket', formBodyForPut(), (req, res) => {
 *   res.json(parameters(req).getAll('tag')); // ?tag=gift with the body tag=urgent gives ['gift', 'urgent']
 * });
 * ```
 */
export function parameters(req: Pick<Request, 'url' | 'headers' | 'body'>): URLSearchParams {
  const all = parseQuery(req.url) ?? new URLSearchParams();
  for (const [name, value] of (req as RequestFlags)[FORM_PAIRS] ?? recoverPairs(req)) all.append(name, value);
  return all;
}

/** The fields of a form that multer or `express.urlencoded` has parsed, rebuilt from `req.body`. */
function recoverPairs({ headers, body }: Pick<Request, 'headers' | 'body'>): Pair[] {
  const type = parseMediaType(headers['content-type'] ?? '')?.essence;
  const isForm = type === FORM_TYPE || type === 'multipart/form-data';
  if (!isForm || typeof body !== 'object' || body === null || Buffer.isBuffer(body)) return [];
  return Object.entries(body).flatMap(([name, value]) => flatten(name, value));
}

function flatten(name: string, value: unknown): Pair[] {
  if (typeof value !== 'object' || value === null) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, inner]) =>
    flatten(Array.isArray(value) && typeof inner !== 'object' ? name : `${name}[${key}]`, inner),
  );
}
