import type { Form } from './pattern.ts';
import type { Segment } from './segment.ts';

/** Whether some path may match both forms. Two segments that both hold variables are taken to. */
export function overlap(a: Form, b: Form): boolean {
  for (let at = 0; at < a.segments.length || at < b.segments.length; at++) {
    const one = a.segments[at];
    const other = b.segments[at];
    if (!one || !other) return false;
    if (one.kind === 'rest') return mayMatch(one, b.segments.slice(at));
    if (other.kind === 'rest') return mayMatch(other, a.segments.slice(at));
    if (!mayMatch(one, [other]) || !mayMatch(other, [one])) return false;
  }
  return true;
}

/** Whether every path that matches `form` begins with one that matches `prefix`. */
export function liesBelow(form: Form, prefix: Form): boolean {
  return prefix.segments.every((outer, at) => {
    const inner = form.segments[at];
    if (!inner) return false;
    if (inner.kind === 'literal') return mayMatch(outer, outer.kind === 'rest' ? form.segments.slice(at) : [inner]);
    const takesAny = outer.kind === 'variable' || outer.text === ' wildcard ';
    return takesAny || outer.text.toLowerCase() === inner.text.toLowerCase();
  });
}

function mayMatch(segment: Segment, others: readonly Segment[]): boolean {
  if (segment.kind === 'variable' || others.some(({ kind }) => kind !== 'literal')) return true;
  const text = others.map((other) => other.text).join('/');
  return segment.kind === 'literal' ? segment.text.toLowerCase() === text.toLowerCase() : segment.anyCase.test(text);
}
