// Renders a task's status and due date, and a project's counts.

import { type Counts, isOverdue, STATUS_LABELS, STATUSES, type Status, type Task } from '../../model.ts';
import { today } from '../../schemas/dates.ts';
import { itemUrl, tasksUrl, withQuery } from '../../urls.ts';
import { hiddenFields, type Session } from './forms.ts';
import { type Content, type Html, html } from './html.ts';

type Progress = Pick<Task, 'name' | 'status' | 'due'>;

export function statusBadge(status: Status): Html {
  return html`<span class="status ${status}">${STATUS_LABELS[status]}</span>`;
}

export function dueDate({ status, due }: Progress): Content {
  if (due === null) return null;
  if (!isOverdue({ status, due }, today())) return html`<time>${due}</time>`;
  return html`<span class="late"><time>${due}</time> <small>Overdue</small></span>`;
}

/** A button for each other status. It patches only `status`, so it cannot undo someone's change to another field. */
export function statusButtons(project: string, { name, status }: Progress, back: string, session: Session): Html {
  const buttons = STATUSES.filter((other) => other !== status).map((other) => {
    const label = STATUS_LABELS[other];
    return html`<button name="status" value="${other}" aria-label="Move ${name} to ${label}">${label}</button>`;
  });
  const hidden = hiddenFields({ method: 'PATCH', hidden: { _back: back } }, session);
  return html`<form class="move" method="post" action="${itemUrl(tasksUrl(project), name)}">${hidden}${buttons}</form>`;
}

export const overdueUrl = (project: string): string => withQuery(tasksUrl(project), { overdue: true, sort: 'due' });

/** Each count links to the tasks that it counts. */
export function countLinks(project: string, counts: Counts, look: 'tiles' | 'chips'): Html {
  const entry = (kind: string, count: number, label: string, url: string) =>
    html`<li><a class="${kind}" href="${url}"><b>${count}</b> ${label}</a></li>`;
  const byStatus = STATUSES.map((status) =>
    entry(status, counts[status], STATUS_LABELS[status].toLowerCase(), withQuery(tasksUrl(project), { status })),
  );
  const overdue = entry(counts.overdue > 0 ? 'overdue' : 'todo', counts.overdue, 'overdue', overdueUrl(project));
  return html`<ul class="${look}">${byStatus}${(look === 'tiles' || counts.overdue > 0) && overdue}</ul>`;
}

/** Hidden from screen readers, because the counts beside it say the same. */
export function progressBar({ todo, doing, done }: Counts): Html {
  return html`<svg class="bar" viewBox="0 0 ${todo + doing + done || 1} 1" preserveAspectRatio="none" aria-hidden="true">
    <rect class="doing" width="${done + doing}" height="1"/><rect class="done" width="${done}" height="1"/></svg>`;
}
