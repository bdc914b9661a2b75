// Returned values, together with the middleware and the schema libraries that an app has.
import { EventEmitter, once } from 'node:events';
import http from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { type } from 'arktype';
import compression from 'compression';
import {
  contentNegotiation,
  jsonConverter,
  problemDetails,
  reply,
  shallowEtag,
  slashAgnosticRouter,
  xmlConverter,
} from 'restwell';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { serve } from '#support/http';

const ROW = { id: 1, hash: 'secret' };
const XML = { headers: { accept: 'application/xml' } };
const negotiation = contentNegotiation({ converters: [jsonConverter(), xmlConverter()] });
const route = (...declared) => slashAgnosticRouter().get(...declared);

describe('returns', () => {
  test.each([
    ['zod', z.object({ id: z.int() }), { id: 1 }],
    ['zod/mini', mini.object({ id: mini.int() }), { id: 1 }],
    ['valibot', v.object({ id: v.number() }), { id: 1 }],
    ['valibot, waiting', v.objectAsync({ id: v.number() }), { id: 1 }],
    ['arktype, which keeps keys', type({ id: 'number' }), ROW],
    ['arktype, told to drop them', type({ '+': 'delete', id: 'number' }), { id: 1 }],
  ])("sends the schema's output and rejects a wrong shape, as yields does, with %s", async (_title, schema, sent) => {
    const send = await serve(
      slashAgnosticRouter()
        .get('/one', { returns: schema }, () => ROW)
        .get('/many', { yields: schema }, () => [ROW])
        .get('/wrong', { returns: schema }, () => ({ id: 'a' })),
    );
    expect([(await send('GET /one')).json, (await send('GET /many')).json]).toEqual([sent, [sent]]);
    expect((await send('GET /wrong')).json).toMatchObject({ type: 'output.invalid', errors: [{ name: 'id' }] });
  });

  test('holds in any representation', async () => {
    const api = route({ returns: z.object({ id: z.int() }) }, () => ROW);
    const { text } = await (await serve(negotiation, api))('GET /', XML);
    expect(text).toContain('<id>1</id>');
    expect(text).not.toContain('secret');
  });

  test('shows the client none of an invalid value, and onError the route and the issues', async () => {
    const reported = [];
    const returns = z.object({ hash: z.int({ error: ({ input }) => `not ${input}` }) });
    const send = await serve(
      route('/rows', { returns }, () => ROW),
      problemDetails({ onError: (error) => reported.push(error) }),
    );
    const { status, text } = await send('GET /rows');
    expect(status).toBe(500);
    expect(text).not.toMatch(/secret|hash/);
    expect(reported).toMatchObject([{ route: 'GET /rows', errors: [{ name: 'hash', detail: 'not secret' }] }]);
  });
});

test.each(['application/json', 'application/xml'])(
  'collections are negotiated as plain data, in %s',
  async (accept) => {
    const api = slashAgnosticRouter()
      .get('/plain', () => ({ a: [1, { b: [2] }] }))
      .get('/collections', () => new Map([['a', new Set([1n, { b: [2].values() }])]]));
    const send = await serve(negotiation, api);
    const { text } = await send('GET /plain', { headers: { accept } });
    expect(await send('GET /collections', { headers: { accept } })).toMatchObject({ status: 200, text });
  },
);

test.each([
  ['a value', {}, () => ROW, 'de'],
  ['a page', { produces: 'text/html' }, () => '<p>Hallo', 'de'],
  [
    'a page in a language of its own',
    { produces: 'text/html' },
    () => reply(200, 'Salut', { 'Content-Language': 'fr' }),
    'fr',
  ],
  ['items', { yields: z.string() }, () => ['Hallo'], 'de'],
  ['bytes', {}, () => Buffer.from('a'), undefined],
])('Content-Language of %s', async (_title, options, handler, language) => {
  const send = await serve(contentNegotiation({ languages: ['en', 'de'] }), route(options, handler));
  const { status, headers } = await send('GET /', { headers: { 'accept-language': 'de' } });
  expect([status, headers['content-language']]).toEqual([200, language]);
});

