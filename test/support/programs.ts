import { describe, test } from 'vitest';
import { findProgram, skipWithout } from './find-program.mjs';
import { canGetNode, NODE_24, nodeAdvice } from './nodes.mjs';

export { findProgram };

/** A `describe` for tests that need a program. Without it they are skipped with this advice, but in CI they fail. */
export function describeIfFound(path, advice) {
  return (title, define) => {
    if (skipWithout(path, title, advice)) return describe.skip(title, define);
    if (path) return describe(title, define);
    return test(title, () => {
      throw new Error(advice);
    });
  };
}

/** A `describe` for tests that need a program that Debian ships in a package of the same name. */
export const describeWithProgram = (name) =>
  describeIfFound(findProgram(name), `${name} was not found. Install it (on Debian, apt-get install ${name}).`);

/** A `describe` for tests that call `nodeBinary()`. */
export const describeOnNode24 = describeIfFound(canGetNode(NODE_24), nodeAdvice(NODE_24));
