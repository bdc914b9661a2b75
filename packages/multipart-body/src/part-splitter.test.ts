import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cut } from '#support/handlers';
import { MULTIPART, serve } from '#support/http';
import { echoForm, formOf, part } from '#support/multipart';
import { property } from '#support/property';
import { multipartBody } from './index.ts';
import { PartSplitter } from './part-splitter.ts';

// Content that comes as near to a boundary as it may.
const content = fc
  .string({ unit: fc.constantFrom('\r', '\n', '\r\n', '-', '\r\n--', '\r\n--cut-her', 'x--cut-here', '\xc3\xa9') })
  .filter((text) => !`\r\n${text}`.includes('\r\n--cut-here'));
const entries = fc.array(fc.record({ content, filename: fc.constantFrom(undefined, '', 'é.bin') }), { maxLength: 5 });
const offsets = fc.array(fc.nat(), { maxLength: 6 });

const toBody = (sent) =>
  formOf(
    ...sent.map(({ content, filename }, at) =>
      part(filename === undefined ? `name="n${at}"` : `name="n${at}"; filename="${filename}"`, content),
    ),
  );

function expectedValue({ content, filename }) {
  if (filename === undefined) return Buffer.from(content, 'latin1').toString();
  return filename || content ? { name: filename, type: 'text/plain', bytes: content } : undefined;
}

property('a form is read as it was sent, wherever its chunks are cut', async () => {
  const send = await serve(multipartBody(), echoForm);
  return fc.asyncProperty(entries, offsets, async (sent, cuts) => {
    const { json } = await send('POST /', { headers: MULTIPART, body: cut(toBody(sent), cuts) });
    expect(json).toEqual(Object.fromEntries(sent.map((entry, at) => [`n${at}`, expectedValue(entry)])));
  });
});

/** The parts, or the error message, of a body that grows by `step` bytes at a time. */
function split(body, step) {
  const splitter = new PartSplitter('cut-here', { files: 2, fields: 2 });
  try {
    for (let length = step; length < body.length; length += step) splitter.advance(body.subarray(0, length));
    return splitter.split(body);
  } catch (error) {
    if (!(error instanceof SyntaxError || error.status)) throw error;
    return error.message;
  }
}

const damage = fc.constantFrom('', '\r', '\n', '\r\n', '--', '"', '\xff', '\r\n--cut-here', '\r\n--cut-here--');

property(
  'a damaged form has one outcome, whole or byte by byte',
  () =>
    fc.property(
      entries,
      fc.nat(),
      fc.nat(3),
      damage,
      fc.integer({ min: 1, max: 20 }),
      (sent, place, lost, added, step) => {
        const text = toBody(sent).toString('latin1');
        const at = place % text.length;
        const body = Buffer.from(text.slice(0, at) + added + text.slice(at + lost), 'latin1');
        const whole = split(body, body.length);
        expect([split(body, 1), split(body, step)]).toEqual([whole, whole]);
      },
    ),
  500,
);

test('a form that is cut short anywhere is rejected', () => {
  const body = formOf(part('name="a"', '1'), part('name="f"; filename="f"', 'x'));
  for (let length = 1; length < body.length - '\r\n'.length; length++) {
    expect(split(body.subarray(0, length), length)).toMatch(/boundary/);
  }
});
