import { assignmentsAt, itemAt, tasksAt, USERS } from '../addresses.ts';
import type { Assignment } from '../model.ts';
import { type Form, form, type Visitor } from './forms.ts';
import { html } from './html.ts';
import { deleteForm } from './item-forms.ts';
import { link, type View } from './layout.ts';
import { facts, type Listing, listWithForm, projectView, viewInProject } from './parts.ts';

/** An id is never given again, and always means the same task and user, so the form needs no tag. */
function removal(project: string, { id, task, user }: Assignment): Form {
  const title = `Unassign ${user} from ${task}`;
  return { ...deleteForm('assignment', itemAt(assignmentsAt(project), id)), title, submit: 'Unassign' };
}

const taskLink = (project: string, task: string) => link([task, itemAt(tasksAt(project), task)]);
const userLink = (user: string) => link([user, itemAt(USERS, user)]);

export function assignmentsView(project: string, listing: Listing<Assignment>, add: Form, visitor: Visitor): View {
  const rows = listing.items.map((item) => [
    taskLink(project, item.task),
    userLink(item.user),
    form(removal(project, item), visitor),
  ]);
  const list = { headings: ['Task', 'User', ''], empty: 'No assignments yet.', add };
  return projectView(project, 'Assignments', listWithForm({ ...listing, items: rows }, list, visitor));
}

export function oneAssignmentView(project: string, item: Assignment, visitor: Visitor): View {
  const details = facts([
    ['Task', taskLink(project, item.task)],
    ['User', userLink(item.user)],
  ]);
  const content = html`<section class="card narrow">${details}${form(removal(project, item), visitor)}</section>`;
  return viewInProject(project, ['Assignments', assignmentsAt(project)], `Assignment ${item.id}`, content);
}
