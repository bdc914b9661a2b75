import { jsonConverter } from '@restwell/content-negotiation';
import { xmlConverter } from '@restwell/xml-converter';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { property } from '#support/property';
import { failureOf, recorder } from '../../test/recorder.ts';
import { restClient } from '../index.ts';

const count = (value) => ({ ...value, n: 2 });
const latin1 = (text) => Buffer.from(text, 'latin1');

/** Updates a resource that holds `body`. Gives the PUT, or the error's message, after which nothing may have been written. */
async function updating(type, body, change, converters = []) {
  const { origin, seen } = await recorder((req, res) =>
    req.method === 'PUT' ? res.sendStatus(204) : res.writeHead(200, { 'content-type': type, etag: '"1"' }).end(body),
  );
  const call = restClient({ baseUrl: origin, converters }).update('/', {}, change);
  return {
    put: () => call.then(() => seen[1]),
    async rejection() {
      const { name, message } = await failureOf(call);
      expect([name, seen.length]).toEqual(['ResponseError', 1]);
      return message;
    },
  };
}
const written = async (...args) => (await (await updating(...args)).put()).text;
const rejection = async (...args) => (await updating(...args)).rejection();

describe('JSON', () => {
  const LONG = '1.123456789012345678';
  const [TWIN, OTHER_TWIN] = ['0.10000000000000000001', '0.10000000000000000002'];

  test.each([
    ...[LONG, '1.0', '19.90', '-0', '1E3', '1e-400', '9007199254740993.0', '"\\u00e9\\/"', '{ "a": 1, "a": 2 }'].map(
      (value) => [`{"n":1,"a":${value}}`, count, `{"n":2,"a":${value}}`],
    ),
    ['{"b":1,"10":1,"2":1,"n":1}', (value) => ({ ...value, 1: 1, n: 2 }), '{"b":1,"10":1,"2":1,"n":2,"1":1}'],
    ['{"a":1.0,"b":2.0}', ({ a, b }) => ({ b, a }), '{"b":2.0,"a":1.0}'],
    [`{"a":${LONG},"n":1}`, ({ n }) => ({ a: 5, n }), '{"a":5,"n":1}'],
    [`{"a":${LONG}}`, ({ a }) => ({ renamed: [a] }), `{"renamed":[${LONG}]}`],
    ['{"a":2.00000000000000000001,"n":1}', count, '{"a":2.00000000000000000001,"n":2}'],
    [`{"a":${TWIN},"b":${OTHER_TWIN},"n":1}`, count, `{"a":${TWIN},"b":${OTHER_TWIN},"n":2}`],
    [`[1.0,2.50,${LONG}]`, (list) => list.slice(1).reverse(), `[${LONG},2.50]`],
    [`[{"n":0},{"n":1,"a":${LONG}}]`, (list) => list.slice(1).map(count), `[{"n":2,"a":${LONG}}]`],
    ['{"a":[1.0],"b":{"c":1.0}}', ({ a, b }) => ({ a: { 0: a[0] }, b: [b.c] }), '{"a":{"0":1},"b":[1]}'],
  ])('%s keeps what was not changed', async (body, change, expected) => {
    expect(await written('application/json', body, change)).toBe(expected);
  });

  test.each([
    [`[${TWIN},${OTHER_TWIN}]`, (list) => list.slice(1), /cannot tell/],
    [`{"a":${TWIN},"b":${OTHER_TWIN}}`, ({ b }) => ({ c: b }), /cannot tell/],
    ['{"a":1,"a":2,"n":1}', count, /"a" twice/],
  ])('%s is rejected, where a value could be lost', async (body, change, message) => {
    expect(await rejection('application/json', body, change)).toMatch(message);
  });

  test('a converter is used where it gives back the same values, and rejected where it does not', async () => {
    const args = [count, [jsonConverter()]];
    expect(await written('application/json', '{ "n": 1, "a": [1.50, "\\u00e9"] }', ...args)).toBe(
      '{"n":2,"a":[1.5,"é"]}',
    );
    expect(await rejection('application/json', `{"a":${LONG}}`, ...args)).toContain(`${LONG} would be written back as`);
    expect(await rejection('application/json', '{"b":1,"1":1}', ...args)).toContain('"b" would be written back as "1"');
  });

  property('what is written reads as the changed value, and a part that was left alone keeps its text', async () => {
    let [body, put] = [];
    const { origin } = await recorder((req, res) => {
      if (req.method === 'PUT') put = req.body.toString();
      res.writeHead(200, { 'content-type': 'application/json', etag: '"1"' }).end(body);
    });
    const json = fc.json({ maxDepth: 3 }).filter((text) => !/__proto__|\d{16}/.test(text));
    const decimal = fc.stringMatching(/^-?[1-9]\d{0,20}\.\d{1,25}$/);
    return fc.asyncProperty(json, json, decimal, async (before, after, number) => {
      const kept = `[ ${number}, ${before} ]`;
      body = `{"kept":${kept},"changed":${before}}`;
      await restClient({ baseUrl: origin }).update('/', {}, (value) => ({ ...value, changed: JSON.parse(after) }));
      expect(put).toContain(`"kept":${kept}`);
      expect(JSON.stringify(JSON.parse(put).changed)).toBe(after);
    });
  });
});

