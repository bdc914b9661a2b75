import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { type Counts, isOverdue, type Project, STATUS_LABELS, STATUSES, type Status } from '../model.ts';
import type { AssignedTask, Overview } from '../store/overview.ts';
import { isolated } from './bidi.ts';
import type { Fonts } from './fonts.ts';
import { type Column, PdfLayout, type Style } from './pdf-layout.ts';

const INK = '#1b2430';
const TITLE: Style = { size: 22, colour: INK, bold: true };
const LABEL: Style = { size: 8, colour: '#66707c', bold: true };
const NAME: Style = { size: 10.5, colour: INK, bold: true };
const TEXT: Style = { size: 9.5, colour: '#39434f' };
const PEOPLE: Style = { size: 9, colour: '#1f5fbf' };
const WARNING: Style = { size: 9.5, colour: '#b3261e' };
const STATUS_COLOURS: Record<Status, string> = { todo: '#39434f', doing: '#8a5a00', done: '#176b3a' };

const TASK: Column = [0, 400];
const OVERDUE_TASK: Column = [0, 360];
const OVERDUE_MARK: Column = [370, 48];
const DUE: Column = [420, 63];

/** The height in points that keeps a heading on one page with its first task, whose name may take nine lines. */
const HEADING_AND_TASK = 200;

/** At most 2 MB of descriptions. */
const BATCH_SIZE = 50;

const CHANGED = 'The tasks changed while this report was drawn, so one may be missing or listed twice.';

async function* tasksWith(status: Status, overview: Overview): AsyncGenerator<AssignedTask> {
  let batch: AssignedTask[] = [];
  do {
    const last = batch.at(-1);
    batch = await overview.list({ limit: BATCH_SIZE, status, sort: 'due', after: last?.name, afterDue: last?.due });
    yield* batch;
  } while (batch.length === BATCH_SIZE);
}

function drawHeading(pdf: PdfLayout, status: Status, note: string): void {
  const style = { size: 14, colour: STATUS_COLOURS[status], bold: true };
  pdf.row([`${STATUS_LABELS[status]} (${note})`, style, TASK], ['DUE', LABEL, DUE]);
  pdf.rule(style.colour, 3, 7);
}

function drawTask(pdf: PdfLayout, task: AssignedTask, today: string): void {
  const { name, description, due, assignees } = task;
  if (isOverdue(task, today)) {
    pdf.row([name, NAME, OVERDUE_TASK], ['Overdue', WARNING, OVERDUE_MARK], [due ?? '', WARNING, DUE]);
  } else {
    pdf.row([name, NAME, TASK], [due ?? '', TEXT, DUE]);
  }
  const people = assignees.map((user) =>
    user.fullName ? `${isolated(user.fullName)} (${isolated(user.name)})` : isolated(user.name),
  );
  if (people.length > 0) pdf.paragraph(`Assigned to ${people.join(', ')}`, PEOPLE, TASK);
  pdf.paragraph(description, TEXT, TASK);
  pdf.rule('#d5dae1', 5, 6);
}

function summary(counts: Counts): string {
  const total = counts.todo + counts.doing + counts.done;
  if (total === 0) return 'This project has no tasks.';
  const parts = STATUSES.map((status) => `${counts[status]} ${STATUS_LABELS[status].toLowerCase()}`);
  const overdue = counts.overdue > 0 ? ` ${counts.overdue} ${counts.overdue === 1 ? 'is' : 'are'} overdue.` : '';
  return `${total} ${total === 1 ? 'task' : 'tasks'}: ${parts.join(', ')}.${overdue}`;
}

function missingCharactersNote(characters: string[]): string {
  const codes = characters.map((each) => `U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`);
  const problem = `Some characters are missing from the fonts and are drawn as boxes, such as ${codes.join(', ')}.`;
  return `${problem} To show them, set the service's PDF_FONT to a font that has them.`;
}

/**
 * Draws a project's PDF report while it is streamed, so that neither the tasks nor the pages pile up in memory. `today`
 * is the report's date, as `YYYY-MM-DD`, and decides what is overdue.
 */
export async function* drawReport(
  project: Project,
  overview: Overview,
  changedAt: Date,
  fonts: Fonts,
  today: string,
): AsyncGenerator<Uint8Array> {
  const version = await overview.version();
  const counts = await overview.counts(today);
  const pdf = await PdfLayout.open(project.name, changedAt, fonts);
  pdf.paragraph(project.name, TITLE);
  pdf.paragraph(`Report of ${today}`, { ...LABEL, size: 9.5, bold: false });
  pdf.skip(6);
  pdf.paragraph(project.description, { ...TEXT, size: 10.5 });
  pdf.skip(4);
  pdf.paragraph(summary(counts), TEXT);

  for (const status of STATUSES.filter((each) => counts[each] > 0)) {
    pdf.skip(16);
    pdf.ensureSpace(HEADING_AND_TASK);
    drawHeading(pdf, status, String(counts[status]));
    pdf.onNewPage = () => drawHeading(pdf, status, 'continued');
    for await (const task of tasksWith(status, overview)) {
      drawTask(pdf, task, today);
      const finishedPages = pdf.document.read();
      if (finishedPages) yield finishedPages as Buffer;
      await yieldToEventLoop();
    }
    pdf.onNewPage = undefined;
  }
  if ((await overview.version()) !== version) pdf.paragraph(CHANGED, WARNING);
  const missing = pdf.missingCharacters();
  if (missing.length > 0) pdf.paragraph(missingCharactersNote(missing), WARNING);
  pdf.document.end();
  yield* pdf.document as AsyncIterable<Buffer>;
}
