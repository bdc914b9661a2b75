import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '#support/database';
import { describeWithCjkFont } from '#support/service';
import { sampleService } from '#support/service-api';
import { loadFonts } from './fonts.ts';
import { findCjkFonts, fontFolders } from './installed-fonts.ts';

const REPORT = '/projects/P?format=pdf';

function folderWith(...names) {
  const { path, remove } = temporaryFolder();
  onTestFinished(remove);
  mkdirSync(join(path, 'noto'));
  for (const name of names) writeFileSync(join(path, name), 'not a font');
  return path;
}

test('known fonts are found in subfolders, best first, and change the fingerprint', async () => {
  const folder = folderWith('malgun.ttf', 'Other.ttf', 'noto/NotoSansCJK-Bold.ttc', 'noto/NotoSansCJK-Regular.ttc');
  symlinkSync('gone', join(folder, 'msyh.ttc'));
  const found = await findCjkFonts([join(folder, 'missing'), folder]);
  expect(found.map(({ path }) => path)).toEqual([
    join(folder, 'noto/NotoSansCJK-Regular.ttc'),
    join(folder, 'malgun.ttf'),
  ]);
  expect((await loadFonts('', [folder])).fingerprint).not.toBe((await loadFonts('', [])).fingerprint);
});

test('a damaged installed font does not fail the report', async () => {
  const api = await sampleService({ fontFolders: [folderWith('malgun.ttf')] });
  expect((await api.get(REPORT)).text).toMatch(/%%EOF\n$/);
});

describeWithCjkFont("the machine's CJK font", () => {
  test('is embedded without PDF_FONT, and only in a report that needs it', async () => {
    const api = await sampleService({ fontFolders: [folderWith('NotoSansCJK.ttc'), ...fontFolders()] });
    expect((await api.get(REPORT)).text).not.toContain('CJK');
    await api('PATCH /projects/P/tasks/T', { description: '发布计划 發佈 リリース 배포' });
    const { text } = await api.get(REPORT);
    expect(text.match(/FontName \/\w+\+\S*CJK/g)).toHaveLength(1);
  });
});