describe('XML', () => {
  const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  const args = [count, [xmlConverter()]];

  test.each([
    ['the root', '<book><n>1</n></book>', '<book><n>2</n></book>'],
    ['an empty root', '<book/>', '<book><n>2</n></book>'],
    [
      "the root's namespaces and schema",
      `<book xmlns="urn:b" ${XSI} xsi:schemaLocation="urn:b b.xsd"><n>1</n><a xsi:nil='true'/></book>`,
      `<book xmlns="urn:b" ${XSI} xsi:schemaLocation="urn:b b.xsd"><n>2</n><a ${XSI} xsi:nil="true"></a></book>`,
    ],
    [
      'what stands around the root',
      '<?xml version="1.0"?><?style a?>\n<!-- <a> --><b><n>1</n></b><!-- z -->',
      '<?xml version="1.0"?><?style a?>\n<!-- <a> --><b><n>2</n></b><!-- z -->',
    ],
    [
      'text, however it is spelled',
      '<b>\r\n  <n>1</n>\r\n  <a><![CDATA[<&]]>&#xe9;&#65;&quot;</a>\r\n  <c> </c>\r\n</b>',
      '<b><n>2</n><a>&lt;&amp;éA"</a><c> </c></b>',
    ],
    [
      'text in the declared charset',
      latin1('<?xml version="1.0" encoding="ISO-8859-1"?><b><a>é</a></b>'),
      '<?xml version="1.0" encoding="UTF-8"?><b><a>é</a><n>2</n></b>',
    ],
    ['text in UTF-16', Buffer.from('<b><a>é</a></b>', 'utf16le'), '<b><a>é</a><n>2</n></b>'],
  ])('keeps %s', async (_name, body, expected) => {
    expect(await written('application/xml', body, ...args)).toBe(expected);
  });

  test.each([
    ['<book id="7"><n>1</n></book>', 'the attribute id="7"'],
    ['<b><a unit="kg">1</a></b>', '<a unit="kg"> would be written back as <a>'],
    [`<b ${XSI}><a xsi:type="xs:int">1</a></b>`, 'xsi:type'],
    ['<b><!-- why --><n>1</n></b>', '<!-- why -->'],
    ['<b><?mark?><n>1</n></b>', '<?mark?>'],
    ['<b xmlns:x="urn:x"><x:a>1</x:a></b>', '<x:a> would be written back as <a>'],
    ['<b><a xmlns="urn:x">1</a></b>', 'xmlns="urn:x"'],
    ['<b><a>1</a><a>2</a></b>', '<item>'],
    ['<b><a>1</a><c/><a>2</a></b>', '<item>'],
    ['<b><a>\n  poem\n</a></b>', 'poem'],
  ])('rejects %j', async (body, named) => {
    expect(await rejection('application/xml', body, ...args)).toContain(named);
  });

  test('reads XHTML in the charset that its meta element names', async () => {
    const type = 'application/xhtml+xml';
    const converter = { mediaTypes: [type], read: (bytes) => Buffer.from(bytes).toString('latin1'), write: String };
    const page = latin1('<html><meta charset="latin1"/><p>é</p></html>');
    const translate = (text) => text.replace('latin1', 'utf-8').replace('é', 'è');
    expect(await written(type, page, translate, [converter])).toBe(
      '<html><meta charset="utf-8"></meta><p>è</p></html>',
    );
  });

  property('takes all that xmlConverter writes, under any root', async () => {
    const server = xmlConverter({ root: 'project' });
    const read = (xml) => server.read(Buffer.from(xml), 'text/xml');
    let [body, put] = [];
    const { origin } = await recorder((req, res) => {
      if (req.method === 'PUT') put = req.body.toString();
      res.writeHead(200, { 'content-type': 'text/xml', etag: '"1"' }).end(body);
    });
    const client = restClient({ baseUrl: origin, converters: [xmlConverter()] });
    const value = fc.jsonValue({ maxDepth: 3 }).filter((each) => !JSON.stringify(each).includes('__proto__'));
    return fc.asyncProperty(value, value, async (before, after) => {
      body = server.write(before);
      await client.update('/', {}, () => after);
      expect([read(put), put]).toEqual([read(server.write(after)), expect.stringMatching(/<\/project>$/)]);
    });
  });
});

