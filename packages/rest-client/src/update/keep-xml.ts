import { type Refuse, refuseDifference } from './loss.ts';

const TOKEN = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>|[^<]+/gs;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** The namespaces of the marks that `xmlConverter` declares anew on each element that needs one. */
const MARK_DECLARATION = /^xmlns:(?:xsi|rw)$/;

const isStartTag = (token = ''): boolean => /^<[^/!?]/.test(token);
const nameOf = (tag: string): string => /[^\s</>]+/.exec(tag)?.[0] ?? '';
const attributesOf = (tag: string): RegExpExecArray[] => [...tag.matchAll(ATTRIBUTE)];

const unescaped = (text: string): string =>
  text.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
  );

/** A document, cut around the tags of its root. `<a/>` is given as `<a></a>`. */
function partsOf(xml: string) {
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

const attributeMeanings = (attributes: readonly RegExpExecArray[]): string[] =>
  attributes
    .filter(([, name = '']) => !MARK_DECLARATION.test(name))
    .map(([, name, double, single]) => ` ${name}="${unescaped(double ?? single ?? '')}"`)
    .sort();

/** What content says, whatever its quotes, escapes, indentation and order of attributes. */
function meaningOf(content: readonly string[]): string[] {
  const parts: string[] = [];
  let text = '';
  let opened = true;
  for (const token of [...content, '</>']) {
    if (token.startsWith('<![')) text += token.slice(9, -3);
    else if (token[0] !== '<') text += unescaped(token);
    else {
      const closes = token[1] === '/';
      if (/[^ \t\n]/.test(text) || (text && opened && closes)) parts.push(JSON.stringify(text));
      [text, opened] = ['', isStartTag(token)];
      if (opened) parts.push(`<${nameOf(token)}${attributeMeanings(attributesOf(token)).join('')}>`);
      else parts.push(closes ? `</${nameOf(token)}>` : token);
    }
  }
  return parts.slice(0, -1);
}

/**
 * Refuses unless a converter's `roundTrip` says all that the `original` says within its root. Returns a function that
 * puts what the converter writes back under the original's root, with its namespaces and the comments around it.
 */
export function keepXml(original: string, roundTrip: string, refuse: Refuse): (written: string) => string {
  const [before, after] = [partsOf(original), partsOf(roundTrip)];
  const isIn = (tag: string, name: string | undefined): boolean => attributesOf(tag).some((each) => each[1] === name);
  const own = attributesOf(before.root);
  const unwritten = own.filter(([, name]) => !isIn(after.root, name) || MARK_DECLARATION.test(name ?? ''));
  const shared = (tag: string, other: string): string[] =>
    attributeMeanings(attributesOf(tag).filter(([, name]) => isIn(other, name)));

  refuseDifference(shared(before.root, after.root), shared(after.root, before.root), refuse);
  // Any other attribute is data, and the converter has dropped it or made it an element.
  const data = unwritten.find(([, name = '']) => !/^xmlns\b|^xml:space$|:(?:noNamespaceS|s)chemaLocation$/.test(name));
  if (data) refuse(`the attribute${data[0]} would not be written back as one`);
  refuseDifference(meaningOf(before.content), meaningOf(after.content), refuse);

  const name = nameOf(before.root);
  const prolog = before.prolog.replace(/^\s*(<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/, '$1UTF-8');
  return (written) => {
    const { root, content } = partsOf(written);
    const attributes = [...unwritten.filter(([, each]) => !isIn(root, each)), ...attributesOf(root)];
    const start = `<${name}${attributes.map(([source]) => source).join('')}>`;
    return `${prolog}${start}${content.join('')}</${name}>${before.epilog}`;
  };
}
