import type { Font } from 'fontkit';

/** Returns a function that parses a font file. Of a collection, it takes the first font. */
export async function loadFontParser(): Promise<(bytes: Buffer) => Font> {
  // Imported on first use, so that the service starts sooner.
  const { create } = await import('fontkit');
  return (bytes) => {
    const opened = create(bytes);
    return 'fonts' in opened ? (opened.fonts[0] as Font) : opened;
  };
}

/** The file size that the table directory at `start` implies. */
function fontSizeInBytes(bytes: Buffer, start: number): number {
  if (start + 12 > bytes.length) return start + 12;
  const end = start + 12 + 16 * bytes.readUInt16BE(start + 4);
  if (end > bytes.length) return end;
  let size = end;
  for (let entry = start + 12; entry < end; entry += 16) {
    size = Math.max(size, bytes.readUInt32BE(entry + 8) + bytes.readUInt32BE(entry + 12));
  }
  return size;
}

/** The minimum file size according to the file's own header, or 0 for an unknown format. */
function declaredSize(bytes: Buffer): number {
  if (bytes.length < 12) return 12;
  const format = bytes.toString('latin1', 0, 4);
  if (format.startsWith('wOF')) return bytes.readUInt32BE(8);
  if (format !== 'ttcf') return ['\0\x01\0\0', 'true', 'OTTO'].includes(format) ? fontSizeInBytes(bytes, 0) : 0;
  const end = 12 + 4 * bytes.readUInt32BE(8);
  if (end > bytes.length) return end;
  let size = end;
  for (let entry = 12; entry < end; entry += 4)
    size = Math.max(size, fontSizeInBytes(bytes, bytes.readUInt32BE(entry)));
  return size;
}

/** Throws if a PDF cannot embed the font. fontkit parses lazily, so this embeds a sample to find out. */
export async function validateFont(bytes: Buffer): Promise<void> {
  const size = declaredSize(bytes);
  if (size > bytes.length) throw new Error(`it is cut short, with ${bytes.length} bytes of at least ${size}`);
  const font = (await loadFontParser())(bytes);
  const sample = String.fromCodePoint(...font.characterSet.slice(0, 100));
  try {
    const subset = font.createSubset();
    for (const glyph of font.layout(sample).glyphs) subset.includeGlyph(glyph);
    subset.encode();
  } catch (cause) {
    throw new Error('it is damaged, or has no outlines that a PDF can hold', { cause });
  }
}
