import { parseXml, type XmlDocument, XmlDocumentType, type XmlElement, XmlError } from '@rgrove/parse-xml';
import { refusal, tooDeep } from './refusal.ts';

const hasDoctype = (): Error =>
  refusal('entity.doctype.forbidden', 'The XML has a DOCTYPE, which is not accepted. Send it without one.');

function tidy(text: string): string {
  return (
    text
      // The parser does this too, but in quadratic time.
      .replace(/\r\n?/g, '\n')
      // A template or a here-document often leaves a blank line before the declaration.
      .replace(/^([ \t\n]+)(<\?xml\s[^>]*>)/, '$2$1')
  );
}

function explain(error: unknown, text: string): Error {
  // The parser recurses, so all else that it throws is the engine's word for a full stack.
  if (!(error instanceof XmlError)) return tooDeep();
  // The parser never reads a DOCTYPE's entities, and so stumbles where one is used.
  if (error.message.startsWith('Named entity') && text.includes('<!DOCTYPE')) return hasDoctype();
  const [cause = ''] = error.message.split(' (line ', 1);
  const place = `line ${error.line}, column ${error.column}`;
  const hint = /reference|entity/.test(cause)
    ? 'Write & as &amp;, and other characters as they are.'
    : 'Correct it there.';
  return refusal('entity.parse.failed', `The XML is not well-formed at ${place}: ${cause.slice(0, 120)}. ${hint}`);
}

/** The root element of a well-formed document that has no DOCTYPE. */
export function parseRoot(text: string): XmlElement {
  let document: XmlDocument;
  try {
    document = parseXml(tidy(text), { preserveCdata: true, preserveDocumentType: true });
  } catch (error) {
    throw explain(error, text);
  }
  if (document.children.some((node) => node instanceof XmlDocumentType)) throw hasDoctype();
  return document.root as XmlElement;
}
