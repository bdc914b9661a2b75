import { deepEtag, entityTag } from '@restwell/deep-etag';
import { type Resource, reply } from '@restwell/slash-agnostic-router';
import type { Request, Response } from 'express';
import { itemAt, logoAt, PROJECTS } from '../addresses.ts';
import { whenRefused } from '../errors/error-pages.ts';
import { IMAGE_TYPES } from '../fields/image.ts';
import { newLogo, storedLogo } from '../fields/schemas.ts';
import { MULTIPART } from '../formats.ts';
import { logoForm } from '../pages/item-forms.ts';
import { noLogo } from '../store/logo.ts';
import type { Store } from '../store/store.ts';
import { multipartBody } from './multipart.ts';
import { findProject, projectOf } from './reads.ts';
import { conditionOf, deleted, written } from './writes.ts';

export function logoRoutes(api: Resource, store: Store): void {
  const logo = api.resource('/projects/:name/logo').use(findProject(store, 'name'));
  const slot = (res: Response) => store.logoOf(projectOf(res));
  const page = (res: Response) => itemAt(PROJECTS, projectOf(res).name);

  logo.get(
    { summary: "Read a project's logo", produces: IMAGE_TYPES },
    deepEtag(async (_req: Request<object>, res) => {
      const version = await slot(res).version();
      return version === undefined ? undefined : { version };
    }),
    async (_req, res) => {
      const stored = await slot(res).find();
      if (!stored) throw noLogo(projectOf(res));
      // The logo may have been replaced since its version was read.
      return reply(200, stored.bytes, { 'Content-Type': stored.type, ETag: entityTag(stored) });
    },
  );

  logo.put(
    {
      summary: "Set a project's logo",
      consumes: MULTIPART,
      body: newLogo,
      responses: { 200: storedLogo, 201: storedLogo, 412: null, 413: null },
    },
    whenRefused(async (_req: unknown, res, isStale) => {
      const form = logoForm(projectOf(res).name, isStale ? await slot(res).version() : undefined);
      const advice = 'Someone changed the logo after you opened the page. Choose the file again to replace it.';
      return { form, back: page(res), ...(isStale && { advice }) };
    }),
    multipartBody,
    async (req, res) => {
      const { type, bytes } = req.input.body.logo;
      const { created, version } = await slot(res).put({ type, bytes }, conditionOf(req));
      const result = { outcome: created ? 'created' : 'updated', version, item: { type, size: bytes.length } } as const;
      return written(res, result, logoAt(projectOf(res).name), page(res));
    },
  );

  logo.delete({ summary: "Delete a project's logo", responses: { 204: null, 412: null } }, async (req, res) => {
    await slot(res).remove(conditionOf(req));
    return deleted(req, page(res));
  });
}
