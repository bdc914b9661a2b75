import { setImmediate as letOthersRun } from 'node:timers/promises';
import { type Project, STATUS_LABELS, STATUSES, type Status } from '../model.ts';
import type { AssignedTask, Overview } from '../store/overview.ts';
import type { Fonts } from './fonts.ts';
import { type Column, Sheet, type Style } from './sheet.ts';

const INK = '#1b2430';
const TITLE: Style = { size: 22, colour: INK, bold: true };
const HEADING: Style = { size: 8, colour: '#66707c', bold: true };
const NAME: Style = { size: 10.5, colour: INK, bold: true };
const TEXT: Style = { size: 9.5, colour: '#39434f' };
const PEOPLE: Style = { size: 9, colour: '#1f5fbf' };
const STATUS_COLOURS: Record<Status, string> = { todo: '#39434f', doing: '#8a5a00', done: '#176b3a' };

const TASK: Column = [0, 340];
const STATUS: Column = [355, 55];
const DUE: Column = [415, 68];

const BATCH = 100;

async function* allTasks(overview: Overview): AsyncGenerator<AssignedTask> {
  let batch: AssignedTask[] = [];
  do {
    batch = await overview.list({ limit: BATCH, after: batch.at(-1)?.name });
    yield* batch;
  } while (batch.length === BATCH);
}

function drawTask(sheet: Sheet, { name, description, status, due, assignees }: AssignedTask): void {
  const colour = STATUS_COLOURS[status];
  sheet.row([name, NAME, TASK], [STATUS_LABELS[status], { ...TEXT, colour }, STATUS], [due ?? '', TEXT, DUE]);
  const people = assignees.map((user) => (user.fullName ? `${user.fullName} (${user.name})` : user.name));
  if (people.length > 0) sheet.paragraph(`Assigned to ${people.join(', ')}`, PEOPLE);
  sheet.paragraph(description, TEXT);
  sheet.rule('#d5dae1', 7, 8);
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
  const sheet = await Sheet.open(project.name, changedAt, fonts);
  sheet.paragraph(project.name, TITLE);
  sheet.paragraph(project.description, { ...TEXT, size: 10.5 });
  sheet.document.moveDown();
  sheet.row(['TASK', HEADING, TASK], ['STATUS', HEADING, STATUS], ['DUE', HEADING, DUE]);
  sheet.rule(INK, 5, 8);

  const counts = { todo: 0, doing: 0, done: 0 };
  for await (const task of allTasks(overview)) {
    counts[task.status]++;
    drawTask(sheet, task);
    const finishedPages = sheet.document.read();
    if (finishedPages) yield finishedPages as Buffer;
    await letOthersRun();
  }
  sheet.paragraph(summary(counts), TEXT);
  sheet.document.end();
  yield* sheet.document as AsyncIterable<Buffer>;
}
