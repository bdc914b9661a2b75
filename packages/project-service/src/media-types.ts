import { typeChooser } from '@restwell/content-negotiation';
import type { Request } from 'express';

export const HTML = 'text/html';
export const PDF = 'application/pdf';
export const MULTIPART = 'multipart/form-data';

/** The media types of the API's responses. The first is the default. */
export const DATA_TYPES: string[] = ['application/json', 'application/xml', 'text/xml'];

/** The media types of request bodies. */
export const BODY_TYPES: string[] = [...DATA_TYPES, 'application/x-www-form-urlencoded', MULTIPART];

/** The media types of a PATCH body that lists the fields to change. */
export const MERGE_PATCH_TYPES: string[] = [...BODY_TYPES, 'application/merge-patch+json'];
export const JSON_PATCH = 'application/json-patch+json';

const chooseData = typeChooser(DATA_TYPES);
const chooseDataOrHtml = typeChooser([...DATA_TYPES, HTML]);

export function preferredDataType(req: Request<unknown>): string {
  return chooseData(req) ?? 'application/json';
}

export function prefersHtml(req: Request<unknown>): boolean {
  return chooseDataOrHtml(req) === HTML;
}

/** Whether a browser sent this request from a form, whatever its `_method`. */
export function isFromForm(req: Request<unknown>): boolean {
  return (req.originalMethod ?? req.method) === 'POST' && prefersHtml(req);
}
