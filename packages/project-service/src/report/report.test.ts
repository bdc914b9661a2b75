import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '#support/database';
import { describeIfFound, findProgram } from '#support/programs';
import { property } from '#support/property';
import { atOnce, sampleService } from '#support/service-api';
import { addProject, emptyDatabase, storeOn } from '#support/store';
import { loadFonts } from './fonts.ts';
import { drawReport } from './report.ts';

const REPORT = '/projects/P?format=pdf';
const SERIF = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf');
const MONO = SERIF.replace(/Serif(?=\.ttf$)/, 'SansMono');

const pdftotext = findProgram('pdftotext');
const describeText = describeIfFound(pdftotext, 'pdftotext was not found. On Debian, apt-get install poppler-utils.');
const pdfText = ({ bytes }) =>
  execFileSync(pdftotext, ['-layout', '-enc', 'UTF-8', '-', '-'], { input: bytes }).toString();

/** The words on the line of `word`, from left to right. Their letters come from left to right too. */
function wordsOnLine({ bytes }, word) {
  const boxes = execFileSync(pdftotext, ['-bbox', '-', '-'], { input: bytes }).toString();
  const words = [...boxes.matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)".*>(.+)<\/word>/g)].map(
    ([, left, top, right, text]) => ({ left: Number(left), top: Number(top), right: Number(right), text }),
  );
  const { top } = words.find(({ text }) => text === word);
  return words.filter((other) => Math.abs(other.top - top) < 3).sort((a, b) => a.left - b.left);
}

/** Sets the date until the running test ends. */
function setToday(day) {
  vi.setSystemTime(`${day}T12:00`);
  onTestFinished(() => vi.useRealTimers());
}

test('a project is also a PDF, with the same bytes for as long as its ETag is unchanged', async () => {
  const api = await sampleService();
  const first = await api.get('/projects/P/', { accept: 'application/pdf' });
  expect(first).toMatchObject({ status: 200, headers: { 'content-type': 'application/pdf' } });
  expect(first.text).toMatch(/^%PDF-.*FontFile2.*%%EOF\n$/s);
  const second = await api.get(REPORT);
  expect([second.headers.etag, second.bytes.equals(first.bytes)]).toEqual([first.headers.etag, true]);
});

property(
  'any text that the service takes can be drawn',
  async () => {
    const api = await sampleService();
    const text = fc.string({ unit: 'grapheme', maxLength: 60 });
    return fc.asyncProperty(text, async (description) => {
      await api('PUT /projects/P/tasks/T', { description });
      expect((await api.get(REPORT)).text).toMatch(/%%EOF\n$/);
    });
  },
  10,
);

test('only a project that exists has a report', async () => {
  const api = await sampleService();
  expect((await api.get('/projects/none?format=pdf')).json.status).toBe(404);
  expect((await api.get('/projects/P/tasks/T?format=pdf')).json.status).toBe(406);
});

test("the file is named after the project, whatever the project's name", async () => {
  const api = await sampleService();
  const path = `/projects/${encodeURIComponent('"Я"; a/b (1)')}`;
  await api(`PUT ${path}`);
  const { headers } = await api(`HEAD ${path}?format=pdf`);
  expect(headers['content-disposition']).toBe("inline; filename*=UTF-8''%22%D0%AF%22%3B%20a_b%20%281%29.pdf");
});

test('PDF_FONT replaces the font, and gives the report another ETag', async () => {
  const api = await sampleService({ pdfFont: SERIF });
  const { text, headers } = await api.get(REPORT);
  expect([text.includes('DejaVuSerif'), text.includes('DejaVuSans')]).toEqual([true, false]);
  const { fingerprint } = await loadFonts(SERIF, []);
  expect(headers.etag).toContain(fingerprint);
  expect(fingerprint).not.toBe((await loadFonts(undefined, [])).fingerprint);
});

