import { AsyncLocalStorage } from 'node:async_hooks';
import express from 'express';
import { describe, expect, test, vi } from 'vitest';
import { listen, serve, showError } from '#support/http';
import { deepEtag } from './index.ts';

const DATE = 'Sat, 10 Jan 2015 10:00:00 GMT';
const doc = { version: 7, lastModified: new Date('2015-01-10T10:00:00.500Z') };
const ok = (_req, res) => res.json({ ran: true });

describe('a read', () => {
  test.each(['GET', 'HEAD', 'QUERY'])('by %s gets ETag and Last-Modified', async (method) => {
    const { status, headers } = await (
      await serve(
        deepEtag(() => doc),
        ok,
      )
    )(`${method} /`);
    expect([status, headers.etag, headers['last-modified'], headers.vary]).toEqual([200, '"7"', DATE, undefined]);
  });

  test.each([
    ['returns', () => doc],
    ['resolves', async () => doc],
  ])('gets 304 without the handler, when lookup %s the state', async (_name, lookup) => {
    const handler = vi.fn(ok);
    const prepare = (_req, res, next) => {
      res.set({ 'cache-control': 'max-age=5', 'content-type': 'text/plain' });
      next();
    };
    const send = await serve(prepare, deepEtag(lookup), handler);
    const response = await send('GET /', { headers: { 'if-none-match': '"7"', 'cache-control': 'no-cache' } });
    expect(response).toMatchObject({ status: 304, text: '', headers: { etag: '"7"', 'cache-control': 'max-age=5' } });
    expect(response.headers['content-type']).toBeUndefined();
    expect(handler).not.toHaveBeenCalled();
  });

  test.each([undefined, null])('of a resource that is %s goes on to the handler', async (state) => {
    const send = await serve(
      deepEtag(() => state),
      (_req, res) => res.status(404).end('none'),
    );
    const response = await send('GET /', { headers: { 'if-match': '"7"', 'if-none-match': '*' } });
    expect([response.status, response.text, response.headers.etag]).toEqual([404, 'none', undefined]);
  });

  test('gets an ETag for each variant, and Vary: Accept on 200 and 304', async () => {
    const vary = (_req, res, next) => next(void res.vary('Origin'));
    const send = await serve(
      vary,
      deepEtag((req) => ({ version: 7, variant: req.get('accept') })),
      ok,
    );
    const json = await send('GET /', { headers: { accept: 'application/json' } });
    const again = await send('GET /', { headers: { accept: 'application/json', 'if-none-match': json.headers.etag } });
    const xml = await send('GET /', { headers: { accept: 'text/xml', 'if-none-match': json.headers.etag } });
    expect([json, again, xml].map(({ status, headers }) => [status, headers.etag, headers.vary])).toEqual([
      [200, '"7;application/json"', 'Origin, Accept'],
      [304, '"7;application/json"', 'Origin, Accept'],
      [200, '"7;text/xml"', 'Origin, Accept'],
    ]);
  });

  test.each([
    ['a 403', 403, (_req, res) => res.status(403).end()],
    ['a redirect', 302, (_req, res) => res.redirect('/login')],
    ['writeHead', 503, (_req, res) => res.writeHead(503, { 'retry-after': '1' }).end()],
    ['an error', 500, (_req, _res, next) => next(new Error('broken'))],
  ])('that ends in %s has no ETag or Last-Modified', async (_name, status, handler) => {
    const response = await (
      await serve(
        deepEtag(() => doc),
        handler,
      )
    )('GET /');
    expect([response.status, response.headers.etag, response.headers['last-modified']]).toEqual([
      status,
      undefined,
      undefined,
    ]);
  });

  test("keeps the handler's own ETag", async () => {
    const send = await serve(
      deepEtag(() => doc),
      (_req, res) => res.status(410).set('etag', '"gone"').end(),
    );
    expect((await send('GET /')).headers.etag).toBe('"gone"');
  });

  test('never has a Last-Modified in the future', async () => {
    const send = await serve(
      deepEtag(() => ({ version: 1, lastModified: '2999-01-01T00:00:00Z' })),
      ok,
    );
    expect(Date.parse((await send('GET /')).headers['last-modified'])).toBeLessThanOrEqual(Date.now());
  });
});

