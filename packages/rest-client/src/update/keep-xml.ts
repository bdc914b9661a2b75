// Finds what a converter would lose of the XML that `update` has read, and keeps the root element.
import { assertSameParts, type RejectUpdate } from './round-trip.ts';

const TOKEN = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>|[^<]+/gs;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** `xmlConverter` declares these namespaces again on each element that needs one. */
const CONVERTER_NAMESPACE = /^xmlns:(?:xsi|rw)$/;

const isStartTag = (token = ''): boolean => /^<[^/!?]/.test(token);
const nameOf = (tag: string): string => /[^\s</>]+/.exec(tag)?.[0] ?? '';
const attributesOf = (tag: string): RegExpExecArray[] => [...tag.matchAll(ATTRIBUTE)];

const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
  );

/** Splits a document at its root's start and end tags. `<a/>` becomes `<a></a>`. */
function splitAtRoot(xml: string) {
  const tokens = (xml.replace(/\r\n?/g, '\n').match(TOKEN) ?? []).flatMap((token) =>
    isStartTag(token) && token.endsWith('/>') ? [`${token.slice(0, -2)}>`, `</${nameOf(token)}>`] : token,
  );
  const [start, end] = [tokens.findIndex(isStartTag), tokens.findLastIndex((token) => token.startsWith('</'))];
  return {
    prolog: tokens.slice(0, start).join(''),
    root: tokens[start] ?? '',
    content: tokens.slice(start + 1, end),
    epilog: tokens.slice(end + 1).join(''),
  };
}

const normalizeAttributes = (attributes: readonly RegExpExecArray[]): string[] =>
  attributes
    .filter(([, name = '']) => !CONVERTER_NAMESPACE.test(name))
    .map(([, name, double, single]) => ` ${name}="${decodeEntities(double ?? single ?? '')}"`)
    .sort();

/** Normalizes the quotes, escapes, indentation and order of attributes, so that two documents can be compared. */
function normalizeContent(content: readonly string[]): string[] {
  const parts: string[] = [];
  let text = '';
  let opened = true;
  for (const token of [...content, '</>']) {
    if (token.startsWith('<![')) text += token.slice(9, -3);
    else if (token[0] !== '<') text += decodeEntities(token);
    else {
      const closes = token[1] === '/';
      if (/[^ \t\n]/.test(text) || (text && opened && closes)) parts.push(JSON.stringify(text));
      [text, opened] = ['', isStartTag(token)];
      if (opened) parts.push(`<${nameOf(token)}${normalizeAttributes(attributesOf(token)).join('')}>`);
      else parts.push(closes ? `</${nameOf(token)}>` : token);
    }
  }
  return parts.slice(0, -1);
}

/**
 * Rejects the update unless the converter's `roundTrip` has all the content of the `original`'s root. Returns a function
 * that puts the converter's output under the original root, with its namespaces and the comments around it.
 */
export function keepXml(original: string, roundTrip: string, reject: RejectUpdate): (written: string) => string {
  const [before, after] = [splitAtRoot(original), splitAtRoot(roundTrip)];
  const hasAttribute = (tag: string, name: string | undefined): boolean =>
    attributesOf(tag).some((each) => each[1] === name);
  const own = attributesOf(before.root);
  const unwritten = own.filter(([, name]) => !hasAttribute(after.root, name) || CONVERTER_NAMESPACE.test(name ?? ''));
  const shared = (tag: string, other: string): string[] =>
    normalizeAttributes(attributesOf(tag).filter(([, name]) => hasAttribute(other, name)));

  assertSameParts(shared(before.root, after.root), shared(after.root, before.root), reject);
  // Any other attribute is data, and the converter has dropped it or made it an element.
  const data = unwritten.find(([, name = '']) => !/^xmlns\b|^xml:space$|:(?:noNamespaceS|s)chemaLocation$/.test(name));
  if (data) reject(`the attribute${data[0]} would not be written back as one`);
  assertSameParts(normalizeContent(before.content), normalizeContent(after.content), reject);

  const name = nameOf(before.root);
  const prolog = before.prolog.replace(/^\s*(<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/, '$1UTF-8');
  return (written) => {
    const { root, content } = splitAtRoot(written);
    const attributes = [...unwritten.filter(([, each]) => !hasAttribute(root, each)), ...attributesOf(root)];
    const start = `<${name}${attributes.map(([source]) => source).join('')}>`;
    return `${prolog}${start}${content.join('')}</${name}>${before.epilog}`;
  };
}
