import { reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import type { RequestHandler } from 'express';
import { BASE, DOCS, LOGIN, PROJECTS, USERS } from '../addresses.ts';
import { isFromForm } from '../formats.ts';
import { ownerNamed } from '../http/loaders.ts';
import type { Store } from '../store/store.ts';
import { assignmentForms, assignmentPages } from './assignments.ts';
import { docsPages } from './docs.ts';
import { loginPages } from './login.ts';
import { logoForms } from './logo.ts';
import { projectForms, projectPages } from './projects.ts';
import { taskForms, taskPages } from './tasks.ts';
import { userForms, userPages } from './users.ts';
import { visitorOf } from './visitor.ts';

/** The resources, as pages. */
export function pageRouter(store: Store, licence: string | undefined): SlashAgnosticRouter {
  const router = slashAgnosticRouter();
  const pages = router.load('visitor', (req) => visitorOf(req, licence));
  pages.use('/projects', projectPages(store));
  pages
    .resource('/projects/:project')
    .load('project', (req) => ownerNamed(store, req.params.project))
    .use('/tasks', taskPages(store))
    .use('/assignments', assignmentPages(store));
  pages.use('/users', userPages(store));
  return router;
}

/** Takes the forms of those pages. They post to the resources' own addresses, and are answered with 303. */
export function postedForms(store: Store): RequestHandler {
  const forms = slashAgnosticRouter({ fallthrough: true });
  forms.use(PROJECTS, projectForms(store));
  forms
    .resource(`${BASE}/projects/:project`)
    .load('project', (req) => ownerNamed(store, req.params.project))
    .use('/tasks', taskForms(store))
    .use('/assignments', assignmentForms(store))
    .use('/logo', logoForms(store));
  forms.use(USERS, userForms(store));

  return function postedForms(req, res, next) {
    if (isFromForm(req)) forms(req, res, next);
    else next();
  };
}

/** The pages that show no resource. */
export function siteRouter(licence: string | undefined): SlashAgnosticRouter {
  const site = slashAgnosticRouter();
  for (const path of ['/', BASE]) site.get(path, () => reply(302, undefined, { Location: PROJECTS }));
  return site.use(LOGIN, loginPages(licence)).use(DOCS, docsPages());
}
