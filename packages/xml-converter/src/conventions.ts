// The conventions that the reader and the writer share, so that any value reads back as it was written.

/** XML Schema's namespace, for `xsi:nil`. */
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** The namespace of `rw:type` and `rw:escaped`, which are written only where the elements alone would be misread. */
export const RESTWELL_NAMESPACE = 'urn:restwell:xml';

/** The deepest nesting of elements. */
export const MAX_DEPTH = 256;

export const isBlank = (text: string): boolean => !/[^ \t\n\r]/.test(text);

/** Whether the text from `first` to `last` stands on lines of its own, as an editor indents a long element. */
export function isIndented(first: string, last: string): boolean {
  return /^[ \t]*\n/.test(first) && /\n[ \t]*$/.test(last);
}

// `_x0020_` is how SQL/XML, .NET and Office files spell a character that XML does not allow in its place.
const EMPTY_NAME = '_x_';
const PLAIN_NAME = /^[A-Za-z][A-Za-z\d.-]*$/;

// XML 1.0's name characters, except the colon, and the symbols and astral letters that older parsers reject.
const NAME_START = /[A-Za-z_]|(?=\p{L})[\u00C0-\u02FF\u0370-\u1FFF\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF]/u;
const NAME_REST = /[\d.-]|(?=[\p{M}\p{Nd}])[\u0300-\u1FFF\u3001-\uD7FF]/u;

/** Control characters, lone surrogates, U+FFFE and U+FFFF. Not even a character reference may stand for them. */
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const FORBIDDEN_OR_ESCAPE = new RegExp(`${FORBIDDEN.source}|_(?=x)`, 'gu');

const escapeUnit = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** The element name for any key. */
export function escapeName(key: string): string {
  if (PLAIN_NAME.test(key)) return key;
  if (key === '') return EMPTY_NAME;
  return key.replace(/./gs, (unit, index: number) => {
    if (unit === '_' && key[index + 1] === 'x') return escapeUnit(unit);
    return NAME_START.test(unit) || (index > 0 && NAME_REST.test(unit)) ? unit : escapeUnit(unit);
  });
}

/** The key for an element's or an attribute's name. */
export function unescapeName(name: string): string {
  return name === EMPTY_NAME ? '' : unescapeText(name);
}

export const hasForbidden = (text: string): boolean => FORBIDDEN.test(text);

export const escapeForbidden = (text: string): string => text.replace(FORBIDDEN_OR_ESCAPE, escapeUnit);

export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_all, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}
