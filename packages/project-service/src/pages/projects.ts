import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { mapPage } from '../http/large-pages.ts';
import { orNotFound, toProjectRef } from '../http/loaders.ts';
import { setNextLink, withoutDefaults } from '../http/pagination.ts';
import { HTML } from '../media-types.ts';
import { today } from '../schemas/dates.ts';
import { name } from '../schemas/fields.ts';
import { byNameQuery } from '../schemas/queries.ts';
import type { Store } from '../store/store.ts';
import { PROJECTS_URL } from '../urls.ts';
import type { WithSession } from './forms.ts';
import { excerpt } from './views/descriptions.ts';
import { sendPage } from './views/layout.ts';
import { projectDetailView, projectsView } from './views/projects.ts';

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
