import type { Font, Glyph, GlyphPosition } from 'fontkit';

interface Shaped {
  glyphs: Glyph[];
  positions: GlyphPosition[];
  advanceWidth: number;
}

/** The unit of shaping. fontkit picks the script by the first letter, so Arabic is shaped apart from its neighbours. */
const WORD = / |\p{scx=Arabic}[\p{scx=Arabic}\p{M}\p{Join_Control}]*|[^ \p{scx=Arabic}]+/gu;

/** The text's brackets are already mirrored, so the font must not mirror them again. */
const FEATURES = { rtlm: false };

/** The cache of shaped words is cleared at this size, so that a long report takes no more memory than a short one. */
const MAX_CACHED_GLYPHS = 20_000;

/** How many missing characters a report names. */
const MAX_MISSING = 5;

/**
 * One font in one document. Documents must not share a font: fontkit remembers which characters first produced each
 * glyph, so a report's bytes would depend on the reports before it.
 */
export class Typeface {
  /** The characters that this font was given and lacks. Each is drawn as a box. */
  readonly missing: Set<string> = new Set();
  readonly #font: Font;
  readonly #layout: Font['layout'];
  readonly #words = { ltr: new Map<string, Shaped>(), rtl: new Map<string, Shaped>() };
  #cachedGlyphs = 0;
  #direction: 'ltr' | 'rtl' = 'ltr';

  constructor(font: Font) {
    this.#font = font;
    this.#layout = font.layout.bind(font);
    // pdfkit passes no direction, and fontkit's own guess reverses Arabic digits and does not reverse punctuation.
    Object.assign(font, { layout: (text: string) => this.#shape(text) });
    // To embed a font, fontkit parses each glyph's outline and caches it on the glyph: 90 MB for 8,000 Chinese
    // characters. It asks for those glyphs by id alone, and gets a disposable object that takes the cache instead.
    const getGlyph = font.getGlyph.bind(font);
    font.getGlyph = (id, codePoints) => (codePoints ? getGlyph(id, codePoints) : Object.create(getGlyph(id)));
  }

  has(character: string): boolean {
    return this.#font.hasGlyphForCodePoint(character.codePointAt(0) as number);
  }

  /** The width in ems. */
  measure(text: string, isRightToLeft: boolean): number {
    this.#direction = isRightToLeft ? 'rtl' : 'ltr';
    return this.#shapeWords(text).reduce((sum, word) => sum + word.advanceWidth, 0) / this.#font.unitsPerEm;
  }

  /** Draws text of one direction, from its left end on the baseline. */
  draw(document: PDFKit.PDFDocument, text: string, isRightToLeft: boolean, at: Placement): void {
    this.#direction = isRightToLeft ? 'rtl' : 'ltr';
    // With `features` set, pdfkit does not split the text into words.
    const options = { features: [], lineBreak: false, baseline: 'alphabetic' as const, fill: true, stroke: at.stroke };
    document.font(this.#font as unknown as Buffer, at.size).text(text, at.x, at.y, options);
  }

  /** Returns a copy of the cached positions, because pdfkit scales them in place. */
  #shape(text: string): Shaped {
    const words = this.#shapeWords(text);
    if (this.#direction === 'rtl') words.reverse();
    const glyphs: Glyph[] = [];
    const positions: GlyphPosition[] = [];
    for (const word of words) {
      glyphs.push(...word.glyphs);
      for (const [index, { xAdvance, yAdvance, xOffset, yOffset }] of word.positions.entries()) {
        // pdfkit declares a wrong width for the missing-glyph box. An offset makes it position each box separately.
        positions.push({ xAdvance, yAdvance, xOffset, yOffset: word.glyphs[index]?.id === 0 ? 1 : yOffset });
      }
    }
    return { glyphs, positions, advanceWidth: 0 };
  }

  #shapeWords(text: string): Shaped[] {
    if (this.#cachedGlyphs > MAX_CACHED_GLYPHS) {
      for (const words of Object.values(this.#words)) words.clear();
      this.#cachedGlyphs = 0;
    }
    const cache = this.#words[this.#direction];
    return (text.match(WORD) ?? []).map((word) => {
      let shaped = cache.get(word);
      if (!shaped) {
        const { glyphs, positions, advanceWidth } = this.#layout(
          word,
          { ...FEATURES },
          undefined,
          undefined,
          this.#direction,
        );
        shaped = { glyphs, positions, advanceWidth };
        if (glyphs.some(({ id }) => id === 0)) this.#recordMissing(word);
        cache.set(word, shaped);
        this.#cachedGlyphs += glyphs.length;
      }
      return shaped;
    });
  }

  #recordMissing(word: string): void {
    for (const character of word.match(/\P{Default_Ignorable_Code_Point}/gu) ?? []) {
      if (this.missing.size < MAX_MISSING && !this.has(character)) this.missing.add(character);
    }
  }
}

interface Placement {
  x: number;
  y: number;
  size: number;
  /** Draws the outline too, which makes a regular font look bold. */
  stroke: boolean;
}
