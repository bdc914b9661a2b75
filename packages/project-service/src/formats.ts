import { typeChooser } from '@restwell/content-negotiation';
import type { Request } from 'express';

export const HTML = 'text/html';
export const PDF = 'application/pdf';
export const MULTIPART = 'multipart/form-data';

/** The types in which items are given as data, the default first. */
export const DATA: string[] = ['application/json', 'application/xml', 'text/xml'];

/** The types in which items are taken. */
export const BODIES: string[] = [...DATA, 'application/x-www-form-urlencoded', MULTIPART];

/** The types of a PATCH that lists the fields to change, and of one that lists operations. */
export const MERGE_PATCHES: string[] = [...BODIES, 'application/merge-patch+json'];
export const JSON_PATCH = 'application/json-patch+json';

const chooseData = typeChooser(DATA);
const chooseWithPages = typeChooser([...DATA, HTML]);

export function preferredData(req: Request<unknown>): string {
  return chooseData(req) ?? 'application/json';
}

export function prefersPage(req: Request<unknown>): boolean {
  return chooseWithPages(req) === HTML;
}

/** Whether a browser sent this request from a form, whatever its `_method`. */
export function isFromForm(req: Request<unknown>): boolean {
  return (req.originalMethod ?? req.method) === 'POST' && prefersPage(req);
}
