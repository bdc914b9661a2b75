// Plain JavaScript, as Vitest's configuration and the scripts that Node runs directly use it too.
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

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

/** Whether to skip tests whose program was not found. It then prints the advice. With `CI` set, nothing is skipped. */
export function skipWithout(found, title, advice) {
  if (found || process.env.CI) return false;
  process.stderr.write(`Skipped "${title}": ${advice}\n`);
  return true;
}
