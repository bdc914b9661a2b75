import type { Font, Glyph, GlyphPosition } from 'fontkit';

interface Shaped {
  glyphs: Glyph[];
  positions: GlyphPosition[];
  advanceWidth: number;
}

/** What is shaped at once. fontkit goes by the first letter's script, so Arabic is kept apart from its neighbours. */
const WORD = / |\p{scx=Arabic}[\p{scx=Arabic}\p{M}\p{Join_Control}]*|[^ \p{scx=Arabic}]+/gu;

/** The text comes with its brackets mirrored, and a font must not mirror them again. */
const FEATURES = { rtlm: false };

/** Words are forgotten past this many glyphs, so that a long report takes no more memory than a short one. */
const MAX_REMEMBERED = 20_000;

/**
 * One font in one document. Two documents share none: a font remembers the characters that first gave each glyph, so
 * the bytes of a report would depend on the reports before it.
 */
export class Typeface {
  readonly #font: Font;
  readonly #layout: Font['layout'];
  readonly #words = { ltr: new Map<string, Shaped>(), rtl: new Map<string, Shaped>() };
  #remembered = 0;
  #direction: 'ltr' | 'rtl' = 'ltr';

  constructor(font: Font) {
    this.#font = font;
    this.#layout = font.layout.bind(font);
    // pdfkit passes no direction, and fontkit's guess turns Arabic digits round and leaves punctuation as it is.
    Object.assign(font, { layout: (text: string) => this.#shape(text) });
  }

  has(character: string): boolean {
    return this.#font.hasGlyphForCodePoint(character.codePointAt(0) as number);
  }

  /** In units of the font's size. */
  widthOf(text: string, isRightToLeft: boolean): number {
    this.#direction = isRightToLeft ? 'rtl' : 'ltr';
    return this.#wordsOf(text).reduce((sum, word) => sum + word.advanceWidth, 0) / this.#font.unitsPerEm;
  }

  /** Draws text of one direction, from its left end on the baseline. */
  draw(document: PDFKit.PDFDocument, text: string, isRightToLeft: boolean, at: Placement): void {
    this.#direction = isRightToLeft ? 'rtl' : 'ltr';
    // Given features, pdfkit leaves the text in one piece.
    const options = { features: [], lineBreak: false, baseline: 'alphabetic' as const, fill: true, stroke: at.stroke };
    document.font(this.#font as unknown as Buffer, at.size).text(text, at.x, at.y, options);
  }

  /** A copy, since pdfkit scales the positions in place. */
  #shape(text: string): Shaped {
    const words = this.#wordsOf(text);
    if (this.#direction === 'rtl') words.reverse();
    const glyphs: Glyph[] = [];
    const positions: GlyphPosition[] = [];
    for (const word of words) {
      glyphs.push(...word.glyphs);
      for (const [index, { xAdvance, yAdvance, xOffset, yOffset }] of word.positions.entries()) {
        // pdfkit declares a wrong width for the box of a missing character. With an offset, it is placed by itself.
        positions.push({ xAdvance, yAdvance, xOffset, yOffset: word.glyphs[index]?.id === 0 ? 1 : yOffset });
      }
    }
    return { glyphs, positions, advanceWidth: 0 };
  }

  #wordsOf(text: string): Shaped[] {
    if (this.#remembered > MAX_REMEMBERED) {
      for (const words of Object.values(this.#words)) words.clear();
      this.#remembered = 0;
    }
    const known = this.#words[this.#direction];
    return (text.match(WORD) ?? []).map((word) => {
      let shaped = known.get(word);
      if (!shaped) {
        const { glyphs, positions, advanceWidth } = this.#layout(
          word,
          { ...FEATURES },
          undefined,
          undefined,
          this.#direction,
        );
        shaped = { glyphs, positions, advanceWidth };
        known.set(word, shaped);
        this.#remembered += glyphs.length;
      }
      return shaped;
    });
  }
}

interface Placement {
  x: number;
  y: number;
  size: number;
  /** Draws the outline too, which makes a regular font look bold. */
  stroke: boolean;
}
