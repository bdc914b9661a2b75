import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '#support/browser';
import { bundle } from './bundling.ts';
import { addProgram, installedProject } from './projects.ts';

const numbered = (prefix, ...numbers) => numbers.map((number) => `${prefix}-${number}`);
const SINGLE_BYTE = [
  ...numbered('iso-8859', 2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16),
  ...numbered('windows', 874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258),
  ...['ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic', 'x-user-defined'],
];
const MULTI_BYTE = 'utf-8 utf-16le utf-16be gbk gb18030 big5 euc-jp iso-2022-jp shift_jis euc-kr'.split(' ');
const LABELS = ['latin1', 'US-ASCII', "'UTF8'", 'ucs-2', 'GB2312', 'sjis', 'iso-2022-kr', 'replacement', 'utf-32', 'x'];

// Whole characters of each charset, and after each broken one a whole one, which shows state that was left behind.
const SEQUENCES =
  `41 c3a9 e4b8ad f09f9880 c3 41 eda080 c0af d6d0 a4a2 b0a1 8141 93fa 80 ff 8e 8eb1 8fa2af 8f 4100 a3a0 a6d9
  81308130 9030 8130 41 9439fc36 8862 8864 88a3 88a5 8740 f040 3dd800de 3dd8 4100 d83dde00 1b2442467c1b2842 1b244246 41
  1b28 41 efbbbf41 fffe4100 feff0041`.split(/\s+/);

const hexOf = (text, encoding) => Buffer.from(text, encoding).toString('hex');
const text = (charset, hex) => [`text/plain; charset=${charset}`, hex];
const HIGH_BYTES = Array.from({ length: 128 }, (_, index) => (128 + index).toString(16));
const RESPONSES = [
  ...SINGLE_BYTE.flatMap((charset) => HIGH_BYTES.map((hex) => text(charset, hex))),
  ...[...MULTI_BYTE, ...LABELS].flatMap((charset) => SEQUENCES.map((hex) => text(charset, hex))),
  ['application/json', hexOf('\uFEFF"é"', 'utf16le')],
  ['application/xml', hexOf('<?xml version="1.0" encoding="ISO-8859-1"?><a>é\x80</a>', 'latin1')],
];

describeInBrowser("restwell, bundled for a browser, with Chromium's own decoders", () => {
  test('reads and rejects the same text as in Node, in every charset', async () => {
    const project = installedProject();
    addProgram(project, 'read-charsets.mjs');
    const source = "export * from './read-charsets.mjs';";
    const content = await bundle(project, source, { platform: 'browser', globalName: 'program' });
    expect(content.length).toBeLessThan(60_000);

    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.addScriptTag({ content });
    const { readAll } = await import(pathToFileURL(join(project, 'read-charsets.mjs')).href);
    const inNode = await readAll(RESPONSES);
    expect(inNode).toContain('text/plain; charset=euc-kr 8141: "갂"');
    expect(inNode).toContain('text/plain; charset=utf-8 c3: "ResponseError charset.invalid"');

    const inBrowser = await page.evaluate((responses) => program.readAll(responses), RESPONSES);
    const differing = inNode.flatMap((line, index) => (line === inBrowser[index] ? [] : [[line, inBrowser[index]]]));
    expect(differing).toEqual([]);
  });
});
