import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serve } from '#support/http';
import { property } from '#support/property';
import { checkPreconditions, deepEtag } from './index.ts';

const BEFORE = 'Sat, 10 Jan 2015 09:59:59 GMT';
const EXACT = 'Sat, 10 Jan 2015 10:00:00 GMT';
const STATES = {
  doc: { version: 7, lastModified: new Date('2015-01-10T10:00:00.500Z') },
  json: { version: 7, variant: 'json' },
  missing: undefined,
};
const STATUS = { proceed: 200, 'not-modified': 304, failed: 412 };

/** `/check` tells what checkPreconditions finds; any other path is behind deepEtag. */
function serveBoth(state, options) {
  const check = (req, res, next) =>
    req.path === '/check' ? res.set('outcome', checkPreconditions(req, state, options)).end() : next();
  return serve(
    check,
    deepEtag(() => state, options),
    (_req, res) => res.end(),
  );
}

test.each([
  ['GET', 'doc', {}, 'proceed'],
  ['GET', 'doc', { 'if-none-match': '"7"' }, 'not-modified'],
  ['HEAD', 'doc', { 'if-none-match': '"a,b",\tW/"7"' }, 'not-modified'],
  ['GET', 'doc', { 'if-none-match': '*' }, 'not-modified'],
  ['GET', 'doc', { 'if-none-match': '"77", "*"' }, 'proceed'],
  ['GET', 'doc', { 'if-modified-since': EXACT }, 'not-modified'],
  ['GET', 'doc', { 'if-modified-since': 'Saturday, 10-Jan-15 10:00:00 GMT' }, 'not-modified'],
  ['GET', 'doc', { 'if-modified-since': 'Sat Jan 10 10:00:00 2015' }, 'not-modified'],
  ['GET', 'doc', { 'if-modified-since': 'Sat Jan 10 09:59:59 2015' }, 'proceed'],
  ['GET', 'doc', { 'if-modified-since': BEFORE }, 'proceed'],
  ['GET', 'doc', { 'if-modified-since': '2030' }, 'proceed'],
  ['GET', 'doc', { 'if-modified-since': EXACT, 'if-none-match': '"6"' }, 'proceed'],
  ['GET', 'doc', { 'if-match': '"6"', 'if-none-match': '"7"' }, 'failed'],
  ['GET', 'doc', { 'if-match': '"7"', 'if-none-match': '"7"' }, 'not-modified'],
  ['GET', 'doc', { 'if-unmodified-since': BEFORE }, 'failed'],
  ['GET', 'json', { 'if-modified-since': EXACT }, 'proceed'],
  ['GET', 'json', { 'if-none-match': '"7", "7;xml"' }, 'proceed'],
  ['GET', 'missing', { 'if-match': '"7"' }, 'proceed'],
  ['GET', 'doc', { 'if-none-match': '"7-gzip"' }, 'proceed'],
  ['QUERY', 'doc', { 'if-none-match': '"7"' }, 'not-modified'],
  ['QUERY', 'doc', { 'if-modified-since': EXACT }, 'not-modified'],
  ['QUERY', 'missing', { 'if-match': '"7"' }, 'proceed'],
  ['PUT', 'doc', { 'if-match': '"7-gzip"' }, 'failed'],
  ['PUT', 'doc', { 'if-match': '"1", "7"' }, 'proceed'],
  ['PUT', 'doc', { 'if-match': '7' }, 'proceed'],
  ['PUT', 'doc', { 'if-match': '*' }, 'proceed'],
  ['PUT', 'doc', { 'if-match': '"7;xml"' }, 'proceed'],
  ['PUT', 'doc', { 'if-match': '"6"' }, 'failed'],
  ['PUT', 'doc', { 'if-match': '"70", "7-1", "6;7"' }, 'failed'],
  ['PUT', 'doc', { 'if-match': 'W/"7"' }, 'failed'],
  ['PUT', 'doc', { 'if-match': '' }, 'failed'],
  ['PUT', 'doc', { 'if-unmodified-since': EXACT }, 'proceed'],
  ['PUT', 'doc', { 'if-unmodified-since': BEFORE }, 'failed'],
  ['PUT', 'doc', { 'if-unmodified-since': '7' }, 'proceed'],
  ['PUT', 'doc', { 'if-unmodified-since': BEFORE, 'if-match': '"7"' }, 'proceed'],
  ['PUT', 'doc', { 'if-modified-since': EXACT }, 'proceed'],
  ['PUT', 'doc', { 'if-none-match': '*' }, 'failed'],
  ['PUT', 'doc', { 'if-none-match': '"6"' }, 'proceed'],
  ['PUT', 'json', { 'if-match': '"7;xml"' }, 'proceed'],
  ['PUT', 'json', { 'if-match': '"7"' }, 'proceed'],
  ['PUT', 'json', { 'if-match': '"6;json"' }, 'failed'],
  ['POST', 'json', { 'if-none-match': 'W/"7;xml"' }, 'failed'],
  ['PUT', 'missing', { 'if-none-match': '*' }, 'proceed'],
  ['PUT', 'missing', { 'if-unmodified-since': BEFORE }, 'proceed'],
  ['DELETE', 'missing', { 'if-match': '*' }, 'failed'],
  ['OPTIONS', 'doc', { 'if-match': '"6"' }, 'proceed'],
])('%s of %s with %j: %s', async (method, name, headers, outcome) => {
  const send = await serveBoth(STATES[name]);
  expect((await send(`${method} /check`, { headers })).headers.outcome).toBe(outcome);
  expect((await send(`${method} /`, { headers })).status).toBe(STATUS[outcome]);
});

