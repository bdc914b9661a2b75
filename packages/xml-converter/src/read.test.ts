import { describe, expect, test } from 'vitest';
import { xmlConverter } from './index.ts';

const read = (body, type = 'application/xml') => xmlConverter().read(Buffer.from(body), type);
const httpError = (status, type, message) =>
  expect.objectContaining({ status, type, message: expect.stringMatching(message) });

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

test.each([
  ['text as text', '<p><a>007</a><b>true</b><c> 1 </c><d/></p>', { a: '007', b: 'true', c: ' 1 ', d: '' }],
  [
    'indentation',
    '<p>\r\n\t<a>x</a>\r\n\t<b>\r\n\t\tone\r\n\t\ttwo\r\n\t</b>\r\n</p>\r\n',
    { a: 'x', b: 'one\n\t\ttwo' },
  ],
  ['a last line break', '<p><a>x\n</a></p>', { a: 'x\n' }],
  ['xml:space', '<p xml:space="preserve"><a>\n x\n</a></p>', { a: '\n x\n' }],
  ['CDATA', '<p><a>\n  <![CDATA[ <b> & ]]>\n</a><b><![CDATA[\nx\n]]></b></p>', { a: ' <b> & ', b: '\nx\n' }],
  ['references', '<p><a>&lt;&#233;&#x1F600;&apos;</a></p>', { a: "<é😀'" }],
  ['comments and instructions', '<!-- <!DOCTYPE --><?a b?><p><!-- c --><a>x<!-- c -->y<?a?>z</a></p>', { a: 'xyz' }],
  ['a blank line before the declaration', '\n  <?xml version="1.0"?><p><a>x</a></p>', { a: 'x' }],
  ['namespaces', '<n:p xmlns:n="urn:n" xmlns="urn:d"><n:a>x</n:a><b>y</b></n:p>', { a: 'x', b: 'y' }],
  ['names that differ only in their prefix', '<p xmlns:n="urn:n"><n:a>x</n:a><a>y</a></p>', { 'n:a': 'x', a: 'y' }],
  ['repeated elements', '<p><a>1</a><b>2</b><a>3</a></p>', { a: ['1', '3'], b: '2' }],
  ['one item', '<p><a><item>1</item></a></p>', { a: ['1'] }],
  ['items beside an attribute', '<p n="2"><item>1</item><item>2</item></p>', { n: '2', item: ['1', '2'] }],
  ['attributes', '<p id="007"><a type="array"/></p>', { id: '007', a: { type: 'array' } }],
  ['an attribute beside text', '<p><a unit="kg">2</a></p>', { a: { unit: 'kg', '#text': '2' } }],
  ['an attribute named like an element', '<p a="1"><a>2</a></p>', { '@a': '1', a: '2' }],
  [
    'nil under any prefix',
    `<p xmlns:i="${XSI}"><a i:nil="true"/><b xsi:nil="1"/><c i:nil="false"/></p>`,
    { a: null, b: null, c: '' },
  ],
  [
    'a prefix in the scope of its own declaration',
    `<p xmlns:i="${XSI}"><a xmlns:i="urn:n" i:nil="true"/><b i:nil="true"/><c xmlns:j="${XSI}"/><d j:nil="true"/></p>`,
    { a: { nil: 'true' }, b: null, c: '', d: { nil: 'true' } },
  ],
  ['xml:space that is switched off again', '<p xml:space="preserve"><a xml:space="default">\n x\n</a></p>', { a: 'x' }],
  ['hints for validators', '<p xsi:schemaLocation="urn:n p.xsd"><a xsi:type="xs:int">1</a></p>', { a: '1' }],
  ['a subtype', '<p xsi:type="Dog"><a>1</a></p>', { type: 'Dog', a: '1' }],
  ['text that only looks escaped', '<p><a>_x0041_</a></p>', { a: '_x0041_' }],
  ['an empty root', '<p>\n</p>', {}],
  ['an empty body', '', undefined],
])('reads %s', (_name, xml, value) => {
  expect(read(xml)).toStrictEqual(value);
});

