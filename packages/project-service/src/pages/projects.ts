import { itemAt, logoAt, PROJECTS, tasksAt } from '../addresses.ts';
import type { Project } from '../model.ts';
import { deleteCard, form, formCard, type Visitor } from './forms.ts';
import { html } from './html.ts';
import { addForm, deleteForm, editForm, logoForm } from './item-forms.ts';
import { link, type View } from './layout.ts';
import { excerpt, type Listing, listWithForm, projectView, sideBySide } from './parts.ts';

export function projectsView({ items, next }: Listing<Project>, visitor: Visitor): View {
  const rows = items.map(({ name, description }) => [
    [link([name, itemAt(PROJECTS, name)]), excerpt(description)],
    html`<a class="plain" href="${tasksAt(name)}" aria-label="Tasks of ${name}">Tasks</a>`,
  ]);
  const list = { headings: ['Project', ''], empty: 'No projects yet.', add: addForm('project', PROJECTS) };
  const content = listWithForm({ items: rows, next }, list, visitor);
  return { title: 'Projects', section: PROJECTS, hasFormats: true, content };
}

export function oneProjectView(
  { item, version }: { item: Project; version: number },
  logoVersion: number | undefined,
  visitor: Visitor,
): View {
  const { name, description } = item;
  const about = html`<section class="card"><h2>About</h2>
    ${description ? html`<p class="text" dir="auto">${description}</p>` : html`<p class="soft">No description.</p>`}
  </section>`;
  const hasLogo = logoVersion !== undefined;
  const logo = html`<section class="card"><h2>Logo</h2>
    ${hasLogo && html`<img class="logo" src="${logoAt(name)}?v=${logoVersion}" alt="Logo of ${name}">`}
    ${form(logoForm(name, logoVersion), visitor)}
    ${hasLogo && form(deleteForm('logo', logoAt(name), logoVersion), visitor)}
  </section>`;
  const edit = formCard(editForm('project', PROJECTS, item, version), visitor);
  const warning = 'Its tasks, assignments and logo go with it. This cannot be undone.';
  const remove = deleteCard(deleteForm('project', itemAt(PROJECTS, name), version), warning, visitor);
  return projectView(name, 'Overview', sideBySide([about, logo], [edit, remove]));
}
