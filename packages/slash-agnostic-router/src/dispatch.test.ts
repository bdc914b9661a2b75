import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as tick } from 'node:timers/promises';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_TYPE, listen, serve } from '#support/http';
import { int, reply, slashAgnosticRouter } from './index.ts';

const pass = (signal) => (_req, _res, next) => next(signal);
const note = (name, signal) => (req, _res, next) => {
  req.seen = [...(req.seen ?? []), name];
  next(signal);
};
const noteError = (name) => (error, req, res, _next) => note(name, error)(req, res, _next);
const report = (req, res) => res.json(req.seen ?? []);
const reportError = (error, req, res, _next) => res.status(500).json([...(req.seen ?? []), error.message]);

test('the order is use, then params, query and headers, then the handlers, with body just before the last', async () => {
  const seen = [];
  const schema = (name) => z.any().refine(() => seen.push(name));
  const handler = (name) => (_req, _res, next) => seen.push(name) && next();
  const api = slashAgnosticRouter();
  const options = {
    body: schema('body'),
    headers: { h: schema('h') },
    query: { q: schema('q') },
    params: { p: schema('p') },
  };
  api.put('/:p', options, handler('first'), handler('second'), () => [...seen, 'last'], reportError);
  api.use(handler('use'));
  expect((await (await serve(api))('PUT /a')).json).toEqual(['use', 'p', 'q', 'h', 'first', 'second', 'body', 'last']);
});

test("a parser among the route's handlers runs before the body is validated", async () => {
  const api = slashAgnosticRouter().put({ body: z.object({ a: z.number() }) }, express.json(), (req) => req.input.body);
  expect((await (await serve(api))('PUT /', { headers: JSON_TYPE, body: '{"a":1,"b":2}' })).json).toEqual({ a: 1 });
});

describe('next', () => {
  test("with 'route', or from the last handler, goes to the next best route, and the guards run once", async () => {
    const api = slashAgnosticRouter().use(note('use'));
    api.get('/:x', note('parameter')).get('/a', note('literal', 'route'), note('skipped'));
    api.all('/*rest', note('wildcard'));
    expect((await (await serve(api, report))('GET /a')).json).toEqual(['use', 'literal', 'parameter', 'wildcard']);
  });

  test("with 'route' tries a route once, however many of its variants match", async () => {
    const api = slashAgnosticRouter().get('/:file{.:ext}', note('file', 'route'));
    expect((await (await serve(api, report))('GET /a.b')).json).toEqual(['file']);
  });

  test('gives the next route its own params, input and type', async () => {
    const api = slashAgnosticRouter().get('/a/:x', { produces: 'text/csv', params: { x: int() } }, pass('route'));
    api.get('/:y/:z', (req, res) => ({ params: req.params, input: req.input, type: res.mediaType }));
    expect((await (await serve(api))('GET /a/1')).json).toEqual({
      params: { y: 'a', z: '1' },
      input: { params: {}, query: {}, headers: {} },
    });
  });

  test("with 'route' in use goes on, as in Express", async () => {
    const api = slashAgnosticRouter().use(note('first', 'route'), note('second')).get(report);
    expect((await (await serve(api))('GET /')).json).toEqual(['first', 'second']);
  });

  test.each([
    ['a route', (api) => api.get('/a', pass('router'), note('skipped'))],
    ['use', (api) => api.use(pass('router'), note('skipped'))],
  ])("with 'router' in %s leaves this router alone", async (_title, declare) => {
    const api = declare(slashAgnosticRouter().get('/:x', note('skipped')));
    expect((await (await serve(api, note('after'), report))('GET /a')).json).toEqual(['after']);
  });

  test('reaches the app once, though a handler calls it twice', async () => {
    let calls = 0;
    const api = slashAgnosticRouter().get((_req, _res, next) => {
      next();
      next();
    });
    const send = await listen(
      express().use((req, res) => {
        api(req, res, () => calls++);
        res.json(calls);
      }),
    );
    expect((await send('GET /')).json).toBe(1);
  });

  test('runs 20,000 handlers without overflowing the stack', async () => {
    const api = slashAgnosticRouter().get(Array(20_000).fill(pass()), () => 'done');
    expect((await (await serve(api))('GET /')).text).toBe('done');
  });
});

