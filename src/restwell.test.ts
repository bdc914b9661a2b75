import { AsyncLocalStorage } from 'node:async_hooks';
import * as suite from 'restwell';
import { describe, expect, test } from 'vitest';
import { FORM, JSON_TYPE, MULTIPART, multipart, serve } from '#support/http';

const { restwell, ...factories } = suite;
const context = new AsyncLocalStorage();

function echo(req, res) {
  const seen = { method: req.method, body: req.body, licence: req.get('licence'), context: context.getStore() };
  if (res.negotiate) res.negotiate(seen);
  else res.type('json').end(JSON.stringify(seen));
}

const serveEcho = (...middlewares) => serve((_req, _res, next) => context.run('kept', next), ...middlewares, echo);

const REQUESTS = [
  ['GET /'],
  ['HEAD /'],
  ['GET /', { headers: { 'if-none-match': '*', 'cache-control': 'no-cache' } }],
  ['GET /', { headers: { accept: 'image/png' } }],
  ['GET /?format=nothing', { headers: { 'accept-language': 'de' } }],
  ['POST /', { headers: FORM, body: '_method=PUT&_header=k&a[b]=1' }],
  ['POST /', { headers: FORM, body: ['a=1&_hea', 'der=k&_method=PA', 'TCH'] }],
  ['POST /', { headers: FORM, body: '_method=TRACE&_header=%0Aa' }],
  ['POST /?_method=DELETE', { headers: { 'sec-fetch-site': 'cross-site' } }],
  ['POST /', { headers: MULTIPART, body: multipart(['_method', 'PUT'], ['_header', 'k'], ['a', '1']) }],
  ['PUT /', { headers: JSON_TYPE, body: '{"id":9007199254740993}' }],
  ['PUT /', { headers: JSON_TYPE, body: '{' }],
  ['PUT /', { headers: { 'content-type': 'text/plain' }, body: 'Some text' }],
];

describe.each([
  ['no options', undefined, ['hiddenMethod', 'formBodyForPut', 'jsonBody', 'shallowEtag', 'contentNegotiation']],
  [
    'options for all seven, given out of order',
    {
      contentNegotiation: { formatParam: 'format', languages: ['en', 'de'] },
      shallowEtag: { weak: true },
      multipartBody: true,
      jsonBody: { bigIntegers: 'reject' },
      formBodyForPut: { nested: true },
      hiddenMethod: { methods: ['PUT'] },
      hiddenHeader: {},
    },
    [
      'hiddenHeader',
      'hiddenMethod',
      'formBodyForPut',
      'jsonBody',
      'multipartBody',
      'shallowEtag',
      'contentNegotiation',
    ],
  ],
  [
    'some turned off',
    { hiddenMethod: false, jsonBody: undefined, contentNegotiation: false },
    ['formBodyForPut', 'jsonBody', 'shallowEtag'],
  ],
  [
    'all turned off',
    { hiddenMethod: false, formBodyForPut: false, jsonBody: false, shallowEtag: false, contentNegotiation: false },
    [],
  ],
])('with %s', (_name, options, names) => {
  test('responds exactly as the middlewares mounted one by one', async () => {
    const separate = names.map((name) => factories[name](typeof options?.[name] === 'object' ? options[name] : {}));
    const servers = [await serveEcho(restwell(options)), await serveEcho(...separate)];
    for (const [line, request] of REQUESTS) {
      const [actual, expected] = await Promise.all(servers.map((send) => send(line, request)));
      expected.headers.date = actual.headers.date;
      expect(actual, line).toEqual(expected);
    }
  });
});

test('by default, a form can PUT but cannot set a header', async () => {
  const send = await serveEcho(restwell());
  const { json } = await send('POST /', { headers: FORM, body: '_method=PUT&_header=k&a=1' });
  expect(json).toEqual({ method: 'PUT', body: expect.objectContaining({ a: '1' }), context: 'kept' });
});

test('what a middleware throws after a body was read goes to the error handler', async () => {
  const freeze = (_req, res, next) => {
    Object.defineProperty(res, 'negotiate', { writable: false });
    next();
  };
  const send = await serveEcho(freeze, restwell());
  const response = await send('PUT /', { headers: JSON_TYPE, body: ['{', '}'] });
  expect(response).toMatchObject({ status: 500, json: { message: expect.stringContaining('negotiate') } });
});

test('is one named middleware', () => {
  expect([restwell().name, restwell().length]).toEqual(['restwell', 3]);
});

test.each([
  [{ json: true }, /restwell: unknown option "json"/],
  [{ jsonBody: 'yes' }, /restwell: the option "jsonBody" must be true, false or/],
  [{ jsonBody: suite.jsonBody() }, /restwell: the option "jsonBody"/],
  [{ jsonBody: { limt: 1 } }, /jsonBody: unknown option "limt"/],
])('the options %o throw at start-up', (options, message) => {
  expect(() => restwell(options)).toThrow(message);
});