test.each([
  ['W/"7;xml"', 'proceed'],
  ['W/"6"', 'failed'],
  ['"7-gzip"', 'proceed'],
  ['"1-br", W/"7-br"', 'proceed'],
  ['"7;xml-gzip"', 'proceed'],
  ['"7-zstd"', 'proceed'],
  ['"6-gzip"', 'failed'],
  ['"7-brown"', 'failed'],
  ['"7-gzip-gzip"', 'failed'],
  ['*-gzip', 'failed'],
])('with acceptWeak, If-Match: %s: %s', async (etag, outcome) => {
  const send = await serveBoth(STATES.doc, { acceptWeak: true });
  const headers = { 'if-match': etag };
  expect((await send('PUT /check', { headers })).headers.outcome).toBe(outcome);
  expect((await send('PUT /', { headers })).status).toBe(STATUS[outcome]);
});

test.each([
  ['GET', { version: 7, variant: 'json' }, { 'if-none-match': '"7;json-gzip"' }, 304],
  ['GET', { version: 7, variant: 'json' }, { 'if-none-match': '"7;xml-gzip"' }, 200],
  ['PUT', { version: 7 }, { 'if-none-match': '"7-br"' }, 412],
  ['PUT', { version: 'pt-br' }, { 'if-match': '"pt-br"' }, 200],
  ['PUT', { version: 'pt-br' }, { 'if-match': '"pt-br-br"' }, 200],
])('with acceptWeak, %s of %j with %j gives %i', async (method, state, headers, status) => {
  const send = await serveBoth(state, { acceptWeak: true });
  expect((await send(`${method} /`, { headers })).status).toBe(status);
});

test('an ETag is found at the end of a list as long as a header can be', async () => {
  const send = await serveBoth(STATES.doc);
  expect((await send('PUT /', { headers: { 'if-match': `${'"1",'.repeat(3500)}"7"` } })).status).toBe(200);
});

property('any bytes in the preconditions give 200, 304 or 412, as checkPreconditions predicts', async () => {
  const send = await serveBoth(STATES.doc);
  const byte = fc.integer({ min: 0x20, max: 0xff }).map((code) => String.fromCharCode(code === 0x7f ? 9 : code));
  const piece = fc.oneof(byte, fc.constantFrom('"', 'W/', ',', '*', '"7"', ';', '%', EXACT, BEFORE));
  const name = fc.constantFrom('if-match', 'if-none-match', 'if-modified-since', 'if-unmodified-since');
  const conditions = fc.dictionary(name, fc.string({ unit: piece }));
  return fc.asyncProperty(fc.constantFrom('GET', 'HEAD', 'PUT', 'DELETE'), conditions, async (method, headers) => {
    const { outcome } = (await send(`${method} /check`, { headers })).headers;
    expect((await send(`${method} /`, { headers })).status).toBe(STATUS[outcome]);
  });
});
