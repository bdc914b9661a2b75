import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '#support/database';
import { loadFonts } from './fonts.ts';

const fontPath = (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const SERIF = fontPath('DejaVuSerif');
const MONO = fontPath('DejaVuSansMono');
const serif = readFileSync(SERIF);

function writeFont(bytes, name = 'font.ttf') {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  writeFileSync(join(folder.path, name), bytes);
  return join(folder.path, name);
}

test.each(['missing.ttf', import.meta.filename])('a PDF_FONT that is no font is rejected at start', async (path) => {
  await expect(loadFonts(path)).rejects.toThrow('PDF_FONT must name');
});

test.each([
  ['to nothing', serif.subarray(0, 0)],
  ['in its list of tables', serif.subarray(0, 100)],
  ['in the middle', serif.subarray(0, serif.length / 2)],
  ['by a few bytes', serif.subarray(0, -4)],
  ['in the list of a collection', Buffer.from('ttcf\0\x01\0\0\0\0\0\x02\0\0\0\x14')],
  ['before a font of a collection', Buffer.from('ttcf\0\x01\0\0\0\0\0\x01\0\0\x01\0')],
  ['as a web font', Buffer.from('wOFF\0\x01\0\0\0\0\x01\0')],
])('a font that is cut short %s is rejected, by name', async (_name, bytes) => {
  const path = writeFont(bytes);
  await expect(loadFonts(SERIF + delimiter + path)).rejects.toThrow(`${path} cannot be used: it is cut short`);
});

test('a font without outlines, as of coloured emoji, is rejected', async () => {
  const bytes = Buffer.from(serif);
  bytes.write('none', bytes.indexOf('glyf'));
  await expect(loadFonts(writeFont(bytes))).rejects.toThrow('no outlines');
});

test('the fingerprint follows the fonts and their order, not how they are named', async () => {
  const fingerprint = async (...paths) => (await loadFonts(paths.join(delimiter))).fingerprint;
  expect(await fingerprint(SERIF, MONO)).not.toBe(await fingerprint(MONO, SERIF));
  expect(await fingerprint(SERIF, ` ${MONO}`, '')).toBe(await fingerprint(SERIF, MONO));
  expect(await fingerprint(writeFont(serif, `a${delimiter}b.ttf`))).toBe(await fingerprint(SERIF));
});