describe('the charset', () => {
  const doc = (declared) => `${declared ? `<?xml version='1.0' encoding='${declared}'?>` : ''}<p>é</p>`;
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const latin1 = (text) => Buffer.from(text, 'latin1');

  test.each([
    ['UTF-8 by default', doc(), ''],
    ['the declared one', latin1(doc('ISO-8859-1')), ''],
    ["Content-Type's over the declared one", latin1(doc('UTF-8')), '; charset="Latin1"'],
    ["a byte-order mark's over both", `\ufeff${doc('ISO-8859-1')}`, '; charset=Shift_JIS'],
    ['UTF-16LE by its mark', utf16(`\ufeff${doc('UTF-8')}`), ''],
    ['UTF-16BE by its mark', utf16(`\ufeff${doc()}`).swap16(), ''],
    ['UTF-16LE with no mark', utf16(doc('UTF-16')), ''],
    ['UTF-16BE with no mark', utf16(doc()).swap16(), '; charset=utf-16'],
    ['UTF-8 where UTF-16 is declared but cannot be', doc('utf-16'), ''],
  ])('is %s', (_name, body, parameters) => {
    expect(read(body, `text/xml${parameters}`)).toBe('é');
  });

  test.each([
    ['GBK', '\xd6\xd0\xce\xc4', '中文'],
    ['Shift_JIS', '\x83e\x83X\x83g', 'テスト'],
    ['windows-1252', '\x80', '€'],
  ])('may be %s', (label, bytes, text) => {
    expect(read(latin1(`<?xml version="1.0" encoding="${label}"?><p>${bytes}</p>`))).toBe(text);
  });

  test.each([
    ['bytes are invalid in it', latin1(doc()), 400, 'charset.invalid', /utf-8/],
    ['it is unknown', doc('EBCDIC'), 415, 'charset.unsupported', /EBCDIC/],
    ['it is UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0]), 415, 'charset.unsupported', /utf-32/],
  ])('is named when %s', (_name, body, ...expected) => {
    expect(() => read(body)).toThrow(httpError(...expected));
  });
});

const nested = (depth) => `${'<a>'.repeat(depth)}${'</a>'.repeat(depth)}`;

test.each([
  ['a DOCTYPE', '<!DOCTYPE p><p/>', 'entity.doctype.forbidden', /DOCTYPE/],
  ['an entity from a DOCTYPE', '<!DOCTYPE p [<!ENTITY a "b">]><p>&a;</p>', 'entity.doctype.forbidden', /DOCTYPE/],
  ['a missing end tag', '<p>\r\n<a>\r\n</p>', 'entity.parse.failed', /line 3, column 1: Missing end tag/],
  ['a bare ampersand', '<p>R & D</p>', 'entity.parse.failed', /&amp;/],
  ["an entity of Object's", '<p>&constructor;</p>', 'entity.parse.failed', /isn't defined/],
  ['two roots', '<p/><p/>', 'entity.parse.failed', /Extra content/],
  ['JSON', '{"a":1}', 'entity.parse.failed', /line 1, column 1/],
  ['markup inside text', '<p><a>so <b>bold</b> a plan</a></p>', 'entity.content.mixed', /<a>.*CDATA/],
  ['an element __proto__', '<p><__proto__><a>1</a></__proto__></p>', 'entity.key.forbidden', /__proto__/],
  ['an attribute __proto__', '<p __proto__="1"/>', 'entity.key.forbidden', /__proto__/],
  ['__proto__ in disguise', '<p><n:_x005F__proto__/></p>', 'entity.key.forbidden', /__proto__/],
  ['257 levels', nested(257), 'entity.too.deep', /256/],
  ['more levels than the stack holds', nested(140_000), 'entity.too.deep', /256/],
])('rejects %s', (_name, xml, type, message) => {
  expect(() => read(xml)).toThrow(httpError(400, type, message));
});

// At this size, work that grew with the square of the input would outlast the test's time limit many times over.
const COUNT = 200_000;
const many = (piece) => Array.from({ length: COUNT }, (_, index) => piece(index)).join('');

test.each([
  ['repeated elements', () => `<p>${many(() => '<a/>')}</p>`, (value) => value.a.length],
  ['distinct elements', () => `<p>${many((index) => `<a${index}/>`)}</p>`, (value) => Object.keys(value).length],
  ['attributes', () => `<p${many((index) => ` n:a${index}=""`)}/>`, (value) => Object.keys(value).length],
  [
    'xsi:type attributes',
    () =>
      `<p${many((index) => (index < 40_000 ? ` xmlns:p${index}="${XSI}" p${index}:type=""` : ''))}>${many(() => '<?a?>b')}</p>`,
    (value) => value.length,
  ],
  ['carriage returns', () => `<p>a${many(() => 'b\r\n'.repeat(10))}</p>`, (value) => (value.length - 1) / 20],
  ['inner spaces', () => `<p>\na${many(() => '     ')}b\n</p>`, (value) => (value.length - 2) / 5],
])('reads a great many %s', (_name, xml, count) => {
  expect(count(read(xml()))).toBe(COUNT);
});
