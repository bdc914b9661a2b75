import { deepEtag, entityTag } from '@restwell/deep-etag';
import { reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { multipart } from '../http/body-limits.ts';
import type { InProject } from '../http/loaders.ts';
import { requestPrecondition } from '../http/preconditions.ts';
import { MULTIPART } from '../media-types.ts';
import { LogoResponse, NewLogo } from '../schemas/bodies.ts';
import { IMAGE_TYPES } from '../schemas/image.ts';
import { noLogoError } from '../store/logo.ts';
import type { Store } from '../store/store.ts';
import { logoUrl } from '../urls.ts';
import { CONDITIONAL_WRITE, setEtag } from './writes.ts';

/** A project's logo. */
export function logoRouter(store: Store): SlashAgnosticRouter<'', InProject> {
  const router = slashAgnosticRouter<'', InProject>();
  const logo = router.resource('/', { tags: ['Logos'] });

  logo.get(
    { operationId: 'readLogo', summary: "Read a project's logo", produces: IMAGE_TYPES },
    deepEtag(async (req) => {
      const version = await store.logo(req.input.project).version();
      return version === undefined ? undefined : { version };
    }),
    async (req) => {
      const stored = await store.logo(req.input.project).find();
      if (!stored) throw noLogoError(req.input.project);
      // The logo may have been replaced since its version was read.
      return reply(200, stored.bytes, { 'Content-Type': stored.type, ETag: entityTag(stored) });
    },
  );

  logo.put(
    {
      ...CONDITIONAL_WRITE,
      operationId: 'putLogo',
      summary: "Set a project's logo",
      consumes: MULTIPART,
      body: NewLogo,
      returns: { 200: LogoResponse, 201: LogoResponse },
      responses: { 412: null, 413: null },
    },
    multipart,
    async (req, res) => {
      const { project, body } = req.input;
      const { created, version } = await store.logo(project).put(body.logo, requestPrecondition(req));
      const sent = { type: body.logo.type, size: body.logo.bytes.length };
      setEtag(res, version);
      return created ? reply.created(logoUrl(project.name), sent) : sent;
    },
  );

  logo.delete(
    { ...CONDITIONAL_WRITE, operationId: 'deleteLogo', summary: "Delete a project's logo", returns: { 204: null } },
    (req) => store.logo(req.input.project).remove(requestPrecondition(req)),
  );

  return router;
}
