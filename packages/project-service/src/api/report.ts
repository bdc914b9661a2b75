import { Readable } from 'node:stream';
import { deepEtag } from '@restwell/deep-etag';
import { reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { name } from '../fields/values.ts';
import { PDF } from '../formats.ts';
import { Budget } from '../http/budget.ts';
import { found, ownerOf } from '../http/loaders.ts';
import type { Fonts } from '../report/fonts.ts';
import { drawReport } from '../report/report.ts';
import type { Store } from '../store/store.ts';
import { timeOf } from '../store/versions.ts';

/** RFC 8187 escapes a few characters that `encodeURIComponent` leaves. */
function disposition(project: string): string {
  const escaped = encodeURIComponent(project.replace(/[/\\]/g, '_'));
  return `inline; filename*=UTF-8''${escaped.replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}.pdf`;
}

/** A project as a PDF, at the project's own address. */
export function reportRouter(store: Store, fonts: Fonts): SlashAgnosticRouter {
  const turns = new Budget(4, 'reports');
  const router = slashAgnosticRouter();
  const report = router
    .resource('/:name', { params: { name } })
    .load('project', ({ input: { params } }) => found('project', params.name, store.projects.find(params.name)))
    .load('contents', (req) => store.overviewOf(ownerOf(req.input.project)).version());

  report.get(
    { produces: PDF },
    // The version of the tasks goes into the variant, so that a change to a task renews the report's tag and still
    // fails nobody's `If-Match` on the project.
    deepEtag(({ input: { project, contents } }) => ({
      version: project.version,
      variant: `${PDF}-${contents}-${fonts.fingerprint}`,
    })),
    async (req, res) => {
      await turns.takeTurn(res);
      const { project, contents } = req.input;
      const changedAt = timeOf(Math.max(project.version, contents));
      const pages = drawReport(project.item, store.overviewOf(ownerOf(project)), changedAt, fonts);
      const headers = { 'Content-Disposition': disposition(project.item.name) };
      return reply(200, Readable.from(pages, { objectMode: false }), headers);
    },
  );

  return router;
}
