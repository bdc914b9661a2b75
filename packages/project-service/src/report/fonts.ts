import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { delimiter } from 'node:path';
import { checkFont } from './font-file.ts';

export interface Fonts {
  /** Goes into the report's ETag, so that a report is fetched again after the fonts have changed. */
  fingerprint: string;
  /** The files' bytes. A character is drawn in the first that has it. */
  regular: Buffer[];
  /** Those that are also in `regular` are not bold by themselves. */
  bold: Buffer[];
}

/** Raise this when the same project gives other bytes, since the report's ETag is strong. */
const EDITION = '2';

const builtIn = (name: string) => readFile(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));

/** A list as in `PATH`. The name of a single file may hold the delimiter. */
function pathsIn(setting: string): string[] {
  if (existsSync(setting)) return [setting];
  return setting.split(delimiter).flatMap((path) => path.trim() || []);
}

async function readFont(path: string): Promise<Buffer> {
  try {
    const bytes = await readFile(path);
    await checkFont(bytes);
    return bytes;
  } catch (cause) {
    const rule = `PDF_FONT must name .ttf, .otf or .ttc files, separated by "${delimiter}"`;
    throw new Error(`${rule}. ${path} cannot be used: ${(cause as Error).message}`, { cause });
  }
}

/** The fonts that `PDF_FONT` names, and then DejaVu. A file that cannot be used is refused here, not at the first report. */
export async function loadFonts(setting: string | undefined): Promise<Fonts> {
  const own: Buffer[] = [];
  for (const path of pathsIn(setting ?? '')) own.push(await readFont(path));
  const [bold, ...dejaVu] = await Promise.all([
    builtIn('DejaVuSans-Bold'),
    builtIn('DejaVuSans'),
    builtIn('DejaVuSerif'),
    builtIn('DejaVuMathTeXGyre'),
  ]);
  const hash = own.reduce((sum, bytes) => sum.update(bytes), createHash('sha256').update(EDITION));
  return { fingerprint: hash.digest('hex').slice(0, 8), regular: [...own, ...dejaVu], bold: [...own, bold, ...dejaVu] };
}
