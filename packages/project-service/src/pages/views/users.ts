import { itemAt, type Query, tasksAt, tasksOfUserAt, USERS, withQuery } from '../../addresses.ts';
import type { Listing } from '../../http/paging.ts';
import { STATUS_LABELS, STATUSES, type Status, type User, type UserTask } from '../../model.ts';
import { deleteCard, formCard, type Visitor } from './forms.ts';
import { type Html, html } from './html.ts';
import { addForm, deleteForm, editForm } from './item-forms.ts';
import { link, type View } from './layout.ts';
import { card, listWithForm, table, taskLink, userLink } from './parts.ts';
import { dueDate, statusBadge, statusButtons } from './progress.ts';

export function usersView({ items, next }: Listing<User>, query: Query, visitor: Visitor): View {
  const rows = items.map(({ name, fullName, email }) => [userLink(name), fullName, email]);
  const list = table({ items: rows, next }, ['User', 'Full name', 'Email'], 'No users yet.');
  const content = listWithForm(list, addForm('user', USERS), visitor);
  return { title: 'Users', section: USERS, formats: query, content };
}

/** `here` is the address of the page that shows them. */
function taskCard(user: string, tasks: Listing<UserTask>, here: string, visitor: Visitor, status?: Status): Html {
  const tabs = [undefined, ...STATUSES].map((each) =>
    link([each ? STATUS_LABELS[each] : 'All', withQuery(tasksOfUserAt(user), { status: each })], each === status),
  );
  const rows = tasks.items.map((task, at) => [
    taskLink(task.project, task.name),
    link([task.project, withQuery(tasksAt(task.project), { user })]),
    statusBadge(task.status),
    dueDate(task),
    statusButtons(task.project, task, `${here}#row-${at}`, visitor),
  ]);
  return card('Tasks', [
    html`<nav class="tabs" aria-label="Status">${tabs}</nav>`,
    table({ items: rows, next: tasks.next }, ['Task', 'Project', 'Status', 'Due', 'Move to'], 'No tasks.'),
  ]);
}

export function oneUserView(
  { item, version }: { item: User; version: number },
  tasks: Listing<UserTask>,
  visitor: Visitor,
): View {
  const here = itemAt(USERS, item.name);
  const details = [item.fullName, item.email]
    .filter(Boolean)
    .map((text, at) => html`${at > 0 && ' · '}<bdi>${text}</bdi>`);
  const edit = formCard(editForm('user', USERS, item, version), visitor);
  const warning = 'Their assignments in all projects go too. This cannot be undone.';
  const remove = deleteCard(deleteForm('user', here, version), warning, visitor);
  const content = html`${details.length > 0 && html`<p class="lead">${details}</p>`}
    <p class="jump"><a href="#form">Edit user</a></p>
    <div class="columns">${taskCard(item.name, tasks, here, visitor)}<div>${edit}${remove}</div></div>`;
  return { title: item.name, section: USERS, trail: [['Users', USERS]], formats: {}, content };
}

export function userTasksView(
  user: string,
  tasks: Listing<UserTask>,
  query: Query & { status: Status | undefined },
  visitor: Visitor,
): View {
  return {
    title: `Tasks of ${user}`,
    section: USERS,
    trail: [
      ['Users', USERS],
      [user, itemAt(USERS, user)],
    ],
    formats: query,
    content: taskCard(user, tasks, withQuery(tasksOfUserAt(user), query), visitor, query.status),
  };
}
