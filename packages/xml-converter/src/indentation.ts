const isSpace = (character: string | undefined): boolean =>
  character === ' ' || character === '\n' || character === '\t' || character === '\r';

export const isBlank = (text: string): boolean => !/[^ \t\n\r]/.test(text);

/** Whether the text from `first` to `last` stands on lines of its own, as an editor lays out a long element. */
export function isLaidOut(first: string, last: string): boolean {
  return /^[ \t]*\n/.test(first) && /\n[ \t]*$/.test(last);
}

// `trim` would also take no-break spaces, which are content, and `/\s+$/` takes quadratic time.
export const trimStart = (text: string): string => text.replace(/^[ \t\n\r]+/, '');

export function trimEnd(text: string): string {
  let end = text.length;
  while (isSpace(text[end - 1])) end--;
  return text.slice(0, end);
}
