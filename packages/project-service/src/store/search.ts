import type { Task } from '../model.ts';

/**
 * One spelling for all that differ only in letter case, in width or in white space. Lower case and then upper case
 * brings ẞ, ß and ss together, and σ and ς. The dot that this leaves of a Turkish İ is dropped.
 */
function fold(text: string): string {
  const upper = text.normalize('NFKC').toLowerCase().toUpperCase();
  return upper.replaceAll('I\u0307', 'I').normalize().replace(/\s+/g, ' ');
}

/**
 * Tells whether a task's name or description holds the text, or is `undefined` for a blank one. This is not left to
 * the databases: SQLite knows the letter case of ASCII only, and PostgreSQL's depends on the server's locale.
 */
export function searchFor(text = ''): ((task: Task) => boolean) | undefined {
  const wanted = fold(text).trim();
  if (wanted === '') return undefined;
  return ({ name, description }) => fold(name).includes(wanted) || fold(description).includes(wanted);
}