test('PDF_FONT may be a collection, as fonts for Chinese often are', async () => {
  // A collection's header takes the place of the font's own, which moves to the end.
  const font = readFileSync(SERIF);
  const collection = Buffer.concat([font, font.subarray(0, 12 + 16 * font.readUInt16BE(4))]);
  collection.write('ttcf\0\x01\0\0\0\0\0\x01');
  collection.writeUInt32BE(font.length, 12);
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  const pdfFont = join(folder.path, 'fonts.ttc');
  writeFileSync(pdfFont, collection);
  const api = await sampleService({ pdfFont });
  expect((await api.get(REPORT)).text).toMatch(/DejaVuSerif.*%%EOF\n$/s);
});

test('a character is drawn in the first font that has it: those of PDF_FONT, then the built-in ones', async () => {
  const api = await sampleService({ pdfFont: [SERIF, MONO].join(delimiter) });
  const fontsFor = async (description) => {
    await api('PUT /projects/P/tasks/T', { description });
    return [...(await api.get(REPORT)).text.matchAll(/FontName \/\w+\+(\S+)/g)].map(([, name]) => name).sort();
  };
  expect(await fontsFor('Latin')).toEqual(['DejaVuSerif']);
  expect(await fontsFor('عربي')).toEqual(['DejaVuSansMono', 'DejaVuSerif']);
  expect(await fontsFor('עברית')).toEqual(['DejaVuSans', 'DejaVuSerif']);
  expect(await fontsFor('𝐀')).toEqual(['DejaVuMathTeXGyre-Regular', 'DejaVuSerif']);
});

test('the bytes of a report do not depend on the reports before it', async () => {
  const store = await storeOn(await emptyDatabase());
  const overview = store.overview(await addProject(store, 'P'));
  const draw = (description, fonts) =>
    buffer(drawReport({ name: 'P', description }, overview, new Date(0), fonts, '2027-01-01'));
  const used = await loadFonts(undefined, []);
  await draw('\ufb01', used);
  expect((await draw('fi', used)).equals(await draw('fi', await loadFonts(undefined, [])))).toBe(true);
});

