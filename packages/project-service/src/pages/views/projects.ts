import type { Listing } from '../../http/pagination.ts';
import type { Counts, Project } from '../../model.ts';
import type { AssignedTask } from '../../store/overview.ts';
import { itemUrl, logoUrl, PROJECTS_URL, type QueryParams, tasksUrl } from '../../urls.ts';
import { linkUrls } from './descriptions.ts';
import { deleteCard, form, formCard, type Session } from './forms.ts';
import { type Content, html } from './html.ts';
import { addForm, deleteForm, editForm, logoForm } from './item-forms.ts';
import { link, type View } from './layout.ts';
import { card, listWithForm, projectTabView, screenReaderText, sideBySide, table, taskLink } from './parts.ts';
import { countLinks, dueDate, overdueUrl, progressBar } from './progress.ts';
import { assigneeLinks } from './tasks.ts';

export function projectsView(
  { items, next }: Listing<{ name: string; excerpt: Content }>,
  counts: Map<string, Counts>,
  query: QueryParams,
  session: Session,
): View {
  const rows = items.map(({ name, excerpt }) => {
    const own = counts.get(name);
    return [
      [link([name, itemUrl(PROJECTS_URL, name)]), excerpt],
      own && html`<div class="progress">${countLinks(name, own, 'chips')}${progressBar(own)}</div>`,
      html`<a class="plain" href="${tasksUrl(name)}" aria-label="Tasks of ${name}">Tasks</a>`,
    ];
  });
  const list = table({ items: rows, next }, ['Project', 'Progress', screenReaderText('Tasks')], 'No projects yet.');
  const content = listWithForm(list, addForm('project', PROJECTS_URL), session);
  return { title: 'Projects', section: PROJECTS_URL, formats: query, content };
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
      html`<li><span>${taskLink(project, task.name)} <small>${assigneeLinks(task.assignees)}</small></span>${dueDate(task)}</li>`,
  );
  const more = counts.overdue > overdue.length && link([`All ${counts.overdue} overdue tasks`, overdueUrl(project)]);
  return card('Overdue', html`<ul class="rows">${rows}</ul>${more && html`<p>${more}</p>`}`);
}

export function projectDetailView(
  { item, version }: { item: Project; version: number },
  state: ProjectState,
  session: Session,
): View {
  const { name, description } = item;
  const { counts, logoVersion } = state;
  const hasLogo = logoVersion !== undefined;
  const about = card('About', [
    hasLogo && html`<img class="logo" src="${logoUrl(name)}?v=${logoVersion}" alt="Logo of ${name}">`,
    description
      ? html`<p class="text" dir="auto">${linkUrls(description)}</p>`
      : html`<p class="soft">No description.</p>`,
  ]);
  const logo = card('Logo', [
    form(logoForm(name, logoVersion), session),
    hasLogo && form(deleteForm('logo', logoUrl(name), logoVersion), session),
  ]);
  const edit = formCard(editForm('project', PROJECTS_URL, item, version), session);
  const warning = 'Its tasks, assignments and logo go with it. This cannot be undone.';
  const remove = deleteCard(deleteForm('project', itemUrl(PROJECTS_URL, name), version), warning, session);
  const cards = sideBySide([about, overdueCard(name, state)], [edit, logo, remove]);
  return projectTabView(name, 'Overview', [countLinks(name, counts, 'tiles'), cards]);
}
