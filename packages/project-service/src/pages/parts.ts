import { assignmentsAt, itemAt, PROJECTS, tasksAt } from '../addresses.ts';
import { STATUS_LABELS, type Status } from '../model.ts';
import { type Form, formCard, type Visitor } from './forms.ts';
import { type Content, type Html, html } from './html.ts';
import { type Link, link, type View } from './layout.ts';

/** A page of a collection. */
export interface Listing<Item> {
  items: Item[];
  /** The address of the next page, if there is one. */
  next?: string | undefined;
}

/** A list with the form that adds to it beside it, or on a phone below it. */
export function listWithForm(
  listing: Listing<Content[]>,
  { headings, empty, add }: { headings: string[]; empty: string; add: Form },
  visitor: Visitor,
): Html {
  const rows = listing.items.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>\n`);
  const table = html`<table>
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows}</tbody>
  </table>`;
  return html`${rows.length > 5 && html`<p class="jump"><a href="#form">${add.title}</a></p>`}
  <div class="columns">
    <section class="card">
      ${rows.length > 0 ? table : html`<p class="soft">${empty}</p>`}
      ${listing.next && html`<p class="next"><a rel="next" href="${listing.next}">Next page</a></p>`}
    </section>
    ${formCard(add, visitor)}
  </div>`;
}

export function sideBySide(left: Content, right: Content): Html {
  return html`<div class="columns even"><div>${left}</div><div>${right}</div></div>`;
}

export function facts(pairs: [label: string, value: Content][]): Html {
  const none = html`<span class="soft">None</span>`;
  return html`<dl>${pairs.map(([label, value]) => html`<dt>${label}</dt><dd dir="auto">${value || none}</dd>`)}</dl>`;
}

/** The start of a description, for a list. */
export function excerpt(text: string): Content {
  const [start] = /^.{0,120}/u.exec(text.trimStart()) ?? [''];
  return start && html`<small dir="auto">${start}${start.length < text.trim().length && ' …'}</small>`;
}

export function statusBadge(status: Status): Html {
  return html`<span class="status ${status}">${STATUS_LABELS[status]}</span>`;
}

/** A page under a project's name and tabs. */
export function projectView(project: string, tab: 'Overview' | 'Tasks' | 'Assignments', content: Content): View {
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
    hasFormats: true,
    content: html`<nav class="tabs" aria-label="Project">${tabs.map((each) => link(each, each[0] === tab))}</nav>
    ${content}`,
  };
}

/** A page about one of a project's tasks or assignments. */
export function viewInProject(project: string, collection: Link, title: string, content: Content): View {
  const trail: Link[] = [['Projects', PROJECTS], [project, itemAt(PROJECTS, project)], collection];
  return { title, section: PROJECTS, trail, hasFormats: true, content };
}