describe('text and forms', () => {
  const append = (text) => `${text}!`;
  const FORM = 'application/x-www-form-urlencoded';
  const MULTIPART = 'multipart/form-data; boundary=b';
  const part = (headers, content) => `--b\r\nContent-Disposition: form-data; ${headers}\r\n\r\n${content}\r\n`;
  const setCount = (form) => form.set('n', '2');

  test.each([
    ['a byte-order mark', 'text/csv', '\uFEFFa\r\nb', '\uFEFFa\r\nb!'],
    ['the characters of another charset', 'text/plain; charset=latin1', latin1('é'), 'é!'],
    ['XML that no converter reads', 'text/xml', '<b id="7"><!-- a --></b>', '<b id="7"><!-- a --></b>!'],
    ['ASCII that names a charset', 'text/html', '<meta charset=latin1>', '<meta charset=latin1>!'],
  ])('keeps %s', async (_name, type, body, expected) => {
    expect(await written(type, body, append)).toBe(expected);
  });

  test("keeps a form's order, repeated names and files", async () => {
    expect(await written(FORM, 'b=1&n=1&a=%C3%A9&b=2', setCount)).toBe('b=1&n=2&a=%C3%A9&b=2');
    expect(await written(FORM, 'a=%EF%BF%BD%ef%bf%bd', setCount)).toBe('a=%EF%BF%BD%EF%BF%BD&n=2');
    const file = part('name="f"; filename="a.png"\r\nContent-Type: image/png', '\xff\n');
    const { bytes } = await (
      await updating(MULTIPART, latin1(`${part('name="n"', 1)}${file}--b--\r\n`), setCount)
    ).put();
    expect(bytes.toString('latin1')).toMatch(
      /"n"\r\n\r\n2\r\n.*"a.png"\r\nContent-Type: image\/png\r\n\r\n\xff\n\r\n/s,
    );
  });

  test.each([
    ['text/xml; charset=latin1', latin1('<?xml version="1.0" encoding="latin1"?><a>é</a>'), append, 'it is latin1'],
    [FORM, 'a=caf%E9', setCount, '%E9 is not UTF-8'],
    [FORM, 'a=%C3%EF%BF%BD%A9', setCount, 'is not UTF-8'],
    [FORM, '%ED%A0%80=1', setCount, 'is not UTF-8'],
    [MULTIPART, `${part('name="a"\r\nContent-Type: application/json', '{}')}--b--\r\n`, setCount, 'application/json'],
    [MULTIPART, latin1(`${part('name="a"', 'café')}--b--\r\n`), setCount, '"café" would be written back as'],
  ])('rejects %s that would not come back as it was', async (type, body, change, named) => {
    expect(await rejection(type, body, change)).toContain(named);
  });
});