describeText('the text of a report', () => {
  test('has the tasks and their assignments, in Latin, Greek and Cyrillic, with markup as text', async () => {
    setToday('2027-01-01');
    const api = await sampleService();
    const description = 'Żółć, Ελληνικά, Кириллица ) Tj <b>&amp;</b> \\(';
    await api('PUT /projects/P/tasks/U', { description, status: 'done' });
    const text = pdfText(await api.get(REPORT));
    expect(text).toMatch(/The project.*Doing.*T +2027-01-05\s+Assigned to Ann Example \(ann\)\s+The task\s+Done.*U\n/s);
    expect(text).toContain(description);
    expect(text).toContain('2 tasks: 0 to do, 1 doing, 1 done.');
  });

  test('has its date and marks overdue tasks, so its ETag changes with the day', async () => {
    setToday('2027-01-05');
    const api = await sampleService();
    await api('PUT /projects/P/tasks/U', { status: 'done', due: '2001-01-01' });
    const onTime = await api.get(REPORT);
    expect(pdfText(onTime)).toContain('Report of 2027-01-05');
    expect(pdfText(onTime)).not.toMatch(/overdue|missing/i);

    setToday('2027-01-06');
    const late = await api.get(REPORT, { 'if-none-match': onTime.headers.etag });
    expect(pdfText(late)).toMatch(/Report of 2027-01-06.* 1 is overdue\..*T +Overdue +2027-01-05.*U +2001-01-01/s);
  });

  test('names the characters that no font has', async () => {
    const api = await sampleService();
    await api(`PUT /projects/P/tasks/${encodeURIComponent('汉')}`, { description: 'a\u200d\ufe0f ሀ' });
    expect(pdfText(await api.get(REPORT))).toMatch(/characters are missing.*such as U\+6C49, U\+1200\..*PDF_FONT/s);
  });

  test('loses nothing over many pages', async () => {
    const api = await sampleService();
    const words = Array.from({ length: 1200 }, (_, index) => `w${index}`);
    await api('PUT /projects/P/tasks/T', { description: words.join(' ') });
    await atOnce(120, (index) => api(`PUT /projects/P/tasks/t${100 + index}`));
    const text = pdfText(await api.get(REPORT));
    expect(text.match(/\bw\d+/g)).toEqual(words);
    expect(text.match(/\bt\d+/g)).toEqual(Array.from({ length: 120 }, (_, index) => `t${100 + index}`));
    expect(text).toMatch(/Page 1\b.*Page 2\b.*Page 5\b/s);
  });

  test('groups the tasks by status, the earliest date first, and repeats a heading on each page', async () => {
    const api = await sampleService();
    const tasks = Array.from({ length: 130 }, (_, index) => ({
      name: `t${100 + index}`,
      status: index % 10 === 0 ? 'done' : 'todo',
      due: index % 2 === 0 ? `2027-01-0${9 - (index % 3)}` : null,
    }));
    await atOnce(tasks.length, (index) => api('POST /projects/P/tasks', tasks[index]));
    const names = (status) =>
      ['2027-01-07', '2027-01-08', '2027-01-09', null]
        .flatMap((due) => tasks.filter((task) => task.status === status && task.due === due))
        .map(({ name }) => name);
    const text = pdfText(await api.get(REPORT));
    expect(text.match(/\bt\d+|\bT\b|\w[\w ]+ \(\d+\)/g)).toEqual([
      ...['To do (117)', ...names('todo')],
      ...['Doing (1)', 'T'],
      ...['Done (13)', ...names('done')],
    ]);
    expect(text.split('\f')[1]).toMatch(/^To do \(continued\)/);
    expect(text).not.toContain('changed while');
  });

  test('says so when the tasks change while it is drawn', async () => {
    const store = await storeOn(await emptyDatabase());
    const project = await addProject(store, 'P');
    await store.tasks(project).add({ name: 'T' });
    const pages = drawReport(
      { name: 'P', description: '' },
      store.overview(project),
      new Date(0),
      await loadFonts(undefined, []),
      '2027-01-01',
    );
    const chunks = [(await pages.next()).value];
    await store.tasks(project).add({ name: 'U' });
    for await (const chunk of pages) chunks.push(chunk);
    expect(pdfText({ bytes: Buffer.concat(chunks) })).toContain('The tasks changed while this report was drawn');
  });

  test.each([
    ['Hebrew', 'אחת שתיים abc def 12 שלוש', ['שולש', 'abc', 'def', '12', 'םייתש', 'תחא'], 456],
    ['Arabic, with its digits', 'درب ١٢٣ ورد', ['درو', '١٢٣', 'برد'], 456],
    ['Hebrew within English', 'one אב גד two', ['one', 'דג', 'בא', 'two'], undefined],
  ])('sets %s in the order in which it is read', async (_name, description, leftToRight, rightEdge) => {
    const api = await sampleService();
    await api('PUT /projects/P/tasks/T', { description });
    const words = wordsOnLine(await api.get(REPORT), leftToRight[1]);
    expect(words.map(({ text }) => text)).toEqual(leftToRight);
    if (rightEdge) expect(words.at(-1).right).toBeCloseTo(rightEdge, 0);
    else expect(words[0].left).toBeCloseTo(56, 0);
  });

  test('keeps its place after characters that no font has', async () => {
    const api = await sampleService();
    await api('PUT /projects/P/tasks/T', { description: `${'汉'.repeat(50)} end` });
    expect(wordsOnLine(await api.get(REPORT), 'end').at(-1).right).toBeLessThan(456);
  });

  test('says when there are no tasks', async () => {
    const api = await sampleService();
    await api('DELETE /projects/P/tasks/T');
    expect(pdfText(await api.get(REPORT))).toContain('This project has no tasks.');
  });
});