describe('errors', () => {
  const fail = (error) => () => {
    throw error;
  };

  test.each([
    ['passed to next', pass(new Error('boom')), /^boom$/],
    ['thrown', fail(new Error('boom')), /^boom$/],
    ['rejected', () => tick().then(fail(new Error('boom'))), /^boom$/],
    ['rejected with nothing', () => Promise.reject(), /failed with undefined/],
    ['thrown while the result is written', async () => ({ toJSON: fail(new Error('boom')) }), /^boom$/],
  ])('one that is %s reaches the app', async (_title, handler, message) => {
    const response = await (await serve(slashAgnosticRouter().get(handler)))('GET /');
    expect(response).toMatchObject({ status: 500, json: { message: expect.stringMatching(message) } });
  });

  test("one goes to the route's error handlers, then to those of use from the inside out", async () => {
    const api = slashAgnosticRouter().use(noteError('root')).get('/:x', note('other route'));
    api.resource('/a').use(noteError('resource'));
    api.get('/a', noteError('too early'), pass(new Error('boom')), note('skipped'), noteError('route'));
    expect((await (await serve(api, reportError))('GET /a')).json).toEqual(['route', 'resource', 'root', 'boom']);
  });

  test("a route's error handler may recover, or respond with a reply", async () => {
    const api = slashAgnosticRouter();
    api.get(
      '/recover',
      fail(new Error()),
      (_error, _req, _res, next) => next(),
      () => 'recovered',
    );
    api.get('/reply', fail(new Error('boom')), async (error, _req, _res, _next) => reply(409, error.message));
    const send = await serve(api);
    expect((await send('GET /recover')).text).toBe('recovered');
    expect(await send('GET /reply')).toMatchObject({ status: 409, text: 'boom' });
  });

  test("a guard's error never leads to the route, even when it is swallowed", async () => {
    const api = slashAgnosticRouter().use(pass(new Error()), (_error, _req, _res, next) => next());
    api.get(noteError('route error handler'), note('route'));
    expect((await (await serve(api, report))('GET /')).json).toEqual([]);
  });

  test("what res.sendFile reports goes to the route's error handler", async () => {
    const missing = (_req, res) => res.sendFile('missing', { root: import.meta.dirname });
    const api = slashAgnosticRouter().get(missing, (error, _req, _res, _next) => reply(410, error.code));
    expect(await (await serve(api))('GET /')).toMatchObject({ status: 410, text: 'ENOENT' });
  });

  test('one thrown after next still reaches the app', async () => {
    const api = slashAgnosticRouter().get((_req, _res, next) => {
      next();
      throw new Error('late');
    });
    expect((await (await serve(api, () => {}, reportError))('GET /')).json).toEqual(['late']);
  });
});

test.each([undefined, new Error()])(
  'leaving with %s restores req.next, req.params and res.mediaType',
  async (error) => {
    const api = slashAgnosticRouter().get('/:id', { produces: 'text/csv' }, pass(error));
    const app = express().use('/:tenant', (req, res) => {
      const { next } = req;
      api(req, res, () => res.json({ sameNext: req.next === next, params: req.params, type: res.mediaType }));
    });
    expect((await (await listen(app))('GET /t/1')).json).toEqual({ sameNext: true, params: { tenant: 't' } });
  },
);

test('synchronous handlers and schemas have responded when the router returns', async () => {
  let hasEnded;
  const api = slashAgnosticRouter().use(pass());
  api.put('/:id', { params: { id: int() }, body: z.any() }, (req) => req.input.params);
  const send = await serve((req, res, next) => {
    api(req, res, next);
    hasEnded = res.writableEnded;
  });
  expect((await send('PUT /1')).json).toEqual({ id: 1 });
  expect(hasEnded).toBe(true);
});

test('the AsyncLocalStorage context is kept', async () => {
  const context = new AsyncLocalStorage();
  const api = slashAgnosticRouter().use((_req, _res, next) => tick().then(next));
  const slow = z.any().refine(() => tick(true));
  api.get({ query: { q: slow }, body: slow }, Array(150).fill(pass()), () => context.getStore());
  const send = await serve((req, _res, next) => context.run(req.url, next), api);
  const responses = await Promise.all([send('GET /?1'), send('GET /?2')]);
  expect(responses.map(({ text }) => text)).toEqual(['/?1', '/?2']);
});
