import { type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { itemAt, PROJECTS } from '../addresses.ts';
import { today } from '../fields/dates.ts';
import { pageByName } from '../fields/queries.ts';
import { NewProject, ProjectChange } from '../fields/schemas.ts';
import { name } from '../fields/values.ts';
import { BODIES, HTML } from '../formats.ts';
import { conditionOf } from '../http/condition.ts';
import { refuseErasing } from '../http/empty-body.ts';
import { found, ownerOf } from '../http/loaders.ts';
import { shortened } from '../http/long-pages.ts';
import { multipart } from '../http/multipart.ts';
import { linkNext, withoutDefaults } from '../http/paging.ts';
import type { Named } from '../model.ts';
import type { Store } from '../store/store.ts';
import { seeOther, whenRefused } from './posted.ts';
import { sendPage } from './views/layout.ts';
import { excerpt } from './views/parts.ts';
import { oneProjectView, projectsView } from './views/projects.ts';
import { addAgain, deleteAgain, editAfterConflict, editAgain } from './views/retries.ts';
import type { Visited } from './visitor.ts';

export function projectPages(store: Store): SlashAgnosticRouter<'', Visited> {
  const projects = slashAgnosticRouter<'', Visited>();

  projects.get({ query: pageByName, produces: HTML }, async (req, res) => {
    const { query, visitor } = req.input;
    const slice = await store.projects.slice(query);
    const items = await shortened(res, slice, ({ name, description }) => ({ name, excerpt: excerpt(description) }));
    const names = items.map(({ name }) => name);
    const counts = await store.countsOf(names, today());
    const next = linkNext(res, PROJECTS, query, slice.next);
    sendPage(res, projectsView({ items, next }, counts, withoutDefaults(query), visitor), visitor);
  });

  projects.resource('/:name', { params: { name } }).get({ produces: HTML }, async (req, res) => {
    const { params, visitor } = req.input;
    const project = await found('project', params.name, store.projects.find(params.name));
    const overview = store.overviewOf(ownerOf(project));
    const state = {
      counts: await overview.counts(today()),
      overdue: await overview.list({ overdueOn: today(), sort: 'due', limit: 8 }),
      logoVersion: await store.logoOf(ownerOf(project)).version(),
    };
    sendPage(res, oneProjectView(project, state, visitor), visitor);
  });

  return projects;
}

type ProjectRequest = RouteRequest<Named, { params: Named }>;

export function projectForms(store: Store): SlashAgnosticRouter {
  const projects = slashAgnosticRouter();
  const project = projects.resource('/:name', { params: { name } });
  const find = (req: ProjectRequest) => store.projects.find(req.input.params.name);

  projects.post(
    { consumes: BODIES, body: NewProject },
    multipart,
    async (req) => seeOther(itemAt(PROJECTS, (await store.projects.add(req.input.body)).item.name)),
    whenRefused((_req: unknown) => addAgain('project', PROJECTS)),
  );

  project.put(
    { consumes: BODIES, body: ProjectChange },
    multipart,
    async (req) => {
      await refuseErasing(req, () => find(req));
      const { item } = await store.projects.put(req.input.params.name, req.input.body, conditionOf(req));
      return seeOther(itemAt(PROJECTS, item.name));
    },
    whenRefused(async (req: ProjectRequest, isStale) => {
      if (isStale) return editAfterConflict('project', PROJECTS, await find(req), req.body);
      return editAgain('project', PROJECTS, req.params.name, req.body);
    }),
  );

  project.patch({ consumes: BODIES, body: ProjectChange }, multipart, async (req) => {
    const { item } = await store.projects.patch(req.input.params.name, req.input.body, conditionOf(req));
    return seeOther(itemAt(PROJECTS, item.name));
  });

  project.delete(
    async (req) => {
      await store.projects.remove(req.input.params.name, conditionOf(req));
      return seeOther(PROJECTS);
    },
    whenRefused(async (req: ProjectRequest, isStale) =>
      deleteAgain('project', PROJECTS, req.params.name, isStale ? await find(req) : undefined),
    ),
  );

  return projects;
}
