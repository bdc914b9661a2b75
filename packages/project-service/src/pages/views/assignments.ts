import { assignmentsAt, type Query, withQuery } from '../../addresses.ts';
import type { Listing } from '../../http/paging.ts';
import type { Assignment } from '../../model.ts';
import { type Form, form, type Visitor } from './forms.ts';
import { html } from './html.ts';
import { unassignForm } from './item-forms.ts';
import type { View } from './layout.ts';
import { facts, listWithForm, projectView, table, taskLink, unseen, userLink, viewInProject } from './parts.ts';

export function assignmentsView(
  project: string,
  { items, next }: Listing<Assignment>,
  query: Query,
  add: Form,
  visitor: Visitor,
): View {
  const here = withQuery(assignmentsAt(project), query);
  const rows = items.map((item, at) => [
    taskLink(project, item.task),
    userLink(item.user),
    form(unassignForm(project, item, `${here}#row-${at}`), visitor),
  ]);
  const list = table({ items: rows, next }, ['Task', 'User', unseen('Unassign')], 'No assignments yet.');
  return projectView(project, 'Assignments', listWithForm(list, add, visitor), query);
}

export function oneAssignmentView(project: string, item: Assignment, visitor: Visitor): View {
  const details = facts([
    ['Task', taskLink(project, item.task)],
    ['User', userLink(item.user)],
  ]);
  const content = html`<section class="card narrow">${details}${form(unassignForm(project, item), visitor)}</section>`;
  return viewInProject(project, ['Assignments', assignmentsAt(project)], `Assignment ${item.id}`, content);
}
