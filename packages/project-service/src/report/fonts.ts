import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, delimiter } from 'node:path';
import { findCjkFonts, fontFolders, readCjkFonts } from './installed-fonts.ts';
import { validateFont } from './validate-font.ts';

export interface Fonts {
  /** Part of the report's ETag, so that a report is fetched again after the fonts have changed. */
  fingerprint: string;
  /** The font files. A character is drawn in the first font that has it. */
  regular: Buffer[];
  /** The fonts for bold text. One that is also in `regular` is made bold by stroking its outline. */
  bold: Buffer[];
  /** The machine's CJK fonts, which are tried last. They are large, so the first report reads them. */
  installed(): Promise<Buffer[]>;
}

/** Increase this when the layout changes. The report's ETag is strong, so it must change whenever the bytes do. */
const LAYOUT_VERSION = '3';

const builtIn = (name: string) => readFile(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));

/** Splits a list as in `PATH`, unless the whole setting names one file. */
function splitPaths(setting: string): string[] {
  if (existsSync(setting)) return [setting];
  return setting.split(delimiter).flatMap((path) => path.trim() || []);
}

async function readFont(path: string): Promise<Buffer> {
  try {
    const bytes = await readFile(path);
    await validateFont(bytes);
    return bytes;
  } catch (cause) {
    const rule = `PDF_FONT must name .ttf, .otf or .ttc files, separated by "${delimiter}"`;
    throw new Error(`${rule}. ${path} cannot be used: ${(cause as Error).message}`, { cause });
  }
}

/** Loads the fonts in `PDF_FONT`, then DejaVu. A bad file fails here, at start, and not at the first report. */
export async function loadFonts(setting: string | undefined, folders: string[] = fontFolders()): Promise<Fonts> {
  const own: Buffer[] = [];
  for (const path of splitPaths(setting ?? '')) own.push(await readFont(path));
  const [bold, ...dejaVu] = await Promise.all([
    builtIn('DejaVuSans-Bold'),
    builtIn('DejaVuSans'),
    builtIn('DejaVuSerif'),
    builtIn('DejaVuMathTeXGyre'),
  ]);
  const hash = own.reduce((sum, bytes) => sum.update(bytes), createHash('sha256').update(LAYOUT_VERSION));
  const found = await findCjkFonts(folders);
  for (const { path, size } of found) hash.update(`${basename(path)} ${size}`);
  let installed: Promise<Buffer[]> | undefined;
  return {
    fingerprint: hash.digest('hex').slice(0, 8),
    regular: [...own, ...dejaVu],
    bold: [...own, bold, ...dejaVu],
    installed: () => (installed ??= readCjkFonts(found)),
  };
}