describe('a write', () => {
  test.each([
    [doc, { 'if-match': '"6"' }, /If-Match .* Read the resource again/],
    [doc, { 'if-none-match': '*' }, /If-None-Match/],
    [doc, { 'if-unmodified-since': 'Fri, 09 Jan 2015 10:00:00 GMT' }, /If-Unmodified-Since/],
    [undefined, { 'if-match': '*' }, /does not exist/],
  ])('to %o with %o gets a 412 that says why, without the handler', async (state, headers, message) => {
    const handler = vi.fn(ok);
    const response = await (
      await serve(
        deepEtag(() => state),
        handler,
      )
    )('PUT /', { headers });
    expect(response).toMatchObject({
      status: 412,
      json: { type: 'precondition.failed', message: expect.stringMatching(message) },
    });
    expect(handler).not.toHaveBeenCalled();
  });

  test('is not given the ETag of the version that it replaces', async () => {
    const send = await serve(
      deepEtag(() => doc),
      (_req, res) => res.end(),
    );
    const { status, headers } = await send('PUT /', { headers: { 'if-match': '"7"' } });
    expect([status, headers.etag, headers['last-modified']]).toEqual([200, undefined, undefined]);
  });

  test.each([
    ['PUT', {}, doc, 428],
    ['POST', {}, doc, 428],
    ['PATCH', {}, doc, 428],
    ['DELETE', {}, doc, 428],
    ['PUT', {}, undefined, 428],
    ['PUT', { 'if-modified-since': DATE }, doc, 428],
    ['PUT', { 'if-none-match': '' }, doc, 428],
    ['PUT', { 'if-none-match': '"6"' }, doc, 428],
    ['PUT', { 'if-unmodified-since': 'yesterday' }, doc, 428],
    ['PUT', { 'if-unmodified-since': DATE }, { version: 7 }, 428],
    ['PUT', { 'if-unmodified-since': DATE }, doc, 200],
    ['PUT', { 'if-match': '"7"' }, doc, 200],
    ['PUT', { 'if-none-match': '*' }, undefined, 200],
    ['GET', {}, doc, 200],
    ['QUERY', {}, doc, 200],
    ['OPTIONS', {}, doc, 200],
  ])('with required: %s with %o to %o gives %i', async (method, headers, state, status) => {
    const response = await (
      await serve(
        deepEtag(() => state, { required: true }),
        ok,
      )
    )(`${method} /`, { headers });
    expect([response.status, response.json.type]).toEqual([
      status,
      status === 428 ? 'precondition.required' : undefined,
    ]);
  });

  test('with no precondition, like OPTIONS, costs no lookup', async () => {
    const lookup = vi.fn(() => doc);
    const send = await serve(deepEtag(lookup), ok);
    expect((await send('PUT /')).status).toBe(200);
    expect((await send('OPTIONS /', { headers: { 'if-match': '"6"' } })).status).toBe(200);
    expect(lookup).not.toHaveBeenCalled();
  });
});

describe('lookup', () => {
  test('gets the request and the response', async () => {
    const app = express().use((_req, res, next) => {
      res.locals.shape = 'short';
      next();
    });
    app.get(
      '/:id',
      deepEtag((req, res) => ({ version: req.params.id, variant: res.locals.shape })),
      ok,
    );
    expect((await (await listen(app.use(showError)))('GET /v9')).headers.etag).toBe('"v9;short"');
  });

  test('that is synchronous reaches the handler in the same tick', async () => {
    let returned = false;
    const around = (_req, _res, next) => {
      next();
      returned = true;
    };
    const send = await serve(
      around,
      deepEtag(() => doc),
      (_req, res) => res.json({ returned }),
    );
    expect((await send('GET /')).json).toEqual({ returned: false });
  });

  test('keeps the async context and calls next once, whatever a thenable does', async () => {
    const context = new AsyncLocalStorage();
    const twice = (resolve) => context.exit(() => setImmediate(() => [resolve(doc), resolve(doc)]));
    // biome-ignore lint/suspicious/noThenProperty: query builders are thenables
    const lookup = () => ({ then: twice });
    const handler = vi.fn((_req, res) => res.json({ store: context.getStore() }));
    const send = await serve((_req, _res, next) => context.run('kept', next), deepEtag(lookup), handler);
    expect(await send('GET /')).toMatchObject({ json: { store: 'kept' }, headers: { etag: '"7"' } });
    expect(handler).toHaveBeenCalledOnce();
  });

  test.each([
    ['throws', () => JSON.parse('{'), /JSON/],
    ['rejects', () => Promise.reject(new Error('away')), /away/],
    ['rejects with nothing', () => Promise.reject(), /without a reason/],
    ['gives no version', async () => ({ id: 1 }), /"version"/],
    ['gives a Date as the version', () => ({ version: new Date() }), /"version"/],
    ['gives a bad date', () => ({ version: 1, lastModified: 'soon' }), /"lastModified"/],
  ])('that %s raises an error', async (_name, lookup, message) => {
    const response = await (await serve(deepEtag(lookup), ok))('GET /');
    expect([response.status, response.json.message]).toEqual([500, expect.stringMatching(message)]);
  });
});

test('mounted twice, each acts', async () => {
  const send = await serve(
    deepEtag(() => ({ version: 1 })),
    deepEtag(() => ({ version: 2 })),
    ok,
  );
  const put = async (etags) => (await send('PUT /', { headers: { 'if-match': etags } })).status;
  expect([await put('"1"'), await put('"2"'), await put('"1", "2"')]).toEqual([412, 412, 200]);
});

test.each([
  [[], /"lookup"/],
  [[ok, { required: 'yes' }], /"required"/],
  [[ok, { acceptWeak: 1 }], /"acceptWeak"/],
  [[ok, { weak: true }], /"weak"/],
])('the arguments %o throw at start-up', (args, message) => {
  expect(() => deepEtag(...args)).toThrow(TypeError);
  expect(() => deepEtag(...args)).toThrow(message);
});
