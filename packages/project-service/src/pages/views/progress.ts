// How a task's status and date, and a project's counts, are shown.
import { itemAt, tasksAt, withQuery } from '../../addresses.ts';
import { today } from '../../fields/dates.ts';
import { type Counts, STATUS_LABELS, STATUSES, type Status, type Task } from '../../model.ts';
import { hiddenFields, type Visitor } from './forms.ts';
import { type Content, type Html, html } from './html.ts';

type Progress = Pick<Task, 'name' | 'status' | 'due'>;

export function statusBadge(status: Status): Html {
  return html`<span class="status ${status}">${STATUS_LABELS[status]}</span>`;
}

export function dueDate({ status, due }: Progress): Content {
  if (due === null) return null;
  if (status === 'done' || due >= today()) return html`<time>${due}</time>`;
  return html`<span class="late"><time>${due}</time> <small>Overdue</small></span>`;
}

/** A button for each other status. It sends that field alone, so it cannot undo anyone's change to the rest. */
export function statusButtons(project: string, { name, status }: Progress, back: string, visitor: Visitor): Html {
  const buttons = STATUSES.filter((other) => other !== status).map((other) => {
    const label = STATUS_LABELS[other];
    return html`<button name="status" value="${other}" aria-label="Move ${name} to ${label}">${label}</button>`;
  });
  const hidden = hiddenFields({ method: 'PATCH', hidden: { _back: back } }, visitor);
  return html`<form class="move" method="post" action="${itemAt(tasksAt(project), name)}">${hidden}${buttons}</form>`;
}

export const overdueAt = (project: string): string => withQuery(tasksAt(project), { overdue: true, sort: 'due' });

/** Each count leads to the tasks that it counts. */
export function countLinks(project: string, counts: Counts, look: 'tiles' | 'chips'): Html {
  const entry = (kind: string, count: number, label: string, address: string) =>
    html`<li><a class="${kind}" href="${address}"><b>${count}</b> ${label}</a></li>`;
  const byStatus = STATUSES.map((status) =>
    entry(status, counts[status], STATUS_LABELS[status].toLowerCase(), withQuery(tasksAt(project), { status })),
  );
  const overdue = entry(counts.overdue > 0 ? 'overdue' : 'todo', counts.overdue, 'overdue', overdueAt(project));
  return html`<ul class="${look}">${byStatus}${(look === 'tiles' || counts.overdue > 0) && overdue}</ul>`;
}

/** The counts beside it say the same in words. */
export function progressBar({ todo, doing, done }: Counts): Html {
  return html`<svg class="bar" viewBox="0 0 ${todo + doing + done || 1} 1" preserveAspectRatio="none" aria-hidden="true">
    <rect class="doing" width="${done + doing}" height="1"/><rect class="done" width="${done}" height="1"/></svg>`;
}
