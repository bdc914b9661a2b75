import { type Key, pathToRegexp, type Text, TokenData } from 'path-to-regexp';
import { brokenEscape } from '../errors.ts';

export type Part = Text | Key;
export type Variables = Record<string, string | string[]>;

/** A segment that needs a regular expression: text mixed with variables, or all from a wildcard onwards. */
export interface ComplexSegment {
  readonly kind: 'mixed' | 'rest';
  readonly text: string;
  readonly keys: readonly Key[];
  readonly anyCase: RegExp;
  readonly exactCase: RegExp;
}

/** `text` stands for the segment without the names of its variables. */
export type Segment =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'variable'; readonly text: string; readonly name: string }
  | ComplexSegment;

/** More than the literal text that one segment can hold, so that its kind counts first. */
const KIND = 2 ** 30;

/** Literal, then mixed, then variable, then wildcard. Within a kind, more literal text weighs more. */
export function weightOf(parts: readonly Part[]): number {
  if (parts.every(({ type }) => type === 'text')) return 2 * KIND;
  const textLength = parts.reduce((sum, part) => sum + (part.type === 'text' ? part.value.length : 0), 0);
  return parts.some(({ type }) => type === 'wildcard') ? textLength : KIND + textLength;
}

export function segmentOf(parts: Part[], pattern: string, isPrefix: boolean): Segment {
  // A space in a literal has been encoded by now, so these marks cannot be mistaken for text.
  const text = parts.map((part) => (part.type === 'text' ? part.value : ` ${part.type} `)).join('');
  if (parts.every(({ type }) => type === 'text')) return { kind: 'literal', text };
  if (parts.length === 1 && parts[0]?.type === 'param') return { kind: 'variable', text, name: parts[0].name };

  // path-to-regexp keeps each capture from crossing the text before it, which makes matching linear.
  const { regexp, keys } = pathToRegexp(new TokenData(parts, pattern), { trailing: false, end: !isPrefix });
  const kind = keys.some(({ type }) => type === 'wildcard') ? 'rest' : 'mixed';
  return { kind, text, keys, anyCase: regexp, exactCase: new RegExp(regexp.source) };
}

/** The part of a path that a complex segment at this position is matched against. */
export function subjectOf(segment: ComplexSegment, sent: readonly string[], at: number): string {
  return segment.kind === 'rest' ? sent.slice(at).join('/') : (sent[at] as string);
}

/** Whether a path that matches these segments also has their letter case. */
export function hasSameCase(segments: readonly Segment[], sent: readonly string[]): boolean {
  return segments.every((segment, at) => {
    if (segment.kind === 'literal') return segment.text === sent[at];
    return segment.kind === 'variable' || segment.exactCase.test(subjectOf(segment, sent, at));
  });
}

/** Adds the variables of a path that matches these segments to `variables`. Throws a 400 for a broken escape. */
export function readVariables(
  variables: Variables,
  segments: readonly Segment[],
  sent: readonly string[],
  caseMatters: boolean,
): Variables {
  for (let at = 0; at < segments.length; at++) {
    const segment = segments[at] as Segment;
    if (segment.kind === 'variable') {
      variables[segment.name] = decode(sent[at] as string, segment.name);
    } else if (segment.kind !== 'literal') {
      const captures = (caseMatters ? segment.exactCase : segment.anyCase).exec(subjectOf(segment, sent, at)) ?? [];
      for (const [index, { type, name }] of segment.keys.entries()) {
        const raw = captures[index + 1] as string;
        variables[name] = type === 'wildcard' ? raw.split('/').map((each) => decode(each, name)) : decode(raw, name);
      }
    }
  }
  return variables;
}

function decode(raw: string, name: string): string {
  if (!raw.includes('%')) return raw;
  try {
    return decodeURIComponent(raw);
  } catch {
    throw brokenEscape(name);
  }
}
