import type { Converter } from '@restwell/internal/media-types/converter';
import { parseMediaType } from '@restwell/internal/media-types/media-type';
import { type Rule, validateOptions } from '@restwell/internal/options';
import { decodeText, resolveAsciiCharset, sniffCharset } from '@restwell/internal/text-formats/charsets';
import { parseXml, type XmlDocument, XmlDocumentType, type XmlElement, XmlError } from '@rgrove/parse-xml';
import { escapeName } from './conventions.ts';
import { readRoot, tooDeepError, xmlError } from './read.ts';
import { writeXml } from './write.ts';

export interface XmlConverterOptions {
  /** The name of the root element that is written. Any name is read. Default: `'response'`. */
  root?: string;
  /** The name of an array's elements. Default: `'item'`. */
  item?: string;
}

const elementName: Rule = {
  expected: 'an XML element name without a prefix',
  test: (value) => typeof value === 'string' && escapeName(value) === value,
};

/** XHTML is left out: it is a page, whose mixed content no plain value can hold. */
function isXmlData(type: string): boolean {
  const essence = parseMediaType(type)?.essence ?? '';
  return essence === 'text/xml' || (/^application\/(?:.+\+)?xml$/.test(essence) && !essence.endsWith('xhtml+xml'));
}

/**
 * A converter for `contentNegotiation` and `restClient`. It reads and writes `application/xml` and `text/xml` as plain
 * values, and also reads `+xml` types such as SOAP's.
 *
 * @example
 * ```ts
 * import { xmlConverter } from '@restwell/xml-converter';
 *
 * const xml = xmlConverter({ root: 'task' });
 * xml.write?.({ title: 'Paint' }, 'application/xml'); // <?xml …?><task><title>Paint</title></task>
 * ```
 */
export function xmlConverter(options: XmlConverterOptions = {}): Converter {
  validateOptions('xmlConverter', options, { root: elementName, item: elementName });
  const { root = 'response', item = 'item' } = options;
  return {
    mediaTypes: ['application/xml', 'text/xml'],
    canRead: isXmlData,
    write: (value) => writeXml(value, root, item),
    read: (body, type) => (body.length === 0 ? undefined : readRoot(parse(decodeXml(body, type)), item)),
  };
}

const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;

/** Decodes XML. A byte-order mark overrules Content-Type, which overrules the declaration (RFC 7303, section 3.2). */
function decodeXml(bytes: Uint8Array, type: string): string {
  const label =
    parseMediaType(type)?.parameters.get('charset') ||
    DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  return decodeText(bytes, sniffCharset(bytes) ?? resolveAsciiCharset(label ?? 'utf-8')).replace(/^\uFEFF/, '');
}

/** The root element of a well-formed document that has no DOCTYPE. */
function parse(text: string): XmlElement {
  const normalized = text
    // The parser normalizes line breaks too, but in quadratic time.
    .replace(/\r\n?/g, '\n')
    // A template or a here-document often leaves a blank line before the declaration.
    .replace(/^([ \t\n]+)(<\?xml\s[^>]*>)/, '$2$1');
  let document: XmlDocument;
  try {
    document = parseXml(normalized, { preserveCdata: true, preserveDocumentType: true });
  } catch (error) {
    throw toClientError(error, text);
  }
  if (document.children.some((node) => node instanceof XmlDocumentType)) throw doctypeError();
  return document.root as XmlElement;
}

function toClientError(error: unknown, text: string): Error {
  // The parser recurses, so any other error is a stack overflow.
  if (!(error instanceof XmlError)) return tooDeepError();
  // The parser never reads a DOCTYPE's entities, so it fails where one is used.
  if (error.message.startsWith('Named entity') && text.includes('<!DOCTYPE')) return doctypeError();
  const [cause = ''] = error.message.split(' (line ', 1);
  const position = `line ${error.line}, column ${error.column}`;
  const advice = /reference|entity/.test(cause)
    ? 'Write & as &amp;, and other characters as they are.'
    : 'Correct it there.';
  return xmlError(
    'entity.parse.failed',
    `The XML is not well-formed at ${position}: ${cause.slice(0, 120)}. ${advice}`,
  );
}

function doctypeError(): Error {
  return xmlError('entity.doctype.forbidden', 'The XML has a DOCTYPE, which is not accepted. Send it without one.');
}
