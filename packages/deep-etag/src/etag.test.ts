import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serve } from '#support/http';
import { property } from '#support/property';
import { deepEtag, entityTag } from './index.ts';

test.each([
  [{ version: 7 }, '"7"'],
  [{ version: 0 }, '"0"'],
  [{ version: 2n ** 64n }, '"18446744073709551616"'],
  [{ version: '6f1c-42' }, '"6f1c-42"'],
  [{ version: 7, variant: 'application/json' }, '"7;application/json"'],
  [{ version: '7;a' }, '"7%3Ba"'],
  [{ version: 'a "b",\r\n', variant: '中%' }, '"a%20%22b%22%2C%0D%0A;%u4E2D%25"'],
])('the ETag of %o is %s', (state, etag) => {
  expect(entityTag(state)).toBe(etag);
});

const unit = fc.oneof(
  fc.constantFrom('7', ';', '%', '3B', 'u', '"', ',', ' ', '\\'),
  fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
);
const text = fc.string({ unit, maxLength: 4 });
const state = fc.record({ version: text, variant: fc.option(text, { nil: undefined }) });

property(
  'an ETag is valid, and tells its version and variant',
  () =>
    fc.property(state, ({ version, variant }) => {
      const etag = entityTag({ version, variant });
      expect(etag).toMatch(/^"[!#-~]*"$/);
      const parts = etag.slice(1, -1).split(';');
      expect(parts.map((part) => unescape(part))).toEqual(variant === undefined ? [version] : [version, variant]);
    }),
  1000,
);

property('an ETag that was served revalidates, and allows a write to its version alone', async () => {
  let current;
  const send = await serve(
    deepEtag(() => current),
    (_req, res) => res.end(),
  );
  return fc.asyncProperty(state, state, async (first, second) => {
    current = first;
    const { etag } = (await send('GET /')).headers;
    expect((await send('GET /', { headers: { 'if-none-match': etag } })).status).toBe(304);
    current = second;
    const { status } = await send('PUT /', { headers: { 'if-match': etag } });
    expect(status).toBe(first.version === second.version ? 200 : 412);
  });
});
