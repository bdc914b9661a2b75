import { type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { multipart } from '../http/body-limits.ts';
import { mapPage } from '../http/large-pages.ts';
import { orNotFound, toProjectRef } from '../http/loaders.ts';
import { setNextLink, withoutDefaults } from '../http/pagination.ts';
import { rejectEmptyBody, rejectEmptyName, requestPrecondition } from '../http/preconditions.ts';
import { BODY_TYPES, HTML } from '../media-types.ts';
import type { Named } from '../model.ts';
import { NewProject, ProjectChange } from '../schemas/bodies.ts';
import { today } from '../schemas/dates.ts';
import { name } from '../schemas/fields.ts';
import { byNameQuery } from '../schemas/queries.ts';
import type { Store } from '../store/store.ts';
import { itemUrl, PROJECTS_URL } from '../urls.ts';
import { onFormError, seeOther, type WithSession } from './forms.ts';
import { excerpt } from './views/descriptions.ts';
import { sendPage } from './views/layout.ts';
import { projectDetailView, projectsView } from './views/projects.ts';
import { retryAdd, retryAfterConflict, retryDelete, retryEdit } from './views/retries.ts';

export function projectPages(store: Store): SlashAgnosticRouter<'', WithSession> {
  const projects = slashAgnosticRouter<'', WithSession>();

  projects.get({ query: byNameQuery, produces: HTML }, async (req, res) => {
    const { query, session } = req.input;
    const page = await store.projects.lazyPage(query);
    const items = await mapPage(res, page, ({ name, description }) => ({ name, excerpt: excerpt(description) }));
    const names = items.map(({ name }) => name);
    const counts = await store.countTasks(names, today());
    const next = setNextLink(res, PROJECTS_URL, query, page.next);
    sendPage(res, projectsView({ items, next }, counts, withoutDefaults(query), session), session);
  });

  projects.resource('/:name', { params: { name } }).get({ produces: HTML }, async (req, res) => {
    const { params, session } = req.input;
    const project = await orNotFound('project', params.name, store.projects.find(params.name));
    const overview = store.overview(toProjectRef(project));
    const state = {
      counts: await overview.counts(today()),
      overdue: await overview.list({ overdueOn: today(), sort: 'due', limit: 8 }),
      logoVersion: await store.logo(toProjectRef(project)).version(),
    };
    sendPage(res, projectDetailView(project, state, session), session);
  });

  return projects;
}

type ProjectRequest = RouteRequest<Named, { params: Named }>;

export function projectForms(store: Store): SlashAgnosticRouter {
  const projects = slashAgnosticRouter();
  const project = projects.resource('/:name', { params: { name } });
  const find = (req: ProjectRequest) => store.projects.find(req.input.params.name);

  projects.post(
    { consumes: BODY_TYPES, body: NewProject },
    multipart,
    async (req) => seeOther(itemUrl(PROJECTS_URL, (await store.projects.add(req.input.body)).item.name)),
    onFormError((_req: unknown) => retryAdd('project', PROJECTS_URL)),
  );

  project.put(
    { consumes: BODY_TYPES, body: ProjectChange },
    multipart,
    rejectEmptyName,
    async (req) => {
      await rejectEmptyBody(req, () => find(req));
      const { item } = await store.projects.put(req.input.params.name, req.input.body, requestPrecondition(req));
      return seeOther(itemUrl(PROJECTS_URL, item.name));
    },
    onFormError(async (req: ProjectRequest, isStale) => {
      if (isStale) return retryAfterConflict('project', PROJECTS_URL, await find(req), req.body);
      return retryEdit('project', PROJECTS_URL, req.params.name, req.body);
    }),
  );

  project.patch({ consumes: BODY_TYPES, body: ProjectChange }, multipart, rejectEmptyName, async (req) => {
    const { item } = await store.projects.patch(req.input.params.name, req.input.body, requestPrecondition(req));
    return seeOther(itemUrl(PROJECTS_URL, item.name));
  });

  project.delete(
    async (req) => {
      await store.projects.remove(req.input.params.name, requestPrecondition(req));
      return seeOther(PROJECTS_URL);
    },
    onFormError(async (req: ProjectRequest, isStale) =>
      retryDelete('project', PROJECTS_URL, req.params.name, isStale ? await find(req) : undefined),
    ),
  );

  return projects;
}
