import { setImmediate as letOthersRun } from 'node:timers/promises';
import { type Project, STATUS_LABELS, STATUSES, type Status } from '../model.ts';
import type { AssignedTask, Overview } from '../store/overview.ts';
import { isolated } from './direction.ts';
import type { Fonts } from './fonts.ts';
import { type Column, Sheet, type Style } from './sheet.ts';

const INK = '#1b2430';
const TITLE: Style = { size: 22, colour: INK, bold: true };
const LABEL: Style = { size: 8, colour: '#66707c', bold: true };
const NAME: Style = { size: 10.5, colour: INK, bold: true };
const TEXT: Style = { size: 9.5, colour: '#39434f' };
const PEOPLE: Style = { size: 9, colour: '#1f5fbf' };
const STATUS_COLOURS: Record<Status, string> = { todo: '#39434f', doing: '#8a5a00', done: '#176b3a' };

const TASK: Column = [0, 400];
const DUE: Column = [420, 63];

/** A heading stays with its first task, whose name may take eight lines. */
const HEADING_AND_TASK = 200;

/** At most 2 MB of descriptions. */
const BATCH = 50;

const CHANGED = 'The tasks changed while this report was drawn, so one may be missing or listed twice.';

async function* tasksWith(status: Status, overview: Overview): AsyncGenerator<AssignedTask> {
  let batch: AssignedTask[] = [];
  do {
    const last = batch.at(-1);
    batch = await overview.list({ limit: BATCH, status, sort: 'due', after: last?.name, afterDue: last?.due });
    yield* batch;
  } while (batch.length === BATCH);
}

function drawHeading(sheet: Sheet, status: Status, note: string): void {
  const style = { size: 14, colour: STATUS_COLOURS[status], bold: true };
  sheet.row([`${STATUS_LABELS[status]} (${note})`, style, TASK], ['DUE', LABEL, DUE]);
  sheet.rule(style.colour, 3, 7);
}

function drawTask(sheet: Sheet, { name, description, due, assignees }: AssignedTask): void {
  sheet.row([name, NAME, TASK], [due ?? '', TEXT, DUE]);
  const people = assignees.map((user) =>
    user.fullName ? `${isolated(user.fullName)} (${isolated(user.name)})` : isolated(user.name),
  );
  if (people.length > 0) sheet.paragraph(`Assigned to ${people.join(', ')}`, PEOPLE, TASK);
  sheet.paragraph(description, TEXT, TASK);
  sheet.rule('#d5dae1', 5, 6);
}

function summary(counts: Record<Status, number>): string {
  const total = counts.todo + counts.doing + counts.done;
  if (total === 0) return 'This project has no tasks.';
  const parts = STATUSES.map((status) => `${counts[status]} ${STATUS_LABELS[status].toLowerCase()}`);
  return `${total} ${total === 1 ? 'task' : 'tasks'}: ${parts.join(', ')}.`;
}

/** A project's PDF report. It is drawn as it is read, so that neither the tasks nor the pages are held in memory. */
export async function* drawReport(
  project: Project,
  overview: Overview,
  changedAt: Date,
  fonts: Fonts,
): AsyncGenerator<Uint8Array> {
  const version = await overview.version();
  // What is overdue is not shown: it changes with the day, and the report's tag does not.
  const counts = await overview.counts(changedAt.toISOString().slice(0, 10));
  const sheet = await Sheet.open(project.name, changedAt, fonts);
  sheet.paragraph(project.name, TITLE);
  sheet.paragraph(project.description, { ...TEXT, size: 10.5 });
  sheet.skip(4);
  sheet.paragraph(summary(counts), TEXT);

  for (const status of STATUSES.filter((each) => counts[each] > 0)) {
    sheet.skip(16);
    sheet.keep(HEADING_AND_TASK);
    drawHeading(sheet, status, String(counts[status]));
    sheet.onNewPage = () => drawHeading(sheet, status, 'continued');
    for await (const task of tasksWith(status, overview)) {
      drawTask(sheet, task);
      const finishedPages = sheet.document.read();
      if (finishedPages) yield finishedPages as Buffer;
      await letOthersRun();
    }
    sheet.onNewPage = undefined;
  }
  if ((await overview.version()) !== version) sheet.paragraph(CHANGED, TEXT);
  sheet.document.end();
  yield* sheet.document as AsyncIterable<Buffer>;
}
