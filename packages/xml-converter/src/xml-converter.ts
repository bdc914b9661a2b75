import { type Converter, parseMediaType } from '@restwell/internal/media-types';
import { type Rule, validateOptions } from '@restwell/internal/options';
import { decodeXml } from './decode.ts';
import { escapeName } from './escapes.ts';
import { parseRoot } from './parse.ts';
import { readElement } from './read.ts';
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

/** XHTML is a page, whose mixed content no plain value can hold. */
function isXmlData(type: string): boolean {
  const essence = parseMediaType(type)?.essence ?? '';
  return essence === 'text/xml' || (/^application\/(?:.+\+)?xml$/.test(essence) && !essence.endsWith('xhtml+xml'));
}

/** Writes `application/xml` and `text/xml`, and reads `application/*+xml` too, for `contentNegotiation` and `restClient`. */
export function xmlConverter(options: XmlConverterOptions = {}): Converter {
  validateOptions('xmlConverter', options, { root: elementName, item: elementName });
  const { root = 'response', item = 'item' } = options;
  return {
    mediaTypes: ['application/xml', 'text/xml'],
    canRead: isXmlData,
    write: (value) => writeXml(value, root, item),
    read: (body, type) => (body.length === 0 ? undefined : readElement(parseRoot(decodeXml(body, type)), item)),
  };
}
