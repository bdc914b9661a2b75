import { LineBreaker } from 'linebreak';
import { inVisualOrder, isRightToLeft, levelsOf, mirrored } from './direction.ts';

/** What the layout asks of a font. Widths are in units of its size. */
export interface Measure {
  has(character: string): boolean;
  widthOf(text: string, isRightToLeft: boolean): number;
}

/** Text of one font and one direction, in the order in which it is read. */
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

/** Text that a line may begin with, and its width without and with its last spaces. */
interface Piece {
  start: number;
  inked: number;
  width: number;
}

/** A character with its marks, which stay in one font and on one line. */
const CLUSTER = /.[\p{M}\p{Join_Control}]{0,30}/gsu;
const CLUSTER_AND_SPACES = new RegExp(`${CLUSTER.source} *`, CLUSTER.flags);
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
/** These have done their work once the levels and the breaks are known. Joiners and selectors still shape letters. */
const SPENT = /(?![\p{Join_Control}\p{Variation_Selector}])[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;
/** A word of more characters fits on no line, and is slow to shape whole. */
const LONGEST_WORD = 500;

/** The first font that has all of a cluster, else its first character. Where none has, the first draws a box. */
function faceFor<Face extends Measure>(cluster: string, faces: Face[]): Face {
  const characters = [...cluster.replace(INVISIBLE, '')];
  const whole = faces.find((face) => characters.every((character) => face.has(character)));
  return whole ?? faces.find((face) => face.has(cluster)) ?? (faces[0] as Face);
}

function* linesOfParagraph<Face extends Measure>(text: string, faces: Face[], room: number): Generator<Line<Face>> {
  const { base, levels } = levelsOf(text);
  const chosen = new Map<string, Face>();

  function runsOf(start: number, end: number): Run<Face>[] {
    const runs: Run<Face>[] = [];
    let index = start;
    for (const cluster of text.slice(start, end).match(CLUSTER) ?? []) {
      const last = runs.at(-1);
      const level = levels[index] as number;
      index += cluster.length;
      let face = cluster === ' ' && last?.face.has(' ') ? last.face : chosen.get(cluster);
      if (!face) {
        face = faceFor(cluster, faces);
        chosen.set(cluster, face);
      }
      if (last?.face === face && last.level === level) last.text += cluster;
      else runs.push({ text: cluster, face, level, width: 0 });
    }
    for (const run of runs) {
      const shown = run.text.replace(SPENT, '');
      run.text = isRightToLeft(run.level) ? mirrored(shown) : shown;
      run.width = run.face.widthOf(run.text, isRightToLeft(run.level));
    }
    return runs.filter((run) => run.text !== '');
  }
  const sum = (runs: Run<Face>[]) => runs.reduce((width, run) => width + run.width, 0);
  const widthOf = (start: number, end: number) => sum(runsOf(start, end));
  const withoutSpaces = (start: number, end: number) => start + text.slice(start, end).trimEnd().length;

  /** Spaces at the end of a piece count only where another follows on its line. */
  function piece(start: number, end: number): Piece {
    const inkEnd = withoutSpaces(start, end);
    const inked = widthOf(start, inkEnd);
    return { start, inked, width: inkEnd === end ? inked : widthOf(start, end) };
  }

  /** Words by UAX #14, and the characters of one that is wider than a line. */
  function* pieces(): Generator<Piece> {
    let start = 0;
    for (const { position: end, substring } of new LineBreaker(text)) {
      const word = end - start > LONGEST_WORD ? undefined : piece(start, end);
      if (word && word.inked <= room) yield word;
      else {
        for (const { 0: part, index } of substring.matchAll(CLUSTER_AND_SPACES)) {
          yield piece(start + index, start + index + part.length);
        }
      }
      start = end;
    }
  }

  function line(start: number, end: number): Line<Face> {
    const runs = runsOf(start, withoutSpaces(start, end));
    const last = runs.at(-1);
    if (last && text[end - 1] === '\u00ad') {
      runs.push({ ...last, text: '-', width: last.face.widthOf('-', false) });
    }
    return { runs: inVisualOrder(runs), width: sum(runs), isRightToLeft: isRightToLeft(base) };
  }

  let lineStart = 0;
  let filled = 0;
  for (const { start, inked, width } of pieces()) {
    if (start > lineStart && filled + inked > room) {
      yield line(lineStart, start);
      [lineStart, filled] = [start, 0];
    }
    filled += width;
  }
  yield line(lineStart, text.length);
}

/** Breaks text into lines of at most `room` times the font's size, and orders each for drawing. */
export function* linesOf<Face extends Measure>(text: string, faces: Face[], room: number): Generator<Line<Face>> {
  for (const paragraph of text.replaceAll('\t', '    ').split(/[\n\u0085\u2028\u2029]/)) {
    yield* linesOfParagraph(paragraph, faces, room);
  }
}
