import { type Form, formsOf } from '../paths/pattern.ts';
import { hasSameCase } from '../paths/segment.ts';
import type { Target } from '../paths/target.ts';
import { emptyTrie, lookUp, type Trie, valuesAt } from '../paths/trie.ts';
import { type Step, stepsOf } from '../step.ts';

/** The handlers of one call of `use`, at one form of the resource's pattern. */
export interface Guard {
  /** The call's place in the order of declaration. */
  readonly position: number;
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
  #count = 0;

  add(pattern: string, handlers: readonly unknown[]): void {
    const all = stepsOf(handlers, `use() on ${pattern}`);
    const steps = all.filter(({ catchesErrors }) => !catchesErrors);
    const errorSteps = all.filter(({ catchesErrors }) => catchesErrors);
    const position = this.#count++;
    for (const form of formsOf(pattern, true)) {
      valuesAt(this.#trie, form.segments).push({ position, form, steps, errorSteps });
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
    if (outer.position >= inner.position || depthOf(outer) > depthOf(inner)) return false;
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
  return [...fullest.values()].sort((a, b) => depthOf(a) - depthOf(b) || a.position - b.position);
}

function depthOf({ form }: Guard): number {
  return form.segments.length;
}

function fullnessOf({ form }: Guard): number {
  return form.shape.length;
}
