import type { GuardDeclaration } from '../declaring/declarations.ts';
import { liesBelow } from '../paths/overlap.ts';
import { type Form, formsOf } from '../paths/pattern.ts';
import { hasSameCase } from '../paths/segment.ts';
import type { Target } from '../paths/target.ts';
import { emptyTrie, lookUp, type Trie, valuesAt } from '../paths/trie.ts';
import { type Step, stepsOf } from '../step.ts';

/** The handlers of one call of `use`, at one form of the resource's pattern. */
export interface Guard {
  /** The call's place in the order of declaration. */
  readonly position: number;
  /** The number of mounts that it came through. */
  readonly nesting: number;
  readonly form: Form;
  readonly steps: readonly Step[];
  readonly errorSteps: readonly Step[];
  /** The spelling of the path that it matched, where that is not the one sent. */
  readonly respelled?: readonly string[];
}

const NONE: readonly Guard[] = [];

/** The `use` handlers of a router's resources, by path. */
export class GuardTable {
  readonly #trie: Trie<Guard> = emptyTrie();
  readonly #all: Guard[] = [];
  #count = 0;

  add({ path: pattern, handlers, nesting }: GuardDeclaration): void {
    const all = stepsOf(handlers, `use() on ${pattern}`);
    const steps = all.filter(({ catchesErrors }) => !catchesErrors);
    const errorSteps = all.filter(({ catchesErrors }) => catchesErrors);
    const position = this.#count++;
    for (const form of formsOf(pattern, true)) {
      const guard = { position, nesting, form, steps, errorSteps };
      valuesAt(this.#trie, form.segments).push(guard);
      this.#all.push(guard);
    }
  }

  /** The guards at or above a path, outermost first. */
  over(target: Target): readonly Guard[] {
    if (this.#count === 0) return NONE;
    let found = this.#match(target.segments, target.caseMatters);
    if (target.path.includes('%')) {
      // A route's variable reads `%73taff` as `staff`, so the guard of `/staff` has to.
      const respelled = target.segments.map(withoutNeedlessEscapes);
      found = found.concat(this.#match(respelled, target.caseMatters).map((guard) => ({ ...guard, respelled })));
    }
    return isInOrder(found) ? found : inOrder(found);
  }

  /** The handlers that guard every path of these forms, outermost first. */
  overAll(forms: readonly Form[]): Step['handle'][] {
    const found = this.#all.filter((guard) => forms.every((form) => liesBelow(form, guard.form)));
    return inOrder(found).flatMap(({ steps }) => steps.map(({ handle }) => handle));
  }

  #match(segments: readonly string[], caseMatters: boolean): readonly Guard[] {
    const found = lookUp(this.#trie, segments, true);
    return caseMatters ? found.filter(({ form }) => hasSameCase(form.segments, segments)) : found;
  }
}

function withoutNeedlessEscapes(segment: string): string {
  return segment.replace(/%[\da-f]{2}/gi, (escaped) => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
    return /[^!-~]|[%/]/.test(character) ? escaped.toUpperCase() : character;
  });
}

/** True in the usual case, of guards declared from the outside in. */
function isInOrder(guards: readonly Guard[]): boolean {
  for (let at = 1; at < guards.length; at++) {
    const outer = guards[at - 1] as Guard;
    const inner = guards[at] as Guard;
    if (outer.position >= inner.position || compareDepths(outer, inner) > 0) return false;
  }
  return true;
}

/** Sorts the guards, and keeps of each the fullest form that matched. */
function inOrder(guards: readonly Guard[]): Guard[] {
  const fullest = new Map<number, Guard>();
  for (const guard of guards) {
    const other = fullest.get(guard.position);
    if (!other || fullnessOf(guard) > fullnessOf(other)) fullest.set(guard.position, guard);
  }
  return [...fullest.values()].sort((a, b) => compareDepths(a, b) || a.position - b.position);
}

/** The order in which guards hear of an error: the innermost first, and those of one resource as they were declared. */
export function inErrorOrder(guards: readonly Guard[]): Guard[] {
  return guards.toSorted((a, b) => compareDepths(b, a) || a.position - b.position);
}

/** On one path, a mounted router's guards lie within its parent's. */
function compareDepths(a: Guard, b: Guard): number {
  return a.form.segments.length - b.form.segments.length || a.nesting - b.nesting;
}

function fullnessOf({ form }: Guard): number {
  return form.shape.length;
}
