import { deepEtag, entityTag } from '@restwell/deep-etag';
import { reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { logoAt } from '../addresses.ts';
import { IMAGE_TYPES } from '../fields/image.ts';
import { NewLogo, SentLogo } from '../fields/schemas.ts';
import { MULTIPART } from '../formats.ts';
import { conditionOf } from '../http/condition.ts';
import type { InProject } from '../http/loaders.ts';
import { multipart } from '../http/multipart.ts';
import { noLogo } from '../store/logo.ts';
import type { Store } from '../store/store.ts';
import { CONDITIONAL, tag } from './writes.ts';

/** A project's logo. */
export function logoRouter(store: Store): SlashAgnosticRouter<'', InProject> {
  const router = slashAgnosticRouter<'', InProject>();
  const logo = router.resource('/', { tags: ['Logos'] });

  logo.get(
    { operationId: 'readLogo', summary: "Read a project's logo", produces: IMAGE_TYPES },
    deepEtag(async (req) => {
      const version = await store.logoOf(req.input.project).version();
      return version === undefined ? undefined : { version };
    }),
    async (req) => {
      const stored = await store.logoOf(req.input.project).find();
      if (!stored) throw noLogo(req.input.project);
      // The logo may have been replaced since its version was read.
      return reply(200, stored.bytes, { 'Content-Type': stored.type, ETag: entityTag(stored) });
    },
  );

  logo.put(
    {
      ...CONDITIONAL,
      operationId: 'putLogo',
      summary: "Set a project's logo",
      consumes: MULTIPART,
      body: NewLogo,
      returns: { 200: SentLogo, 201: SentLogo },
      responses: { 412: null, 413: null },
    },
    multipart,
    async (req, res) => {
      const { project, body } = req.input;
      const { created, version } = await store.logoOf(project).put(body.logo, conditionOf(req));
      const sent = { type: body.logo.type, size: body.logo.bytes.length };
      tag(res, version);
      return created ? reply.created(logoAt(project.name), sent) : sent;
    },
  );

  logo.delete(
    { ...CONDITIONAL, operationId: 'deleteLogo', summary: "Delete a project's logo", returns: { 204: null } },
    (req) => store.logoOf(req.input.project).remove(conditionOf(req)),
  );

  return router;
}
