import { LineBreaker } from 'linebreak';
import { embeddingLevels, inVisualOrder, isRightToLeft, mirrored } from './bidi.ts';

/** What line breaking needs from a font. Widths are in ems. */
export interface FontMetrics {
  has(character: string): boolean;
  measure(text: string, isRightToLeft: boolean): number;
}

/** Text of one font and one direction, in logical order. */
export interface Run<Face> {
  text: string;
  face: Face;
  level: number;
  width: number;
}

export interface Line<Face> {
  /** From left to right. */
  runs: Run<Face>[];
  width: number;
  isRightToLeft: boolean;
}

/** Text between two places where a line may break, with its width without and with its trailing spaces. */
interface Piece {
  start: number;
  trimmedWidth: number;
  width: number;
}

/** A character with its marks, which stay in one font and on one line. */
const CLUSTER = /.[\p{M}\p{Join_Control}]{0,30}/gsu;
const CLUSTER_AND_SPACES = new RegExp(`${CLUSTER.source} *`, CLUSTER.flags);
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
/**
 * Invisible characters, removed once direction and breaks are known. Joiners and selectors stay, as they shape letters.
 */
const NOT_DRAWN = /(?![\p{Join_Control}\p{Variation_Selector}])[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;
/** A longer word fits on no line, and is slow to shape in one piece. */
const LONGEST_WORD = 500;

/** The first font that has the whole cluster, or else its first character. If none has, the first font draws a box. */
function chooseFace<Face extends FontMetrics>(cluster: string, faces: Face[]): Face {
  const characters = [...cluster.replace(INVISIBLE, '')];
  const whole = faces.find((face) => characters.every((character) => face.has(character)));
  return whole ?? faces.find((face) => face.has(cluster)) ?? (faces[0] as Face);
}

function* breakParagraph<Face extends FontMetrics>(
  text: string,
  faces: Face[],
  maxWidth: number,
): Generator<Line<Face>> {
  const { base, levels } = embeddingLevels(text);
  const chosen = new Map<string, Face>();

  function splitIntoRuns(start: number, end: number): Run<Face>[] {
    const runs: Run<Face>[] = [];
    let index = start;
    for (const cluster of text.slice(start, end).match(CLUSTER) ?? []) {
      const last = runs.at(-1);
      const level = levels[index] as number;
      index += cluster.length;
      let face = cluster === ' ' && last?.face.has(' ') ? last.face : chosen.get(cluster);
      if (!face) {
        face = chooseFace(cluster, faces);
        chosen.set(cluster, face);
      }
      if (last?.face === face && last.level === level) last.text += cluster;
      else runs.push({ text: cluster, face, level, width: 0 });
    }
    for (const run of runs) {
      const shown = run.text.replace(NOT_DRAWN, '');
      run.text = isRightToLeft(run.level) ? mirrored(shown) : shown;
      run.width = run.face.measure(run.text, isRightToLeft(run.level));
    }
    return runs.filter((run) => run.text !== '');
  }
  const sum = (runs: Run<Face>[]) => runs.reduce((width, run) => width + run.width, 0);
  const measure = (start: number, end: number) => sum(splitIntoRuns(start, end));
  const withoutSpaces = (start: number, end: number) => start + text.slice(start, end).trimEnd().length;

  /** Spaces at the end of a piece count only where another follows on its line. */
  function piece(start: number, end: number): Piece {
    const trimmedEnd = withoutSpaces(start, end);
    const trimmedWidth = measure(start, trimmedEnd);
    return { start, trimmedWidth, width: trimmedEnd === end ? trimmedWidth : measure(start, end) };
  }

  /** Yields words as UAX #14 breaks them. A word that is wider than a line is split into characters. */
  function* pieces(): Generator<Piece> {
    let start = 0;
    for (const { position: end, substring } of new LineBreaker(text)) {
      const word = end - start > LONGEST_WORD ? undefined : piece(start, end);
      if (word && word.trimmedWidth <= maxWidth) yield word;
      else {
        for (const { 0: part, index } of substring.matchAll(CLUSTER_AND_SPACES)) {
          yield piece(start + index, start + index + part.length);
        }
      }
      start = end;
    }
  }

  function line(start: number, end: number): Line<Face> {
    const runs = splitIntoRuns(start, withoutSpaces(start, end));
    const last = runs.at(-1);
    if (last && text[end - 1] === '\u00ad') {
      runs.push({ ...last, text: '-', width: last.face.measure('-', false) });
    }
    return { runs: inVisualOrder(runs), width: sum(runs), isRightToLeft: isRightToLeft(base) };
  }

  let lineStart = 0;
  let filled = 0;
  for (const { start, trimmedWidth, width } of pieces()) {
    if (start > lineStart && filled + trimmedWidth > maxWidth) {
      yield line(lineStart, start);
      [lineStart, filled] = [start, 0];
    }
    filled += width;
  }
  yield line(lineStart, text.length);
}

/** Breaks text into lines of at most `maxWidth` ems, each in visual order. */
export function* breakLines<Face extends FontMetrics>(
  text: string,
  faces: Face[],
  maxWidth: number,
): Generator<Line<Face>> {
  for (const paragraph of text.replaceAll('\t', '    ').split(/[\n\u0085\u2028\u2029]/)) {
    yield* breakParagraph(paragraph, faces, maxWidth);
  }
}
