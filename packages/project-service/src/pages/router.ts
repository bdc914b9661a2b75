import { reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import type { RequestHandler } from 'express';
import { loadProject } from '../http/loaders.ts';
import { isFromForm } from '../media-types.ts';
import { NewProject, NewUser, ProjectChange, UserChange } from '../schemas/bodies.ts';
import type { Store } from '../store/store.ts';
import { BASE, DOCS_URL, LOGIN_URL, PROJECTS_URL, USERS_URL } from '../urls.ts';
import { assignmentForms, assignmentPages } from './assignments.ts';
import { collectionForms } from './collection-forms.ts';
import { docsPages } from './docs.ts';
import { readSession } from './forms.ts';
import { loginPages } from './login.ts';
import { logoForms } from './logo.ts';
import { projectPages } from './projects.ts';
import { taskForms, taskPages } from './tasks.ts';
import { userPages } from './users.ts';

/** The HTML pages of the resources. */
export function pageRouter(store: Store, licence: string | undefined): SlashAgnosticRouter {
  const router = slashAgnosticRouter();
  const pages = router.load('session', (req) => readSession(req, licence));
  pages.use('/projects', projectPages(store));
  pages
    .resource('/projects/:project')
    .load('project', (req) => loadProject(store, req.params.project))
    .use('/tasks', taskPages(store))
    .use('/assignments', assignmentPages(store));
  pages.use('/users', userPages(store));
  return router;
}

/** Handles the pages' forms. A form posts to the resource's own URL, and gets a 303 redirect. */
export function formRoutes(store: Store): RequestHandler {
  const forms = slashAgnosticRouter({ fallthrough: true });
  forms.use(
    PROJECTS_URL,
    collectionForms('project', PROJECTS_URL, store.projects, { create: NewProject, change: ProjectChange }),
  );
  forms
    .resource(`${BASE}/projects/:project`)
    .load('project', (req) => loadProject(store, req.params.project))
    .use('/tasks', taskForms(store))
    .use('/assignments', assignmentForms(store))
    .use('/logo', logoForms(store));
  forms.use(USERS_URL, collectionForms('user', USERS_URL, store.users, { create: NewUser, change: UserChange }));

  return function formRoutes(req, res, next) {
    if (isFromForm(req)) forms(req, res, next);
    else next();
  };
}

/** The home, login and API reference pages. */
export function siteRouter(licence: string | undefined): SlashAgnosticRouter {
  const site = slashAgnosticRouter();
  for (const path of ['/', BASE]) site.get(path, () => reply(302, undefined, { Location: PROJECTS_URL }));
  return site.use(LOGIN_URL, loginPages(licence)).use(DOCS_URL, docsPages());
}
