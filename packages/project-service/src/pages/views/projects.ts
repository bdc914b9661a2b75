import { itemAt, logoAt, PROJECTS, type Query, tasksAt } from '../../addresses.ts';
import type { Listing } from '../../http/paging.ts';
import type { Counts, Project } from '../../model.ts';
import type { AssignedTask } from '../../store/overview.ts';
import { deleteCard, form, formCard, type Visitor } from './forms.ts';
import { type Content, html } from './html.ts';
import { addForm, deleteForm, editForm, logoForm } from './item-forms.ts';
import { link, type View } from './layout.ts';
import { card, listWithForm, projectView, sideBySide, table, taskLink, unseen } from './parts.ts';
import { countLinks, dueDate, overdueAt, progressBar } from './progress.ts';
import { people } from './tasks.ts';

export function projectsView(
  { items, next }: Listing<{ name: string; excerpt: Content }>,
  counts: Map<string, Counts>,
  query: Query,
  visitor: Visitor,
): View {
  const rows = items.map(({ name, excerpt }) => {
    const own = counts.get(name);
    return [
      [link([name, itemAt(PROJECTS, name)]), excerpt],
      own && html`<div class="progress">${countLinks(name, own, 'chips')}${progressBar(own)}</div>`,
      html`<a class="plain" href="${tasksAt(name)}" aria-label="Tasks of ${name}">Tasks</a>`,
    ];
  });
  const list = table({ items: rows, next }, ['Project', 'Progress', unseen('Tasks')], 'No projects yet.');
  const content = listWithForm(list, addForm('project', PROJECTS), visitor);
  return { title: 'Projects', section: PROJECTS, formats: query, content };
}

export interface ProjectState {
  counts: Counts;
  /** The tasks that have been overdue the longest. */
  overdue: AssignedTask[];
  logoVersion: number | undefined;
}

function overdueCard(project: string, { counts, overdue }: ProjectState): Content {
  if (overdue.length === 0) return null;
  const rows = overdue.map(
    (task) =>
      html`<li><span>${taskLink(project, task.name)} <small>${people(task.assignees)}</small></span>${dueDate(task)}</li>`,
  );
  const more = counts.overdue > overdue.length && link([`All ${counts.overdue} overdue tasks`, overdueAt(project)]);
  return card('Overdue', html`<ul class="rows">${rows}</ul>${more && html`<p>${more}</p>`}`);
}

export function oneProjectView(
  { item, version }: { item: Project; version: number },
  state: ProjectState,
  visitor: Visitor,
): View {
  const { name, description } = item;
  const { counts, logoVersion } = state;
  const hasLogo = logoVersion !== undefined;
  const about = card('About', [
    hasLogo && html`<img class="logo" src="${logoAt(name)}?v=${logoVersion}" alt="Logo of ${name}">`,
    description ? html`<p class="text" dir="auto">${description}</p>` : html`<p class="soft">No description.</p>`,
  ]);
  const logo = card('Logo', [
    form(logoForm(name, logoVersion), visitor),
    hasLogo && form(deleteForm('logo', logoAt(name), logoVersion), visitor),
  ]);
  const edit = formCard(editForm('project', PROJECTS, item, version), visitor);
  const warning = 'Its tasks, assignments and logo go with it. This cannot be undone.';
  const remove = deleteCard(deleteForm('project', itemAt(PROJECTS, name), version), warning, visitor);
  const cards = sideBySide([about, overdueCard(name, state)], [edit, logo, remove]);
  return projectView(name, 'Overview', [countLinks(name, counts, 'tiles'), cards]);
}
