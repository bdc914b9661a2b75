import { assignmentsAt, itemAt, PROJECTS, type Query, tasksAt, USERS } from '../../addresses.ts';
import type { Listing } from '../../http/paging.ts';
import { type Form, formCard, type Visitor } from './forms.ts';
import { type Content, type Html, html } from './html.ts';
import { type Link, link, type View } from './layout.ts';

/** For readers of the screen, where the layout says it to the others. */
export const unseen = (text: string): Html => html`<span class="unseen">${text}</span>`;

export const userLink = (user: string): Html => link([user, itemAt(USERS, user)]);
export const taskLink = (project: string, task: string): Html => link([task, itemAt(tasksAt(project), task)]);

/** Each row has an id, so that a form in it can lead back to its place. */
export function table({ items, next }: Listing<Content[]>, headings: Content[], empty: Content): Html {
  if (items.length === 0) return html`<p class="soft">${empty}</p>`;
  const rows = items.map((cells, at) => html`<tr id="row-${at}">${cells.map((cell) => html`<td>${cell}</td>`)}</tr>\n`);
  return html`<table>
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows}</tbody>
  </table>
  ${next && html`<p class="next"><a rel="next" href="${next}">Next page</a></p>`}`;
}

/** A list with the form that adds to it beside it, or on a phone below it. */
export function listWithForm(list: Content, add: Form, visitor: Visitor): Html {
  return html`<p class="jump"><a href="#form">${add.title}</a></p>
  <div class="columns"><section class="card">${list}</section>${formCard(add, visitor)}</div>`;
}

export function sideBySide(left: Content, right: Content): Html {
  return html`<div class="columns even"><div>${left}</div><div>${right}</div></div>`;
}

export function card(heading: string, content: Content): Html {
  return html`<section class="card"><h2>${heading}</h2>${content}</section>`;
}

export function facts(pairs: [label: string, value: Content][]): Html {
  const none = html`<span class="soft">None</span>`;
  return html`<dl>${pairs.map(([label, value]) => html`<dt>${label}</dt><dd dir="auto">${value || none}</dd>`)}</dl>`;
}

/**
 * The start of a description, for a list, up to the end of a word where one is near. It is copied, because a slice
 * would keep the whole text in memory.
 */
export function excerpt(text: string): Content {
  const [start] = /^(.{90,120}(?!\S)|.{0,120})/u.exec(text.trimStart()) ?? [''];
  return start && html`<small dir="auto">${[...start].join('')}${start.length < text.trim().length && ' …'}</small>`;
}

type Tab = 'Overview' | 'Tasks' | 'Assignments';

/** A page under a project's name and tabs. */
export function projectView(project: string, tab: Tab, content: Content, formats: Query = {}): View {
  const address = itemAt(PROJECTS, project);
  const tabs: Link[] = [
    ['Overview', address],
    ['Tasks', tasksAt(project)],
    ['Assignments', assignmentsAt(project)],
    ['PDF', `${address}?format=pdf`],
  ];
  return {
    title: tab === 'Overview' ? project : `${tab} of ${project}`,
    heading: project,
    section: PROJECTS,
    trail: [['Projects', PROJECTS]],
    formats,
    content: html`<nav class="tabs" aria-label="Project">${tabs.map((each) => link(each, each[0] === tab))}</nav>
    ${content}`,
  };
}

/** A page about one of a project's tasks or assignments. */
export function viewInProject(project: string, collection: Link, title: string, content: Content): View {
  const trail: Link[] = [['Projects', PROJECTS], [project, itemAt(PROJECTS, project)], collection];
  return { title, section: PROJECTS, trail, formats: {}, content };
}
