import { contentNegotiation, jsonConverter } from '@restwell/content-negotiation';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serve } from '#support/http';
import { property } from '#support/property';
import { xmlConverter } from './index.ts';

const XML = { 'content-type': 'application/xml' };
const serveEcho = () =>
  serve(contentNegotiation({ converters: [jsonConverter(), xmlConverter()] }), (req, res) =>
    res.negotiate({ body: req.body }),
  );

test.each(['application/xml', 'text/xml'])('a server reads and writes %s', async (type) => {
  const send = await serveEcho();
  const body = Buffer.from('<p><code>007</code><name>é</name></p>', 'latin1');
  const response = await send('PUT /', {
    headers: { 'content-type': `${type}; charset=ISO-8859-1`, accept: type },
    body,
  });
  expect(response.headers['content-type']).toBe(`${type}; charset=utf-8`);
  expect(response.text).toContain('<response><body><code>007</code><name>é</name></body></response>');
});

test.each([
  ['application/soap+xml; charset=utf-8; action="urn:a"', true],
  ['Application/Atom+XML', true],
  ['application/xhtml+xml', false],
  ['image/svg+xml', false],
  ['application/xml-dtd', false],
])('a server reads %s: %s', async (type, isRead) => {
  const { json } = await (await serveEcho())('PUT /', { headers: { 'content-type': type }, body: '<p><id>1</id></p>' });
  expect(json).toEqual(isRead ? { body: { id: '1' } } : {});
});

test.each([
  ['<!DOCTYPE p><p/>', 400, 'entity.doctype.forbidden'],
  ['<p>', 400, 'entity.parse.failed'],
  ['<?xml version="1.0" encoding="EBCDIC"?><p/>', 415, 'charset.unsupported'],
])('a server responds to %s with %i', async (body, status, type) => {
  expect(await (await serveEcho())('PUT /', { headers: XML, body })).toMatchObject({ status, json: { type } });
});

const pieces = [
  '<a>',
  '</a>',
  '<a/>',
  '<item>',
  '</item>',
  '<a b="',
  '"',
  '>',
  '<![CDATA[',
  ']]>',
  '<!--',
  '-->',
  '&#',
  ';',
];
const piece = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...pieces, '<?xml version="1.0" encoding="', '<!DOCTYPE a', '\ufeff', '\n') },
  fc.uint8Array({ maxLength: 3 }),
);
const soup = fc.array(piece).map((parts) => Buffer.concat(parts.map((part) => Buffer.from(part))));
const inRoot = soup.map((bytes) => Buffer.concat([Buffer.from('<p>'), bytes, Buffer.from('</p>')]));

property(
  'any bytes are read, or rejected with a code that fits them',
  async () => {
    const send = await serveEcho();
    return fc.asyncProperty(fc.oneof(fc.uint8Array(), soup, inRoot), async (body) => {
      const { status, json } = await send('PUT /', { headers: XML, body: Buffer.from(body) });
      if (status === 200) return;
      expect([400, 415]).toContain(status);
      expect(json.type).toMatch(/^(charset\.\w+|entity\.(parse\.failed|doctype\.forbidden|content\.mixed))$/);
    });
  },
  300,
);

test.each([
  [{ root: 'my root' }, /"root"/],
  [{ root: '' }, /"root"/],
  [{ item: 'n:item' }, /"item"/],
  [{ pretty: true }, /"pretty"/],
])('the options %o throw at start-up', (options, message) => {
  expect(() => xmlConverter(options)).toThrow(TypeError);
  expect(() => xmlConverter(options)).toThrow(message);
});
