import { type Content, html } from './html.ts';

/** A URL ends at a space, a quotation mark, an invisible character or CJK punctuation. */
const URL_IN_TEXT = /\bhttps?:\/\/[^\s<>"`“”«»\p{C}\u3001-\u3003\u3008-\u301f（），：；！？]+/giu;
const OPENING_BRACKETS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Removes the sentence's punctuation from the end of a URL, and closing brackets that the URL did not open. */
function trimPunctuation(url: string): string {
  const surplus = Object.fromEntries(
    Object.entries(OPENING_BRACKETS).map(([close, open]) => [close, url.split(close).length - url.split(open).length]),
  );
  for (let end = url.length; ; end--) {
    const last = url.charAt(end - 1);
    const unopened = surplus[last] ?? 0;
    if (unopened > 0) surplus[last] = unopened - 1;
    else if (!/[.,;:!?'’*…]/.test(last)) return url.slice(0, end);
  }
}

/** V8 would keep the whole description in memory for a substring of it. */
const copy = (text: string) => [...text].join('');

/** The first `length` units of a text, with each `http` or `https` URL as a link. A URL that is cut off stays text. */
export function linkUrls(text: string, length: number = text.length): Content {
  const parts: Content[] = [];
  let position = 0;
  for (const { 0: match, index } of text.matchAll(URL_IN_TEXT)) {
    const url = trimPunctuation(match);
    if (index + url.length > length) break;
    if (!URL.canParse(url)) continue;
    parts.push(copy(text.slice(position, index)), html`<a href="${copy(url)}" rel="noreferrer">${copy(url)}</a>`);
    position = index + url.length;
  }
  return [parts, copy(text.slice(position, length))];
}

/** The start of a description, cut at the end of a word if one is near. */
export function excerpt(description: string): Content {
  const text = description.trim();
  const [start] = /^(.{90,120}(?!\S)|.{0,120})/u.exec(text) ?? [''];
  return start && html`<small dir="auto">${linkUrls(text, start.length)}${start.length < text.length && ' …'}</small>`;
}
