import { assignmentsAt, itemAt, tasksAt, USERS } from '../addresses.ts';
import type { Task } from '../model.ts';
import type { AssignedTask } from '../store/overview.ts';
import { deleteCard, formCard, type Visitor } from './forms.ts';
import { type Content, html } from './html.ts';
import { addForm, deleteForm, editForm } from './item-forms.ts';
import { link, type View } from './layout.ts';
import {
  excerpt,
  facts,
  type Listing,
  listWithForm,
  projectView,
  sideBySide,
  statusBadge,
  viewInProject,
} from './parts.ts';

const day = (due: string | null): Content => due && html`<time>${due}</time>`;

const people = (assignees: AssignedTask['assignees']): Content =>
  assignees.map(({ name }, index) => [index > 0 && ', ', link([name, itemAt(USERS, name)])]);

export function tasksView(project: string, { items, next }: Listing<AssignedTask>, visitor: Visitor): View {
  const collection = tasksAt(project);
  const rows = items.map(({ name, description, status, due, assignees }) => [
    [link([name, itemAt(collection, name)]), excerpt(description)],
    statusBadge(status),
    day(due),
    people(assignees),
  ]);
  const headings = ['Task', 'Status', 'Due', 'Assigned to'];
  const list = { headings, empty: 'No tasks yet.', add: addForm('task', collection) };
  return projectView(project, 'Tasks', listWithForm({ items: rows, next }, list, visitor));
}

export function oneTaskView(
  project: string,
  { item, version }: { item: Task; version: number },
  assignees: AssignedTask['assignees'],
  visitor: Visitor,
): View {
  const collection = tasksAt(project);
  const details = facts([
    ['Status', statusBadge(item.status)],
    ['Due', day(item.due)],
    ['Description', item.description],
    ['Assigned to', assignees.length > 0 && people(assignees)],
  ]);
  const assign = link(['Assign someone', `${assignmentsAt(project)}?task=${encodeURIComponent(item.name)}#form`]);
  const edit = formCard(editForm('task', collection, item, version), visitor);
  const warning = 'Its assignments go with it. This cannot be undone.';
  const remove = deleteCard(deleteForm('task', itemAt(collection, item.name), version), warning, visitor);
  const content = sideBySide(html`<section class="card">${details}<p>${assign}</p></section>`, [edit, remove]);
  return viewInProject(project, ['Tasks', collection], item.name, content);
}
