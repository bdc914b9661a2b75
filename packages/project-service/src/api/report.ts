import { Readable } from 'node:stream';
import { deepEtag } from '@restwell/deep-etag';
import { reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { orNotFound, toProjectRef } from '../http/loaders.ts';
import { Semaphore } from '../http/semaphore.ts';
import { PDF } from '../media-types.ts';
import type { Fonts } from '../report/fonts.ts';
import { drawReport } from '../report/report.ts';
import { today } from '../schemas/dates.ts';
import { name } from '../schemas/fields.ts';
import { yieldingToShutdown } from '../shutdown.ts';
import type { Store } from '../store/store.ts';
import { versionTime } from '../store/write.ts';

/** RFC 8187 also escapes a few characters that `encodeURIComponent` does not. */
function contentDisposition(project: string): string {
  const escaped = encodeURIComponent(project.replace(/[/\\]/g, '_'));
  return `inline; filename*=UTF-8''${escaped.replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}.pdf`;
}

/** A project's PDF report, served at the project's own URL. */
export function reportRouter(store: Store, fonts: Fonts): SlashAgnosticRouter {
  const slots = new Semaphore(4, 'reports');
  const router = slashAgnosticRouter();
  const report = router
    .resource('/:name', { params: { name } })
    .load('project', ({ input: { params } }) => orNotFound('project', params.name, store.projects.find(params.name)))
    .load('contents', (req) => store.overview(toProjectRef(req.input.project)).version())
    .load('today', today);

  report.get(
    { produces: PDF },
    // The tasks' version is part of the variant, not of the version. So a change to a task gives the report a new ETag,
    // but does not fail anyone's `If-Match` on the project.
    deepEtag(({ input: { project, contents, today } }) => ({
      version: project.version,
      variant: `${PDF}-${contents}-${today}-${fonts.fingerprint}`,
    })),
    async (req, res) => {
      await slots.acquireSlot(res);
      const { project, contents, today } = req.input;
      const changedAt = versionTime(Math.max(project.version, contents));
      const pages = drawReport(project.item, store.overview(toProjectRef(project)), changedAt, fonts, today);
      const headers = { 'Content-Disposition': contentDisposition(project.item.name) };
      return reply(200, Readable.from(yieldingToShutdown(pages), { objectMode: false }), headers);
    },
  );

  return router;
}
