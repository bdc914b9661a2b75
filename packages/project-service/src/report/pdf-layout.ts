import { isRightToLeft } from './bidi.ts';
import type { Fonts } from './fonts.ts';
import { breakLines, type Line } from './lines.ts';
import { Typeface } from './typeface.ts';
import { loadFontParser } from './validate-font.ts';

export interface Style {
  size: number;
  colour: string;
  bold?: boolean;
}

/** A left edge and a width, in points from the margin. */
export type Column = readonly [left: number, width: number];

type Cell = [text: string, style: Style, column: Column];

const MARGIN = 56;
export const FULL_WIDTH: Column = [0, 483];
const FOOTER: Style = { size: 8, colour: '#66707c' };

const lineHeight = ({ size }: Style) => 1.4 * size;

/** Numbered A4 pages, filled from the top down. Text that does not fit goes on to the next page. */
export class PdfLayout {
  readonly document: PDFKit.PDFDocument;
  /** Draws the top of each further page. */
  onNewPage: (() => void) | undefined;
  readonly #regular: Typeface[];
  readonly #bold: Typeface[];
  #pages = 0;
  #y = MARGIN;

  /** The same title, date and text always give the same bytes, as a strong ETag requires. */
  static async open(title: string, date: Date, fonts: Fonts): Promise<PdfLayout> {
    const [{ default: Document }, open] = await Promise.all([import('pdfkit'), loadFontParser()]);
    const installed = await fonts.installed();
    const faces = new Map([...fonts.bold, ...installed].map((bytes) => [bytes, new Typeface(open(bytes))]));
    const toTypefaces = (files: Buffer[]) => [...files, ...installed].map((bytes) => faces.get(bytes) as Typeface);
    const info = { Title: title, Creator: 'Restwell', CreationDate: date };
    const document = new Document({ size: 'A4', margin: MARGIN, autoFirstPage: false, info });
    return new PdfLayout(document, toTypefaces(fonts.regular), toTypefaces(fonts.bold));
  }

  private constructor(document: PDFKit.PDFDocument, regular: Typeface[], bold: Typeface[]) {
    this.document = document;
    this.#regular = regular;
    this.#bold = bold;
    this.#addPage();
  }

  /** Starts a new page unless this one has `height` points left. */
  ensureSpace(height: number): void {
    if (this.#y + height > this.document.page.maxY()) this.#addPage();
  }

  /** The characters so far that no font has. */
  missingCharacters(): string[] {
    return [...new Set(this.#bold.flatMap((face) => [...face.missing]))];
  }

  skip(height: number): void {
    this.#y += height;
  }

  /** Draws cells side by side, on a page that has room for two more lines below them. */
  row(...cells: Cell[]): void {
    const set = cells.map(([text, style, column]) => ({
      lines: [...this.#breakLines(text, style, column)],
      style,
      column,
    }));
    const height = Math.max(...set.map(({ lines, style }) => lines.length * lineHeight(style)));
    this.ensureSpace(height + 30);
    const baseline = this.#y + Math.max(...set.map(({ style }) => style.size));
    for (const { lines, style, column } of set) {
      for (const [index, line] of lines.entries())
        this.#draw(line, style, column, baseline + index * lineHeight(style));
    }
    this.#y += height;
  }

  paragraph(text: string, style: Style, column: Column = FULL_WIDTH): void {
    if (text.trim() === '') return;
    this.#y += 2;
    for (const line of this.#breakLines(text.trim(), style, column)) {
      this.ensureSpace(lineHeight(style));
      this.#draw(line, style, column, this.#y + style.size);
      this.#y += lineHeight(style);
    }
  }

  rule(colour: string, above: number, below: number): void {
    const y = this.#y + above;
    const right = MARGIN + FULL_WIDTH[1];
    this.document.moveTo(MARGIN, y).lineTo(right, y).lineWidth(0.5).stroke(colour);
    this.#y = y + below;
  }

  #breakLines(text: string, style: Style, [, width]: Column): Generator<Line<Typeface>> {
    return breakLines(text, style.bold ? this.#bold : this.#regular, width / style.size);
  }

  #draw(line: Line<Typeface>, { size, colour, bold = false }: Style, [left, width]: Column, y: number): void {
    const { document } = this;
    let x = MARGIN + left + (line.isRightToLeft ? width - line.width * size : 0);
    document.fillColor(colour);
    for (const run of line.runs) {
      const stroke = bold && this.#regular.includes(run.face);
      if (stroke) document.strokeColor(colour).lineWidth(size / 35);
      run.face.draw(document, run.text, isRightToLeft(run.level), { x, y, size, stroke });
      x += run.width * size;
    }
  }

  #addPage(): void {
    const { page } = this.document.addPage();
    for (const line of this.#breakLines(`Page ${++this.#pages}`, FOOTER, FULL_WIDTH)) {
      this.#draw(line, FOOTER, FULL_WIDTH, page.maxY() + 28);
    }
    this.#y = MARGIN;
    this.onNewPage?.();
  }
}
