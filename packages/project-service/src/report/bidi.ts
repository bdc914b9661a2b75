// The Unicode bidirectional algorithm, UAX #9. An odd level is right to left.
import bidiFactory from 'bidi-js';

const bidi = (bidiFactory as unknown as typeof bidiFactory.default)();

/** No character before Hebrew's block is right to left, or opens an embedding. */
const MAY_BE_RIGHT_TO_LEFT = /[\u0590-\uffff]/;

/**
 * bidi-js reads UTF-16 units, and would treat the halves of an emoji as letters. So a character outside the BMP is
 * replaced with one of these, which has the same bidi class.
 */
const BMP_SUBSTITUTES: Record<string, string> = {
  R: 'א',
  AL: 'ا',
  AN: '٠',
  EN: '0',
  NSM: '\u0300',
  BN: '\u200b',
  ON: '!',
};

export const isRightToLeft = (level: number): boolean => level % 2 === 1;

/** The embedding level of a paragraph, which its first letter decides, and the level of each of its UTF-16 units. */
export function embeddingLevels(paragraph: string): { base: number; levels: Uint8Array } {
  if (!MAY_BE_RIGHT_TO_LEFT.test(paragraph)) return { base: 0, levels: new Uint8Array(paragraph.length) };
  const units = paragraph.replace(/[^\0-\uffff]/gu, (wide) =>
    (BMP_SUBSTITUTES[bidi.getBidiCharTypeName(wide)] ?? 'a').repeat(2),
  );
  const { levels, paragraphs } = bidi.getEmbeddingLevels(units);
  return { base: paragraphs[0]?.level ?? 0, levels };
}

/** Rule L2: orders a line's pieces from left to right. */
export function inVisualOrder<Piece extends { level: number }>(pieces: Piece[], level = 0): Piece[] {
  const groups: Piece[][] = [];
  let deeper: Piece[] = [];
  for (const piece of pieces) {
    if (piece.level > level) deeper.push(piece);
    else {
      if (deeper.length > 0) groups.push(inVisualOrder(deeper, level + 1));
      groups.push([piece]);
      deeper = [];
    }
  }
  if (deeper.length > 0) groups.push(inVisualOrder(deeper, level + 1));
  return (isRightToLeft(level) ? groups.reverse() : groups).flat();
}

/** Rule L4: in right-to-left text, an opening bracket looks like a closing one. */
export const mirrored = (text: string): string =>
  text.replace(/\p{Bidi_Mirrored}/gu, (character) => bidi.getMirroredCharacter(character) ?? character);

/** Isolates a name, so that its direction does not reorder the words around it. */
export const isolated = (text: string): string => `\u2068${text}\u2069`;
