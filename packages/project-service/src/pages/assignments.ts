import { int, type RouteRequest, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { assignmentsAt } from '../addresses.ts';
import { pageById } from '../fields/queries.ts';
import { NewAssignment } from '../fields/schemas.ts';
import { BODIES, HTML } from '../formats.ts';
import { conditionOf } from '../http/condition.ts';
import { found, type InProject, ownerNamed } from '../http/loaders.ts';
import { multipart } from '../http/multipart.ts';
import { readPage, withoutDefaults } from '../http/paging.ts';
import type { Store } from '../store/store.ts';
import type { Owner } from '../store/write.ts';
import { backOr, seeOther, whenRefused } from './posted.ts';
import { assignmentsView, oneAssignmentView } from './views/assignments.ts';
import { assignForm } from './views/item-forms.ts';
import { sendPage } from './views/layout.ts';
import { OFFERED, type Visited } from './visitor.ts';

async function formWithNames(store: Store, project: Owner) {
  return assignForm(project.name, await store.tasksOf(project).names(OFFERED), await store.users.names(OFFERED));
}

export function assignmentPages(store: Store): SlashAgnosticRouter<'', InProject & Visited> {
  const assignments = slashAgnosticRouter<'', InProject & Visited>();

  assignments.get({ query: pageById, produces: HTML }, async (req, res) => {
    const { project, query, visitor } = req.input;
    const list = (page: typeof query) => store.assignmentsOf(project).list(page);
    const listing = await readPage(res, assignmentsAt(project.name), query, list, ({ id }) => ({ after: id }));
    // A link can fill in the form, with `?task=` or `?user=`.
    const add = { ...(await formWithNames(store, project)), values: req.query };
    sendPage(res, assignmentsView(project.name, listing, withoutDefaults(query), add, visitor), visitor);
  });

  assignments.resource('/:id', { params: { id: int() } }).get({ produces: HTML }, async (req, res) => {
    const { project, params, visitor } = req.input;
    const { item } = await found('assignment', params.id, store.assignmentsOf(project).find(params.id));
    sendPage(res, oneAssignmentView(project.name, item, visitor), visitor);
  });

  return assignments;
}

export function assignmentForms(store: Store): SlashAgnosticRouter<'/:project', InProject> {
  const assignments = slashAgnosticRouter<'/:project', InProject>();

  assignments.post(
    { consumes: BODIES, body: NewAssignment },
    multipart,
    async (req) => {
      const { project, body } = req.input;
      await store.assignmentsOf(project).add(body);
      return seeOther(backOr(req, assignmentsAt(project.name)));
    },
    whenRefused(async (req: RouteRequest<{ project: string }>) => {
      const form = await ownerNamed(store, req.params.project)
        .then((project) => formWithNames(store, project))
        .catch(() => assignForm(req.params.project));
      const back = backOr(req, form.action);
      return { form: { ...form, hidden: { _back: back } }, back };
    }),
  );

  assignments.resource('/:id', { params: { id: int() } }).delete(multipart, async (req) => {
    const { project, params } = req.input;
    await store.assignmentsOf(project).remove(params.id, conditionOf(req));
    return seeOther(backOr(req, assignmentsAt(project.name)));
  });

  return assignments;
}
