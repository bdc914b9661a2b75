import { int, type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { multipart } from '../http/body-limits.ts';
import { type InProject, loadProject, orNotFound } from '../http/loaders.ts';
import { readPage, withoutDefaults } from '../http/pagination.ts';
import { requestPrecondition } from '../http/preconditions.ts';
import { BODY_TYPES, HTML } from '../media-types.ts';
import { NewAssignment } from '../schemas/bodies.ts';
import { byIdQuery } from '../schemas/queries.ts';
import type { Store } from '../store/store.ts';
import type { ProjectRef } from '../store/write.ts';
import { assignmentsUrl } from '../urls.ts';
import { onFormError, returnUrl, SUGGESTED_NAMES, seeOther, type WithSession } from './forms.ts';
import { assignmentDetailView, assignmentsView } from './views/assignments.ts';
import { assignForm } from './views/item-forms.ts';
import { sendPage } from './views/layout.ts';
import { retryUnassign } from './views/retries.ts';

async function formWithNames(store: Store, project: ProjectRef) {
  return assignForm(
    project.name,
    await store.tasks(project).names(SUGGESTED_NAMES),
    await store.users.names(SUGGESTED_NAMES),
  );
}

export function assignmentPages(store: Store): SlashAgnosticRouter<'', InProject & WithSession> {
  const assignments = slashAgnosticRouter<'', InProject & WithSession>();

  assignments.get({ query: byIdQuery, produces: HTML }, async (req, res) => {
    const { project, query, session } = req.input;
    const list = (page: typeof query) => store.assignments(project).list(page);
    const listing = await readPage(res, assignmentsUrl(project.name), query, list, ({ id }) => ({ after: id }));
    // A link can fill in the form, with `?task=` or `?user=`.
    const add = { ...(await formWithNames(store, project)), values: req.query };
    sendPage(res, assignmentsView(project.name, listing, withoutDefaults(query), add, session), session);
  });

  assignments.resource('/:id', { params: { id: int() } }).get({ produces: HTML }, async (req, res) => {
    const { project, params, session } = req.input;
    const { item, version } = await orNotFound('assignment', params.id, store.assignments(project).find(params.id));
    sendPage(res, assignmentDetailView(project.name, { ...item, version }, session), session);
  });

  return assignments;
}

export function assignmentForms(store: Store): SlashAgnosticRouter<'/:project', InProject> {
  const assignments = slashAgnosticRouter<'/:project', InProject>();

  assignments.post(
    { consumes: BODY_TYPES, body: NewAssignment },
    multipart,
    async (req) => {
      const { project, body } = req.input;
      await store.assignments(project).add(body);
      return seeOther(returnUrl(req, assignmentsUrl(project.name)));
    },
    onFormError(async (req: RouteRequest<{ project: string }>) => {
      const form = await loadProject(store, req.params.project)
        .then((project) => formWithNames(store, project))
        .catch(() => assignForm(req.params.project));
      const back = returnUrl(req, form.action);
      return { form: { ...form, hidden: { _back: back } }, back };
    }),
  );

  assignments.resource('/:id', { params: { id: int() } }).delete(
    multipart,
    async (req) => {
      const { project, params } = req.input;
      await store.assignments(project).remove(params.id, requestPrecondition(req));
      return seeOther(returnUrl(req, assignmentsUrl(project.name)));
    },
    onFormError(async (req: RouteRequest<object, InProject & { params: { id: number } }>, isStale) => {
      if (!isStale) return undefined;
      const { project, params } = req.input;
      const stored = await store.assignments(project).find(params.id);
      return stored && retryUnassign(project.name, stored, returnUrl(req, assignmentsUrl(project.name)));
    }),
  );

  return assignments;
}