describe.each([
  ['shallowEtag', [shallowEtag({ holdMs: 60_000 })]],
  ['compression', [compression({ filter: () => true })]],
  ['shallowEtag, then compression', [shallowEtag({ holdMs: 60_000 }), compression({ filter: () => true })]],
  ['compression, then shallowEtag', [compression({ filter: () => true }), shallowEtag({ holdMs: 60_000 })]],
])('through %s', (title, ahead) => {
  const encoding = title.includes('compression') ? 'gzip' : null;

  test.each([
    ['application/json', ['["a"', ',"b"', ']']],
    ['application/jsonl', ['"a"\n', '"b"\n']],
    ['text/event-stream', ['data: "a"\n\n', 'data: "b"\n\n']],
    ['text/csv', ['a', 'b']],
  ])('each item of %s arrives before the next is made, and HEAD has the type', async (produces, pieces) => {
    const reader = new EventEmitter();
    async function* inStep() {
      for (const item of ['a', 'b']) {
        const wasRead = once(reader, 'read');
        yield item;
        await wasRead;
      }
    }
    const send = await serve(...ahead, negotiation, route({ produces }, inStep));
    const response = await fetch(send.origin, { headers: { 'accept-encoding': 'gzip' } });
    const received = [];
    for await (const bytes of response.body) {
      received.push(Buffer.from(bytes).toString());
      reader.emit('read');
    }
    expect([received, response.headers.get('content-encoding')]).toEqual([pieces, encoding]);
    const { status, headers } = await send('HEAD /');
    expect([status, headers['content-type'], headers.etag, headers['content-length']]).toEqual([
      200,
      response.headers.get('content-type'),
      undefined,
      undefined,
    ]);
  });

  test.each([
    ['pipe', (source, res) => Readable.from(source).pipe(res)],
    ['pipeline', (source, res) => pipeline(source, res, () => {})],
  ])('autoRespond sees that a handler has begun to respond with %s', async (_title, start) => {
    async function* slow() {
      yield sleep(5, 'later');
    }
    const api = slashAgnosticRouter({ autoRespond: true }).get((_req, res) => void start(slow(), res));
    expect(await (await serve(...ahead, api))('GET /')).toMatchObject({ status: 200, text: 'later' });
  });

  test('the bytes of an event stream are not buffered either', async () => {
    const source = new Readable({ read() {} });
    source.push('data: 1\n\n');
    const { origin } = await serve(
      ...ahead,
      route({ produces: 'text/event-stream' }, () => source),
    );
    const reader = (await fetch(origin)).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe('data: 1\n\n');
    await Promise.all([reader.cancel(), once(source, 'close')]);
  });

  test('a client that stalls stops the source, and one that leaves closes it', async () => {
    let count = 0;
    let isClosed = false;
    // Random, and longer than gzip's window, so that it stays as large.
    const noise = crypto.getRandomValues(new Uint8Array(65_536));
    async function* endless() {
      try {
        for (; count < 2000; count++) yield noise;
      } finally {
        isClosed = true;
      }
    }
    const { origin } = await serve(...ahead, route({ produces: 'application/octet-stream' }, endless));
    const [response] = await once(
      http.get(origin, { agent: false, headers: { 'accept-encoding': 'gzip' } }),
      'response',
    );
    for (let before = -1; before !== count; await sleep(100)) before = count;
    expect(isClosed).toBe(false);
    response.destroy();
    await expect.poll(() => isClosed).toBe(true);
    expect(count).toBeLessThan(500);
  });

  test('a later error aborts the response, and reaches onError', async () => {
    const reported = [];
    async function* failing() {
      yield 1;
      await sleep(5);
      throw new Error('disk gone');
    }
    const { origin } = await serve(
      ...ahead,
      route(failing),
      problemDetails({ onError: ({ message }) => reported.push(message) }),
    );
    await expect(fetch(origin).then((response) => response.text())).rejects.toThrow();
    expect(reported).toEqual(['disk gone']);
  });
});
