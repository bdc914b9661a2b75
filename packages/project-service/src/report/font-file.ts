import type { Font } from 'fontkit';

/** The font in a file's bytes or, of a collection, the first. */
export async function fontOpener(): Promise<(bytes: Buffer) => Font> {
  // Loaded at the first use, so that a service that draws no report starts sooner.
  const { create } = await import('fontkit');
  return (bytes) => {
    const opened = create(bytes);
    return 'fonts' in opened ? (opened.fonts[0] as Font) : opened;
  };
}

/** The size that the table directory at `start` asks of its file. */
function sizeOfFont(bytes: Buffer, start: number): number {
  if (start + 12 > bytes.length) return start + 12;
  const end = start + 12 + 16 * bytes.readUInt16BE(start + 4);
  if (end > bytes.length) return end;
  let size = end;
  for (let entry = start + 12; entry < end; entry += 16) {
    size = Math.max(size, bytes.readUInt32BE(entry + 8) + bytes.readUInt32BE(entry + 12));
  }
  return size;
}

/** The least size that a file has by its own header, or 0 for a format that is not known here. */
function declaredSize(bytes: Buffer): number {
  if (bytes.length < 12) return 12;
  const format = bytes.toString('latin1', 0, 4);
  if (format.startsWith('wOF')) return bytes.readUInt32BE(8);
  if (format !== 'ttcf') return ['\0\x01\0\0', 'true', 'OTTO'].includes(format) ? sizeOfFont(bytes, 0) : 0;
  const end = 12 + 4 * bytes.readUInt32BE(8);
  if (end > bytes.length) return end;
  let size = end;
  for (let entry = 12; entry < end; entry += 4) size = Math.max(size, sizeOfFont(bytes, bytes.readUInt32BE(entry)));
  return size;
}

/** Throws for a file that no report could be drawn with. fontkit reads a table only when it is needed. */
export async function checkFont(bytes: Buffer): Promise<void> {
  const size = declaredSize(bytes);
  if (size > bytes.length) throw new Error(`it is cut short, with ${bytes.length} bytes of at least ${size}`);
  const font = (await fontOpener())(bytes);
  const sample = String.fromCodePoint(...font.characterSet.slice(0, 100));
  try {
    const subset = font.createSubset();
    for (const glyph of font.layout(sample).glyphs) subset.includeGlyph(glyph);
    subset.encode();
  } catch (cause) {
    throw new Error('it is damaged, or has no outlines that a PDF can hold', { cause });
  }
}
