import { chooserAmong } from '@restwell/internal/media-types';
import type { Request } from 'express';

export const HTML = 'text/html';
export const PDF = 'application/pdf';
export const MULTIPART = 'multipart/form-data';

/** The types in which items are given as data, the default first. */
export const DATA: string[] = ['application/json', 'application/xml', 'text/xml'];

/** The types in which items are taken. */
export const BODIES: string[] = [...DATA, 'application/x-www-form-urlencoded', MULTIPART];
export const PATCHES: string[] = [...BODIES, 'application/merge-patch+json'];

// These rank as the router does, which `req.accepts` does not.
const rankData = chooserAmong(DATA);
const rankWithPages = chooserAmong([...DATA, HTML]);

export function preferredData(req: Request<unknown>): string {
  return DATA[rankData(req.headers.accept)[0] ?? 0] as string;
}

export function prefersPage(req: Request<unknown>): boolean {
  return rankWithPages(req.headers.accept)[0] === DATA.length;
}

/** Whether a browser sent this request from a form, whatever its `_method`. */
export function isFromForm(req: Request<unknown>): boolean {
  return (req.originalMethod ?? req.method) === 'POST' && prefersPage(req);
}
