import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, test } from 'vitest';

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The full path of the first of these programs that is on PATH. A name with a slash is a path already. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => (/[/\\]/.test(name) ? name : folders.map((f) => join(f, name)))).find(isProgram);
}

/** A `describe` for tests that need a program. Without it they are skipped with this advice, but in CI they fail. */
export function describeIfFound(path, advice) {
  return (title, define) => {
    if (path) return describe(title, define);
    if (!process.env.CI) {
      process.stderr.write(`Skipped "${title}": ${advice}\n`);
      return describe.skip(title, define);
    }
    return test(title, () => {
      throw new Error(advice);
    });
  };
}
