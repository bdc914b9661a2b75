import { Readable } from 'node:stream';
import { deepEtag } from '@restwell/deep-etag';
import { type Resource, reply } from '@restwell/slash-agnostic-router';
import type { Request, Response } from 'express';
import { PROJECTS } from '../addresses.ts';
import { projectSchemas } from '../fields/schemas.ts';
import { name } from '../fields/values.ts';
import { PDF } from '../formats.ts';
import type { Project } from '../model.ts';
import { oneProjectView, projectsView } from '../pages/projects.ts';
import type { Fonts } from '../report/fonts.ts';
import { drawReport } from '../report/report.ts';
import type { Stored } from '../store/named-rows.ts';
import type { Store } from '../store/store.ts';
import type { Owner } from '../store/write.ts';
import { namedRoutes } from './named-routes.ts';
import { readPage } from './paging.ts';
import { findNamed } from './reads.ts';

const ownerOf = ({ id, item }: Stored<Project>): Owner => ({ id, name: item.name });

/** RFC 8187 escapes a few characters that `encodeURIComponent` leaves. */
function disposition(project: string): string {
  const escaped = encodeURIComponent(project.replace(/[/\\]/g, '_'));
  return `inline; filename*=UTF-8''${escaped.replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}.pdf`;
}

export function projectRoutes(api: Resource, store: Store, fonts: Fonts): void {
  const projects = api.resource('/projects');

  namedRoutes(projects, {
    noun: 'project',
    schemas: projectSchemas,
    items: () => store.projects,
    address: () => PROJECTS,
    listView: async (page, visitor, res) => projectsView(await readPage(res, PROJECTS, store.projects, page), visitor),
    itemView: async (stored, visitor) => oneProjectView(stored, await store.logoOf(ownerOf(stored)).version(), visitor),
  });

  // The report shows more than the project's own fields. That goes into the variant, so that a change to a task
  // renews the report's tag and still fails nobody's `If-Match` on the project.
  async function reportState(_req: Request<object>, res: Response) {
    const { stored } = res.locals;
    const contents = await store.overviewOf(ownerOf(stored)).version();
    res.locals.changedAt = new Date(Math.max(stored.version, contents));
    return { version: stored.version, variant: `${PDF}-${contents}-${fonts.fingerprint}` };
  }

  projects.get(
    '/:name',
    { summary: 'Read a project', params: { name }, produces: PDF },
    findNamed('project', () => store.projects),
    deepEtag(reportState),
    (_req, res) => {
      const { stored, changedAt } = res.locals;
      const report = drawReport(stored.item, store.overviewOf(ownerOf(stored)), changedAt, fonts);
      const headers = { 'Content-Disposition': disposition(stored.item.name) };
      return reply(200, Readable.from(report, { objectMode: false }), headers);
    },
  );
}
