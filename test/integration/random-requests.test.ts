import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { deepEtag, int, parameters } from 'restwell';
import { expect } from 'vitest';
import { fullStack } from '#support/full-stack';
import { FORM, listen, MULTIPART, multipart } from '#support/http';
import { property } from '#support/property';
import { statusesOf, wire } from '#support/socket';

const byteFrom = (min) =>
  fc
    .integer({ min, max: 255 })
    .filter((code) => code !== 127)
    .map((code) => String.fromCharCode(code));

/** Random bytes among words that mean something to a parser, which bytes alone would seldom spell. */
const noise = (words, min = 32) =>
  fc.string({ unit: fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...words) }, byteFrom(min)), maxLength: 14 });

/** A valid sample with a piece of it replaced. */
const damaged = (samples, insertion) =>
  fc
    .tuple(fc.constantFrom(...samples), fc.nat(), fc.nat(3), fc.oneof(fc.constant(''), insertion))
    .map(([text, at, gone, piece]) => text.slice(0, at % text.length) + piece + text.slice((at % text.length) + gone));

const ESCAPES = ['%', '%00', '%2F', '%E0%A4', '%FF', '%0D%0A', '%ED%A0%80', '__proto__', 'constructor'];
const path = fc.oneof(
  fc.constantFrom('/items/1', '/files/a/b', '/versioned'),
  noise([...'/?&=#.\\', '..', 'items/', 'files/', '1', 'format=', '_method=', 'n=', ...ESCAPES], 33).map(
    (rest) => `/${rest}`,
  ),
);

const TYPES = [FORM['content-type'], MULTIPART['content-type'], 'application/json', 'application/xml'];
const typeNoise = noise([...'*/;=,"\\ +', '*/*', 'q=', '0', '; charset=', 'utf-16', 'gbk', 'boundary=', ...TYPES]);
const condition = noise([...'*", ', 'W/', '"1"', 'Sat, 10 Jan 2026 10:00:00 GMT', '-1', '1e99']);
const headers = fc.record(
  {
    accept: typeNoise,
    'content-type': fc.oneof(
      fc.constantFrom(...TYPES),
      fc.tuple(fc.constantFrom(...TYPES), typeNoise).map((parts) => parts.join(';')),
      typeNoise,
    ),
    'if-match': condition,
    'if-none-match': condition,
    'if-modified-since': condition,
    'if-unmodified-since': condition,
  },
  { requiredKeys: ['content-type'] },
);

const SAMPLES = [
  'a[b][]=1&a[c]=%C3%A9&_method=PUT&_header=k&_if_match=%221%22&_charset_=utf-8',
  multipart(['_method', 'PUT'], ['_if_match', '"1"'], ['f', Buffer.from('x')]).toString('latin1'),
  '{"a":[1,9007199254740993,"\\ud800",{"b":null}],"":1e3}',
  '<?xml version="1.0" encoding="utf-8"?><r a="1"><item>&#233;</item><b><![CDATA[<]]></b></r>',
];
const bodyNoise = noise(
  [...'[]{}<>&="\\', '\xef\xbb\xbf', '\xff\xfe', '\r\n', '--cut-here', '<!DOCTYPE r>', ...ESCAPES],
  0,
);
const body = fc.oneof(damaged(SAMPLES, bodyNoise), bodyNoise);
const encoding = fc.constantFrom(
  ['identity', Buffer.from],
  ['identity', Buffer.from],
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', Buffer.from],
);

property(
  'random bytes in the path, the headers or the body never give a 500, a hang or a crash',
  async () => {
    const { app, errors } = fullStack((api) => {
      const show = (req) => ({ params: req.params, body: req.body, all: [...parameters(req)] });
      api.all('/items/:id', { params: { id: int() }, query: { n: int({ default: 1 }) } }, show);
      api.all('/files/*rest', { consumes: TYPES.map((type) => type.split(';')[0]), produces: TYPES.slice(2) }, show);
      api.all(
        '/versioned',
        deepEtag(() => ({ version: 1, lastModified: new Date(0) })),
        show,
      );
    });
    const { port } = await listen(app);
    const method = fc.constantFrom('GET', 'HEAD', 'POST', 'POST', 'PUT', 'DELETE', 'OPTIONS');
    return fc.asyncProperty(method, path, headers, body, encoding, async (verb, target, sent, text, [name, encode]) => {
      const all = { ...sent, 'content-encoding': name, connection: 'close' };
      const [status] = await statusesOf(port, wire(`${verb} ${target}`, all, encode(Buffer.from(text, 'latin1'))));
      expect(errors.splice(0)).toEqual([]);
      expect(status).toBeLessThan(500);
    });
  },
  600,
);
