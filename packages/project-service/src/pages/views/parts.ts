import type { Listing } from '../../http/pagination.ts';
import { assignmentsUrl, itemUrl, PROJECTS_URL, type QueryParams, tasksUrl, USERS_URL } from '../../urls.ts';
import { type Form, formCard, type Session } from './forms.ts';
import { type Content, type Html, html } from './html.ts';
import { type Link, link, type View } from './layout.ts';

/** Text that only a screen reader presents. */
export const screenReaderText = (text: string): Html => html`<span class="unseen">${text}</span>`;

export const userLink = (user: string): Html => link([user, itemUrl(USERS_URL, user)]);
export const taskLink = (project: string, task: string): Html => link([task, itemUrl(tasksUrl(project), task)]);

/** Each row has an id, so that a form in it can redirect back to that row. */
export function table({ items, next }: Listing<Content[]>, headings: Content[], empty: Content): Html {
  if (items.length === 0) return html`<p class="soft">${empty}</p>`;
  const rows = items.map((cells, at) => html`<tr id="row-${at}">${cells.map((cell) => html`<td>${cell}</td>`)}</tr>\n`);
  return html`<table>
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows}</tbody>
  </table>
  ${next && html`<p class="next"><a rel="next" href="${next}">Next page</a></p>`}`;
}

/** A list and the form that adds to it: side by side, or stacked on a phone. */
export function listWithForm(list: Content, add: Form, session: Session): Html {
  return html`<p class="jump"><a href="#form">${add.title}</a></p>
  <div class="columns"><section class="card">${list}</section>${formCard(add, session)}</div>`;
}

export function sideBySide(left: Content, right: Content): Html {
  return html`<div class="columns even"><div>${left}</div><div>${right}</div></div>`;
}

export function card(heading: string, content: Content): Html {
  return html`<section class="card"><h2>${heading}</h2>${content}</section>`;
}

export function definitionList(pairs: [label: string, value: Content][]): Html {
  const none = html`<span class="soft">None</span>`;
  return html`<dl>${pairs.map(([label, value]) => html`<dt>${label}</dt><dd dir="auto">${value || none}</dd>`)}</dl>`;
}

type Tab = 'Overview' | 'Tasks' | 'Assignments';

/** A page with the project's name and tabs at the top. */
export function projectTabView(project: string, tab: Tab, content: Content, formats: QueryParams = {}): View {
  const url = itemUrl(PROJECTS_URL, project);
  const tabs: Link[] = [
    ['Overview', url],
    ['Tasks', tasksUrl(project)],
    ['Assignments', assignmentsUrl(project)],
    ['PDF', `${url}?format=pdf`],
  ];
  return {
    title: tab === 'Overview' ? project : `${tab} of ${project}`,
    heading: project,
    section: PROJECTS_URL,
    breadcrumbs: [['Projects', PROJECTS_URL]],
    formats,
    content: html`<nav class="tabs" aria-label="Project">${tabs.map((each) => link(each, each[0] === tab))}</nav>
    ${content}`,
  };
}

/** A page about one of a project's tasks or assignments. */
export function viewInProject(project: string, collection: Link, title: string, content: Content): View {
  const breadcrumbs: Link[] = [['Projects', PROJECTS_URL], [project, itemUrl(PROJECTS_URL, project)], collection];
  return { title, section: PROJECTS_URL, breadcrumbs, formats: {}, content };
}
