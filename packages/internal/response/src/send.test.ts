import { shallowEtag } from '@restwell/shallow-etag';
import etag from 'etag';
import { expect, test } from 'vitest';
import { serve } from '#support/http';
import { sendBody } from './index.ts';

const SHORT = 'Café 東京 🎉';
const LONG = SHORT.repeat(200);

test.each([
  ['short text with an ETag', 'GET', SHORT, true],
  ['long text with an ETag', 'GET', LONG, true],
  ['short text without an ETag', 'PUT', SHORT, false],
  ['long text without an ETag', 'PUT', LONG, true],
])('%s arrives whole, and a wrapper of `end` can still set a header', async (_name, method, text, isEncoded) => {
  const wrapEnd = (_req, res, next) => {
    const { end } = res;
    res.end = (chunk) => end.call(res.setHeader('x-encoded', String(Buffer.isBuffer(chunk))), chunk);
    next();
  };
  const send = await serve(wrapEnd, shallowEtag(), (_req, res) => sendBody(res, 'text/plain', text));
  const response = await send(`${method} /`);
  expect(response.text).toBe(text);
  expect(response.headers).toMatchObject({
    'content-type': 'text/plain; charset=utf-8',
    'content-length': String(Buffer.byteLength(text)),
    'x-encoded': String(isEncoded),
  });
  expect(response.headers.etag).toBe(method === 'GET' ? etag(text) : undefined);
});
