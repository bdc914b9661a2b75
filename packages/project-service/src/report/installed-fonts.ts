// Finds the Chinese, Japanese and Korean fonts that are installed on this machine.
import { readdir, readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { loadFontParser, validateFont } from './validate-font.ts';

export interface FontFile {
  path: string;
  size: number;
}

/** File names, best first. Fonts for all three languages come before those for one. */
const KNOWN_FONTS = [
  /^(NotoSansCJK|SourceHanSans)(\w\w)?(-Regular|-VF)?\./,
  /^(NotoSerifCJK|SourceHanSerif)(\w\w)?(-Regular|-VF)?\./,
  /^(wqy-(microhei|zenhei)|DroidSansFallback(Full)?|Arial Unicode)\./,
  /^(NotoSans(SC|TC|JP|KR)(-Regular)?|msyh|msjh|YuGothR|meiryo|malgun|Hiragino Sans GB|AppleSDGothicNeo)\./,
  /^(simsun|msgothic|uming|ipa(ex)?gp?|TakaoP?Gothic|VL-P?Gothic-Regular|NanumGothic|UnDotum)\./,
].map(({ source }) => new RegExp(`${source}(ttf|otf|ttc)$`, 'i'));

/** Simplified Chinese, traditional Chinese, Japanese and Korean. */
const SAMPLE_CHARACTERS = '们們の働한';

/** The font folders of Linux, macOS and Windows. */
export function fontFolders(): string[] {
  const { HOME, WINDIR, LOCALAPPDATA } = process.env;
  if (WINDIR) return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA ?? homedir(), 'Microsoft/Windows/Fonts')];
  const personal = HOME ? ['.local/share/fonts', '.fonts', 'Library/Fonts'].map((folder) => join(HOME, folder)) : [];
  return [...personal, '/usr/local/share/fonts', '/usr/share/fonts', '/Library/Fonts', '/System/Library/Fonts'];
}

/** Lists the known fonts in these folders, best first, without reading them. */
export async function findCjkFonts(folders: string[]): Promise<FontFile[]> {
  const paths: string[] = [];
  for (const folder of folders) {
    const names = await readdir(folder, { recursive: true }).catch(() => []);
    paths.push(...names.sort().map((name) => join(folder, name)));
  }
  const files: FontFile[] = [];
  for (const path of KNOWN_FONTS.flatMap((name) => paths.filter((each) => name.test(basename(each))))) {
    const stats = await stat(path).catch(() => undefined);
    if (stats) files.push({ path, size: stats.size });
  }
  return files;
}

/** Reads only as many of the fonts as it takes to cover the languages. */
export async function readCjkFonts(files: FontFile[]): Promise<Buffer[]> {
  const parse = await loadFontParser();
  const fonts: Buffer[] = [];
  let uncovered = [...SAMPLE_CHARACTERS];
  for (const { path } of files) {
    if (uncovered.length === 0) break;
    try {
      const bytes = await readFile(path);
      await validateFont(bytes);
      const font = parse(bytes);
      const remaining = uncovered.filter((character) => !font.hasGlyphForCodePoint(character.charCodeAt(0)));
      if (remaining.length < uncovered.length) fonts.push(bytes);
      uncovered = remaining;
    } catch {
      // Nobody chose this font, so it must not fail the report, which says so if characters are missing.
    }
  }
  return fonts;
}
