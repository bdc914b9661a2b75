import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

interface Face {
  /** A path, or the file's bytes. */
  source: string | Buffer;
  /** Which font to take from a collection. */
  member?: string | undefined;
}

export interface Fonts {
  /** Goes into the report's ETag, so that a report is fetched again after the font has changed. */
  fingerprint: string;
  regular: Face;
  bold?: Face;
}

/** DejaVu Sans, or the font in a file. A file that cannot be used is refused now, and not at the first report. */
export async function loadFonts(path: string | undefined): Promise<Fonts> {
  if (path === undefined) {
    const { resolve } = createRequire(import.meta.url);
    const face = (name: string) => ({ source: resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`) });
    return { fingerprint: 'dejavu', regular: face('DejaVuSans'), bold: face('DejaVuSans-Bold') };
  }
  try {
    const source = await readFile(path);
    const font = (await import('fontkit')).create(source);
    const member = ('fonts' in font && font.fonts[0]?.postscriptName) || undefined;
    return { fingerprint: createHash('sha256').update(source).digest('hex').slice(0, 8), regular: { source, member } };
  } catch (cause) {
    throw new Error(`PDF_FONT must name a .ttf, .otf or .ttc file: ${(cause as Error).message}`, { cause });
  }
}
