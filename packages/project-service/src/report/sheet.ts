import type { Fonts } from './fonts.ts';

export interface Style {
  size: number;
  colour: string;
  bold?: boolean;
}

/** A left edge and a width, in points from the margin. */
export type Column = readonly [left: number, width: number];

const MARGIN = 56;
export const FULL_WIDTH: Column = [0, 483];
const FOOTER: Style = { size: 8, colour: '#66707c' };

/** pdfkit takes seconds to break one word of 10,000 letters, so such a word gets zero-width spaces. */
const ENDLESS_WORD = /[^\s\p{Ideographic}]{250}/gu;

/** Numbered A4 pages, filled from the top down. Text that does not fit goes on to the next page. */
export class Sheet {
  readonly document: PDFKit.PDFDocument;
  readonly #boldFont: string;
  #style = FOOTER;
  #pages = 0;

  /** The same title, date and text give the same bytes, as a strong ETag promises. */
  static async open(title: string, date: Date, fonts: Fonts): Promise<Sheet> {
    const { default: Document } = await import('pdfkit');
    const info = { Title: title, Creator: 'Restwell', CreationDate: date };
    return new Sheet(new Document({ size: 'A4', margin: MARGIN, autoFirstPage: false, info }), fonts);
  }

  private constructor(document: PDFKit.PDFDocument, { regular, bold }: Fonts) {
    this.document = document;
    document.registerFont('regular', regular.source, regular.member);
    if (bold) document.registerFont('bold', bold.source, bold.member);
    this.#boldFont = bold ? 'bold' : 'regular';
    document.on('pageAdded', () => {
      this.#numberPage();
      forgetLayouts(document);
    });
    document.addPage();
  }

  /** Writes cells side by side, on one page with at least two more lines. */
  row(...cells: [text: string, style: Style, column: Column][]): void {
    const { document } = this;
    const heights = cells.map(([text, style, [, width]]) => this.#use(style).heightOfString(text, { width }));
    const height = Math.max(...heights);
    if (document.y + height + 30 > document.page.maxY()) document.addPage();
    const top = document.y;
    for (const [text, style, [left, width]] of cells) this.#use(style).text(text, MARGIN + left, top, { width });
    document.y = top + height;
  }

  paragraph(text: string, style: Style): void {
    const printable = text.trim().replaceAll('\t', '    ').replace(ENDLESS_WORD, '$&\u200b');
    if (printable === '') return;
    this.#use(style).text(printable, MARGIN, this.document.y + 4, { width: FULL_WIDTH[1], lineGap: 2 });
  }

  rule(colour: string, above: number, below: number): void {
    const y = this.document.y + above;
    const right = MARGIN + FULL_WIDTH[1];
    this.document.moveTo(MARGIN, y).lineTo(right, y).lineWidth(0.5).stroke(colour);
    this.document.y = y + below;
  }

  #use(style: Style): PDFKit.PDFDocument {
    this.#style = style;
    return this.document.font(style.bold ? this.#boldFont : 'regular', style.size).fillColor(style.colour);
  }

  /** This may run in the middle of a paragraph, whose style and place it must restore. */
  #numberPage(): void {
    const { x, y, page } = this.document;
    const style = this.#style;
    this.#use(FOOTER).text(`Page ${++this.#pages}`, MARGIN, page.maxY() + 20, { lineBreak: false });
    Object.assign(this.#use(style), { x, y });
  }
}

/** pdfkit keeps the layout of every word that it has drawn. Its one option, to keep none, is several times slower. */
function forgetLayouts(document: PDFKit.PDFDocument): void {
  const { _fontFamilies = {} } = document as { _fontFamilies?: Record<string, { layoutCache?: object }> };
  for (const font of Object.values(_fontFamilies)) font.layoutCache = Object.create(null);
}
