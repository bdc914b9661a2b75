import type { Listing } from '../../http/pagination.ts';
import type { VersionedAssignment } from '../../store/assignments.ts';
import { assignmentsUrl, type QueryParams, withQuery } from '../../urls.ts';
import { type Form, form, type Session } from './forms.ts';
import { html } from './html.ts';
import { unassignForm } from './item-forms.ts';
import type { View } from './layout.ts';
import {
  definitionList,
  listWithForm,
  projectTabView,
  screenReaderText,
  table,
  taskLink,
  userLink,
  viewInProject,
} from './parts.ts';

export function assignmentsView(
  project: string,
  { items, next }: Listing<VersionedAssignment>,
  query: QueryParams,
  add: Form,
  session: Session,
): View {
  const here = withQuery(assignmentsUrl(project), query);
  const rows = items.map((item, at) => [
    taskLink(project, item.task),
    userLink(item.user),
    form(unassignForm(project, item, `${here}#row-${at}`), session),
  ]);
  const list = table({ items: rows, next }, ['Task', 'User', screenReaderText('Unassign')], 'No assignments yet.');
  return projectTabView(project, 'Assignments', listWithForm(list, add, session), query);
}

export function assignmentDetailView(project: string, item: VersionedAssignment, session: Session): View {
  const details = definitionList([
    ['Task', taskLink(project, item.task)],
    ['User', userLink(item.user)],
  ]);
  const content = html`<section class="card narrow">${details}${form(unassignForm(project, item), session)}</section>`;
  return viewInProject(project, ['Assignments', assignmentsUrl(project)], `Assignment ${item.id}`, content);
}
