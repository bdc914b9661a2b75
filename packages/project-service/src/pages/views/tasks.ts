import type { Listing } from '../../http/pagination.ts';
import { type Counts, STATUS_FILTER_LABELS, type Task } from '../../model.ts';
import type { TaskFilters } from '../../schemas/queries.ts';
import type { AssignedTask, Assignee } from '../../store/overview.ts';
import { itemUrl, type QueryParams, tasksUrl, withQuery } from '../../urls.ts';
import { excerpt, linkUrls } from './descriptions.ts';
import { deleteCard, type Field, form, formCard, labelledField, type Session } from './forms.ts';
import { type Content, type Html, html } from './html.ts';
import { addForm, assignForm, deleteForm, editForm, unassignForm } from './item-forms.ts';
import { link, type View } from './layout.ts';
import {
  card,
  definitionList,
  listWithForm,
  projectTabView,
  sideBySide,
  table,
  taskLink,
  userLink,
  viewInProject,
} from './parts.ts';
import { countLinks, dueDate, statusBadge, statusButtons } from './progress.ts';

/** A row of the task list, with an excerpt instead of the description. */
export type TaskRow = Omit<AssignedTask, 'description'> & { excerpt: Content };

export const toTaskRow = ({ description, ...task }: AssignedTask): TaskRow => ({
  ...task,
  excerpt: excerpt(description),
});

export const assigneeLinks = (assignees: AssignedTask['assignees']): Content =>
  assignees.map(({ name }, index) => [index > 0 && ', ', userLink(name)]);

const isFiltered = ({ status, user, q, overdue }: TaskFilters) => Boolean(status || user || q || overdue);

function filterForm(url: string, filters: TaskFilters, users: string[]): Html {
  const names = [...new Set([...users, filters.user ?? []].flat())];
  const fields: Field[] = [
    { name: 'q', label: 'Search', type: 'search' },
    { name: 'status', label: 'Show', options: [['', 'Any status'], ...Object.entries(STATUS_FILTER_LABELS)] },
    {
      name: 'user',
      label: 'Assigned to',
      options: [['', 'Anyone'], ...names.map((name): [string, string] => [name, name])],
    },
    { name: 'sort', label: 'Order', options: Object.entries({ '': 'By name', due: 'By due date' }) },
  ];
  return html`<form class="filters" role="search" aria-label="Tasks" action="${url}">
    ${fields.map((field) => labelledField(field, { values: filters }, 'filter'))}
    <div class="apply">
      <label><input type="checkbox" name="overdue" value="true" ${filters.overdue && html`checked`}> Overdue only</label>
      ${isFiltered(filters) && link(['Clear', url])}
      <button>Filter</button>
    </div>
  </form>`;
}

export interface TaskList extends Listing<TaskRow> {
  query: TaskFilters & QueryParams;
  counts: Counts;
  /** The user names to suggest in the forms. */
  users: string[];
}

export function tasksView(project: string, { items, next, query, counts, users }: TaskList, session: Session): View {
  const url = tasksUrl(project);
  const here = withQuery(url, query);
  const rows = items.map((task, at) => [
    [taskLink(project, task.name), task.excerpt],
    statusBadge(task.status),
    dueDate(task),
    assigneeLinks(task.assignees),
    statusButtons(project, task, `${here}#row-${at}`, session),
  ]);
  const headings = ['Task', 'Status', 'Due', 'Assigned to', 'Move to'];
  const empty = counts.todo + counts.doing + counts.done === 0 ? 'No tasks yet.' : 'No task matches.';
  const list = [filterForm(url, query, users), table({ items: rows, next }, headings, empty)];
  const content = [countLinks(project, counts, 'chips'), listWithForm(list, addForm('task', url, users), session)];
  return projectTabView(project, 'Tasks', content, query);
}

export function taskDetailView(
  project: string,
  { item, version }: { item: Task; version: number },
  assignees: Assignee[],
  users: string[],
  session: Session,
): View {
  const collection = tasksUrl(project);
  const here = itemUrl(collection, item.name);
  const details = definitionList([
    ['Status', statusBadge(item.status)],
    ['Due', dueDate(item)],
    ['Description', item.description && linkUrls(item.description)],
  ]);

  const assigned = assignees.map(({ name, fullName, ...assignment }) => {
    const unassign = form(unassignForm(project, { ...assignment, task: item.name, user: name }, here), session);
    return html`<li><span>${userLink(name)} <small dir="auto">${fullName}</small></span>${unassign}</li>`;
  });
  const assign = assignForm(project, [], users);
  const assignHere = { ...assign, fields: assign.fields.slice(1), hidden: { task: item.name, _back: here } };
  const team = card('Assigned to', [
    assigned.length > 0 ? html`<ul class="rows">${assigned}</ul>` : html`<p class="soft">Nobody yet.</p>`,
    form(assignHere, session),
  ]);

  const edit = formCard(editForm('task', collection, item, version), session);
  const warning = 'Its assignments go with it. This cannot be undone.';
  const remove = deleteCard(deleteForm('task', here, version), warning, session);
  const content = sideBySide([card('About', details), team], [edit, remove]);
  return viewInProject(project, ['Tasks', collection], item.name, content);
}
