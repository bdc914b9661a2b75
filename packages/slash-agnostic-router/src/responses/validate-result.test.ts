import { once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { listen, serve } from '#support/http';
import { event, reply, slashAgnosticRouter } from '../index.ts';

const Item = z.object({ id: z.int() });
const Conflict = z.object({ why: z.string() });
const sendTo = async (line, ...route) => (await serve(slashAgnosticRouter().all(...route)))(line);
const INVALID = { status: 500, json: { type: 'output.invalid' } };

class Row {
  id = 1;
  hash = 'secret';
}

async function* rows(...items) {
  yield* items;
}

describe('returns', () => {
  test.each([
    ['an instance, from a handler that declares res', Item, (_req, _res) => new Row(), 200, '{"id":1}'],
    ['a string, from a handler that declares res', z.string().trim(), (_req, _res) => ' a ', 200, 'a'],
    ['a falsy value', z.int(), async (_req, _res, _next) => 0, 200, '0'],
    ['an iterator', z.array(Item), () => [new Row()].values(), 200, '[{"id":1}]'],
    ['a Map', z.map(z.string(), Item), () => new Map([['a', new Row()]]), 200, '{"a":{"id":1}}'],
    ['an async transform', Item.transform(async ({ id }) => id + 1), () => new Row(), 200, '2'],
    ['the only success with a schema', { 201: Item, 204: null, 409: Conflict }, () => new Row(), 201, '{"id":1}'],
    ['200 among several', { 200: Item, 201: Conflict }, () => new Row(), 200, '{"id":1}'],
    ['the status on res', { 200: Conflict, 202: Item }, (_req, res) => res.status(202) && new Row(), 202, '{"id":1}'],
    ['a declared failure', { 200: Item, 409: Conflict }, () => reply(409, { why: 'a', b: 1 }), 409, '{"why":"a"}'],
    ['an undeclared failure', Item, () => reply(409, { b: 1 }), 409, '{"b":1}'],
    ['a reply with no body', { 200: Item, 202: null }, () => reply(202), 202, ''],
    ['a reply of null', Item.nullable(), () => reply(200, null), 200, 'null'],
    ['bytes', { 201: Item }, () => Buffer.from('a'), 201, 'a'],
    ['a Blob', Item, () => new Blob(['a']), 200, 'a'],
    ['a stream', Item, (_req, _res) => Readable.from(['a']), 200, 'a'],
    ['a web Response', Item, () => new Response('a', { status: 203 }), 203, 'a'],
    ['nothing, with a status for it', { 200: Item, 202: null }, () => {}, 202, ''],
    ['nothing, with the status on res', { 202: null, 204: null }, (_req, res) => res.status(204) && null, 204, ''],
    ['its own response', Item, (_req, res) => res.json(new Row()), 200, '{"id":1,"hash":"secret"}'],
    ['its own response, later', Item, (_req, res) => void setImmediate(() => res.end('a')), 200, 'a'],
    ['its own pipe', Item, (_req, res) => Readable.from(['a']).pipe(res), 200, 'a'],
  ])('responds with %s', async (_title, returns, handler, status, text) => {
    expect(await sendTo('POST /', { returns }, handler)).toMatchObject({ status, text });
  });

  test.each([() => {}, async (_req) => null, (_req, _res) => null])('gives 404 to a write from %s', async (handler) => {
    const response = await sendTo('PUT /', { returns: Item }, handler);
    expect(response).toMatchObject({ status: 404, json: { type: 'resource.not.found' } });
  });

  test.each([
    ['a wrong shape', Item, () => ({ id: 'a' })],
    ['a body that fails an async refinement', Item.refine(async () => false), () => new Row()],
    ['a wrong failure', { 200: Item, 409: Conflict }, () => reply(409, {})],
    ['an undeclared success', Item, () => reply(202, new Row())],
    ['an undeclared 204', Item, () => reply.noContent()],
    ['a value that could have either status', { 201: Item, 202: Item }, () => new Row()],
    ['a missing body', { 201: Item }, () => reply.created('/1')],
    ['a body where there is none', { 202: null }, () => reply(202, new Row())],
    ['items that it cannot validate', z.array(Item), () => rows(new Row())],
  ])('rejects %s', async (_title, returns, handler) => {
    expect(await sendTo('POST /', { returns }, handler)).toMatchObject(INVALID);
  });

  test('ignores the result of a handler that has called next', async () => {
    const api = slashAgnosticRouter().get({ returns: Item }, (_req, _res, next) => next() ?? new Row());
    const send = await serve(api, (_req, res) => setImmediate(() => res.end('passed')));
    expect((await send('GET /')).text).toBe('passed');
  });

  test("validates neither an earlier handler's reply nor a status that only responses lists", async () => {
    const early = await sendTo(
      'GET /',
      { returns: Item },
      () => reply(200, { a: 1 }),
      () => new Row(),
    );
    const noted = await sendTo('GET /', { returns: Item, responses: { 409: Conflict } }, () => reply(409, { a: 1 }));
    expect([early.text, noted.text]).toEqual(['{"a":1}', '{"a":1}']);
  });

  test.each(['returns', 'yields'])('is for a route only: %s on a resource throws', (key) => {
    expect(() => slashAgnosticRouter().resource('/a', { [key]: Item })).toThrow(key);
  });

  test('lets text in another type be streamed', async () => {
    const options = { returns: z.array(Item), produces: ['text/csv', 'application/json'] };
    expect((await sendTo('GET /', options, () => rows('a,', 'b'))).text).toBe('a,b');
  });

  test('closes a stream that it rejects', async () => {
    const source = new PassThrough();
    expect(await sendTo('GET /', { returns: Item }, () => reply(206, source))).toMatchObject(INVALID);
    expect(source.destroyed).toBe(true);
  });

  test('tells the error handler the route and the issues, and keeps the value out of the message', async () => {
    const returns = z.array(z.object({ id: z.int({ error: ({ input }) => `not ${input}` }) }));
    const reported = {};
    const send = await serve(
      slashAgnosticRouter().get('/a/:b', { returns }, () => [{ id: 'secret' }]),
      (error, _req, _res, next) => {
        reported.error = error;
        next(error);
      },
    );
    await send('GET /a/1');
    expect(reported.error).toMatchObject({
      message: 'GET /a/:b gave a body for the status 200 that its schema refuses, at "0.id".',
      route: 'GET /a/:b',
      errors: [{ name: '0.id', detail: 'not secret' }],
      expose: false,
    });
  });

  test.each([
    ['an invalid body', { returns: { 201: Item } }, () => ({})],
    [
      'a refinement that throws',
      { returns: { 201: Item.refine(() => Promise.reject(new Error('a'))) } },
      () => new Row(),
    ],
    ['a body with no JSON form', {}, () => ({ later: tick() })],
    ['an unwritable first item', {}, () => rows(Buffer.from('a'))],
    ['a stream that fails at once', {}, () => new PassThrough().destroy()],
  ])('%s leaves none of its headers on the error response', async (_title, options, body) => {
    const api = slashAgnosticRouter().post(options, (_req, res) => {
      res.set({ ETag: '"1"', 'Cache-Control': 'max-age=60', 'Content-Disposition': 'inline', 'X-Request': '7' });
      return reply(201, body(), { Location: '/1', 'Set-Cookie': 'a=1', 'Content-Type': 'application/a+json' });
    });
    const send = await listen(express().use(api, (_error, _req, res, _next) => res.end()));
    const { status, headers } = await send('POST /');
    const { date, connection, 'keep-alive': _, 'x-powered-by': __, ...left } = headers;
    expect([status, left]).toEqual([500, { 'x-request': '7', 'content-length': '0' }]);
  });

  test('sends a body in the same tick if its schema is synchronous', async () => {
    let wasSent;
    const look = (_req, res, next) => {
      next();
      wasSent = res.writableEnded;
    };
    await sendTo('GET /', { returns: Item }, look, () => new Row());
    expect(wasSent).toBe(true);
  });
});

describe('yields', () => {
  test.each([
    ['an async generator', (_req, _res) => rows(new Row(), event(new Row(), { id: 1 }))],
    ['an array', () => [new Row(), new Row()]],
    ['an array of promises', () => [Promise.resolve(new Row()), new Row()]],
    ['a Set', () => new Set([new Row(), new Row()])],
    ["Node's stream", () => Readable.from([new Row(), new Row()])],
    ['a web stream', () => Readable.toWeb(Readable.from([new Row(), new Row()]))],
    ['a reply', () => reply(200, rows(new Row(), new Row()))],
  ])('validates each item of %s', async (_title, handler) => {
    for (const yields of [Item, Item.refine(async () => true)]) {
      expect(await sendTo('GET /', { yields }, handler)).toMatchObject({ status: 200, text: '[{"id":1},{"id":1}]' });
    }
  });

  test.each([
    ['a wrong first item', () => rows({ id: 'a' })],
    ['what cannot be iterated', () => new Row()],
    ['a string', () => ''],
    ['another success', () => reply(201, rows(new Row()))],
  ])('rejects %s', async (_title, handler) => {
    expect(await sendTo('GET /', { yields: Item }, handler)).toMatchObject(INVALID);
  });

  test('aborts at a wrong later item, and closes the source', async () => {
    const source = Readable.from([new Row(), { id: 'a' }, new Row()]);
    const closed = once(source, 'close');
    await expect(sendTo('GET /', { yields: Item }, () => source)).rejects.toThrow('aborted');
    await closed;
  });

  test('works with returns for other statuses, and gives 404 for an empty result', async () => {
    const options = { yields: Item, returns: { 202: Conflict } };
    expect((await sendTo('GET /', options, () => [new Row()])).text).toBe('[{"id":1}]');
    expect((await sendTo('GET /', options, () => reply(202, { why: 'a', b: 1 }))).text).toBe('{"why":"a"}');
    expect((await sendTo('GET /', options, () => null)).status).toBe(404);
  });

  test.each([Item, { 200: Item }, { 200: null }])('throws if returns declares 200 too (%#)', (returns) => {
    expect(() => slashAgnosticRouter().get('/a', { yields: Item, returns }, () => [])).toThrow(
      'GET /a has both "yields" and "returns" for the status 200',
    );
  });
});
