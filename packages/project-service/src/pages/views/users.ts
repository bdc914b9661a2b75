import type { Listing } from '../../http/pagination.ts';
import { STATUS_FILTER_LABELS, type StatusFilter, type User, type UserTask } from '../../model.ts';
import { itemUrl, type QueryParams, tasksUrl, USERS_URL, userTasksUrl, withQuery } from '../../urls.ts';
import { deleteCard, formCard, type Session } from './forms.ts';
import { type Html, html } from './html.ts';
import { addForm, deleteForm, editForm } from './item-forms.ts';
import { link, type View } from './layout.ts';
import { card, listWithForm, table, taskLink, userLink } from './parts.ts';
import { dueDate, statusBadge, statusButtons } from './progress.ts';

export function usersView({ items, next }: Listing<User>, query: QueryParams, session: Session): View {
  const rows = items.map(({ name, fullName, email }) => [userLink(name), fullName, email]);
  const list = table({ items: rows, next }, ['User', 'Full name', 'Email'], 'No users yet.');
  const content = listWithForm(list, addForm('user', USERS_URL), session);
  return { title: 'Users', section: USERS_URL, formats: query, content };
}

/** `here` is the URL of the page that shows the card. */
function taskCard(user: string, tasks: Listing<UserTask>, here: string, session: Session, status?: StatusFilter): Html {
  const filters: [string | undefined, string][] = [[undefined, 'All'], ...Object.entries(STATUS_FILTER_LABELS)];
  const tabs = filters.map(([each, label]) =>
    link([label, withQuery(userTasksUrl(user), { status: each })], each === status),
  );
  const rows = tasks.items.map((task, at) => [
    taskLink(task.project, task.name),
    link([task.project, withQuery(tasksUrl(task.project), { user })]),
    statusBadge(task.status),
    dueDate(task),
    statusButtons(task.project, task, `${here}#row-${at}`, session),
  ]);
  return card('Tasks', [
    html`<nav class="tabs" aria-label="Status">${tabs}</nav>`,
    table({ items: rows, next: tasks.next }, ['Task', 'Project', 'Status', 'Due', 'Move to'], 'No tasks.'),
  ]);
}

export function userDetailView(
  { item, version }: { item: User; version: number },
  tasks: Listing<UserTask>,
  session: Session,
): View {
  const here = itemUrl(USERS_URL, item.name);
  const details = [item.fullName, item.email]
    .filter(Boolean)
    .map((text, at) => html`${at > 0 && ' · '}<bdi>${text}</bdi>`);
  const edit = formCard(editForm('user', USERS_URL, item, version), session);
  const warning = 'Their assignments in all projects go too. This cannot be undone.';
  const remove = deleteCard(deleteForm('user', here, version), warning, session);
  const content = html`${details.length > 0 && html`<p class="lead">${details}</p>`}
    <p class="jump"><a href="#form">Edit user</a></p>
    <div class="columns">${taskCard(item.name, tasks, here, session)}<div>${edit}${remove}</div></div>`;
  return { title: item.name, section: USERS_URL, breadcrumbs: [['Users', USERS_URL]], formats: {}, content };
}

export function userTasksView(
  user: string,
  tasks: Listing<UserTask>,
  query: QueryParams & { status: StatusFilter | undefined },
  session: Session,
): View {
  return {
    title: `Tasks of ${user}`,
    section: USERS_URL,
    breadcrumbs: [
      ['Users', USERS_URL],
      [user, itemUrl(USERS_URL, user)],
    ],
    formats: query,
    content: taskCard(user, tasks, withQuery(userTasksUrl(user), query), session, query.status),
  };
}
