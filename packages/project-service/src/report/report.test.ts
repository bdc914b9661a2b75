import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '#support/database';
import { describeIfFound, findProgram } from '#support/programs';
import { property } from '#support/property';
import { atOnce, sampleService } from '#support/service-api';
import { loadFonts } from './fonts.ts';

const REPORT = '/projects/P?format=pdf';
const SERIF = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf');

const pdftotext = findProgram('pdftotext');
const describeText = describeIfFound(pdftotext, 'pdftotext was not found. On Debian, apt-get install poppler-utils.');
const textOf = ({ bytes }) =>
  execFileSync(pdftotext, ['-layout', '-enc', 'UTF-8', '-', '-'], { input: bytes }).toString();

test('a project is also a PDF, with the same bytes for as long as its tag stands', async () => {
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

test('PDF_FONT replaces the font, and gives the report another tag', async () => {
  const api = await sampleService({ pdfFont: SERIF });
  const { text, headers } = await api.get(REPORT);
  expect([text.includes('DejaVuSerif'), text.includes('DejaVuSans')]).toEqual([true, false]);
  const { fingerprint } = await loadFonts(SERIF);
  expect(headers.etag).toContain(fingerprint);
  expect(fingerprint).not.toBe((await loadFonts(undefined)).fingerprint);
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

test.each(['missing.ttf', import.meta.filename])('a PDF_FONT that is no font is refused at start', async (path) => {
  await expect(loadFonts(path)).rejects.toThrow('PDF_FONT must name');
});

describeText('the text of a report', () => {
  test('has the tasks and their assignments, in Latin, Greek and Cyrillic, with markup as text', async () => {
    const api = await sampleService();
    const description = 'Żółć, Ελληνικά, Кириллица ) Tj <b>&amp;</b> \\(';
    await api('PUT /projects/P/tasks/U', { description, status: 'done' });
    const text = textOf(await api.get(REPORT));
    expect(text).toMatch(/The project.*T +Doing +2027-01-05\s+Assigned to Ann Example \(ann\)\s+The task\s+U +Done/s);
    expect(text).toContain(description);
    expect(text).toContain('2 tasks: 0 to do, 1 doing, 1 done.');
  });

  test('loses nothing over many pages', async () => {
    const api = await sampleService();
    const words = Array.from({ length: 1200 }, (_, index) => `w${index}`);
    await api('PUT /projects/P/tasks/T', { description: words.join(' ') });
    await atOnce(120, (index) => api(`PUT /projects/P/tasks/t${100 + index}`));
    const text = textOf(await api.get(REPORT));
    expect(text.match(/\bw\d+/g)).toEqual(words);
    expect(text.match(/\bt\d+/g)).toEqual(Array.from({ length: 120 }, (_, index) => `t${100 + index}`));
    expect(text).toMatch(/Page 1\b.*Page 2\b.*Page 5\b/s);
  });

  test('says when there are no tasks', async () => {
    const api = await sampleService();
    await api('DELETE /projects/P/tasks/T');
    expect(textOf(await api.get(REPORT))).toContain('This project has no tasks.');
  });
});
