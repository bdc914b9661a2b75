import { deepEtag } from '@restwell/deep-etag';
import type { RouteRequest } from '@restwell/slash-agnostic-router';
import type { NextFunction, Request, Response } from 'express';
import { name } from '../fields/values.ts';
import type { Named } from '../model.ts';
import { missing } from '../store/errors.ts';
import type { NamedItems } from '../store/named-items.ts';
import type { Store } from '../store/store.ts';
import type { Owner } from '../store/write.ts';

export type Step<Req = Request<object>> = (req: Req, res: Response, next: NextFunction) => void | Promise<void>;
export type NamedRequest = RouteRequest<object, { params: Named }>;

/** Finds the project in the path, for `projectOf`. Everything under a project that does not exist gives 404. */
export function findProject(store: Store, variable: 'project' | 'name'): Step {
  return async function findProject(req, res, next) {
    const typed = (req.params as Record<string, string>)[variable] ?? '';
    const { data: key } = name.safeParse(typed);
    const stored = key === undefined ? undefined : await store.projects.find(key);
    if (!stored) throw missing('project', typed.slice(0, 200));
    res.locals.project = { id: stored.id, name: stored.item.name };
    next();
  };
}

export const projectOf = (res: Response): Owner => res.locals.project;

/** Puts the item that the path names in `res.locals.stored`, or gives 404. */
export function findNamed<Item extends Named>(
  noun: string,
  items: (res: Response) => NamedItems<Item>,
): Step<NamedRequest> {
  return async function findNamed(req, res, next) {
    res.locals.stored = await items(res).find(req.input.params.name);
    next(res.locals.stored ? undefined : missing(noun, req.input.params.name));
  };
}

/** Tags the item in `res.locals.stored`, and answers a matching `If-None-Match` before the body is built. */
export const tagStored: Step = deepEtag((_req: Request<object>, res) => ({
  version: res.locals.stored.version,
  variant: res.mediaType,
}));
