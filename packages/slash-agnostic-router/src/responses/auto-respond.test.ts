import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep, setImmediate as tick } from 'node:timers/promises';
import express from 'express';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { listen, serve, showError } from '#support/http';
import { reply, slashAgnosticRouter } from '../index.ts';

const Item = z.object({ id: z.int() });
const FILE = import.meta.filename;
const ANY_FOLDER = { dotfiles: 'allow' };
const autoRouter = () => slashAgnosticRouter({ autoRespond: true });
const respondLater = (res) => setTimeout(() => res.end('later'), 5);

class Row {
  id = 1;
}

async function* slowText() {
  yield sleep(5, 'later');
}

/** Serves one route in an app whose views render as "later". `errors` has the errors that the route passed on. */
async function serveRoute(...route) {
  class View {
    path = 'page';
    render = (_locals, done) => setTimeout(done, 5, null, 'later');
  }
  const errors = [];
  const record = (error, _req, res, next) => {
    errors.push(error);
    if (!res.headersSent) next(error);
  };
  const api = autoRouter().all('/rows', ...route);
  return Object.assign(await listen(express().set('view', View).use(api, record, showError)), { errors });
}

describe.each([
  ['no parameters', (value) => () => value],
  ['req', (value) => (_req) => value],
  ['req and res', (value) => (_req, _res) => value],
  ['req and res, and is async', (value) => async (_req, _res) => tick(value)],
])('the result of a handler that declares %s is the response', (_title, returning) => {
  test.each([
    ['an instance', new Row(), 200, '{"id":1}'],
    ['a string', 'text', 200, 'text'],
    ['zero', 0, 200, '0'],
    ['bytes', Buffer.from('a'), 200, 'a'],
    ['a reply', reply(202, [1]), 202, '[1]'],
    ['an error', Object.assign(new Error('Gone'), { status: 410 }), 410, '{"message":"Gone"}'],
  ])('%s', async (_name, value, status, text) => {
    expect(await (await serveRoute(returning(value)))('GET /rows')).toMatchObject({ status, text });
  });

  test.each([undefined, null])('%s gives 404 on a read, and 204 on a write without returns', async (value) => {
    const send = await serveRoute(returning(value));
    expect(await send('GET /rows')).toMatchObject({ status: 404, json: { type: 'resource.not.found' } });
    expect((await send('DELETE /rows')).status).toBe(204);
    for (const options of [{ returns: Item }, { yields: Item }]) {
      expect((await (await serveRoute(options, returning(value)))('PUT /rows')).status).toBe(404);
    }
  });
});

test('the status and the headers that the handler has set on res are kept', async () => {
  const send = await serveRoute((_req, res) => {
    res.status(202).set('X-Queue', '3');
    return new Row();
  });
  expect(await send('POST /rows')).toMatchObject({ status: 202, headers: { 'x-queue': '3' }, json: { id: 1 } });
});

test.each([
  [{}, 201, 201],
  [{}, 403, 403],
  [{ returns: { 201: null } }, 201, 201],
  [{ returns: { 204: null } }, 403, 403],
  [{ returns: { 201: Item } }, 201, 404],
])('an empty result on a route with %o, after res.status(%i), gives %i', async (options, set, sent) => {
  const send = await serveRoute(options, (_req, res) => void res.status(set));
  expect([(await send('GET /rows')).status, (await send('POST /rows')).status]).toEqual([sent, sent]);
});

describe.each([{}, { returns: Item }])('on a route with %o, the router leaves the response to a handler', (options) => {
  test.each([
    ['has ended it', (_req, res) => void res.end('later')],
    ['has written to it', (_req, res) => res.write('') && respondLater(res)],
    ['has piped into it', (_req, res) => void Readable.from(slowText()).pipe(res)],
    ['has started a pipeline', (_req, res) => void pipeline(slowText(), res)],
    ['has piped a web stream', (_req, res) => void ReadableStream.from(slowText()).pipeTo(Writable.toWeb(res))],
    ['has called render', (_req, res) => res.render('page')],
    ['has called render with a callback', (_req, res) => res.render('page', (_error, html) => res.end(html))],
    ['has called render through req', (req) => req.res.render('page')],
    ['returns res', (_req, res) => respondLater(res) && res],
    ['resolves to res', async (_req, res) => respondLater(res) && res],
    ['declares next', (_req, res, _next) => void respondLater(res)],
  ])('that %s', async (_title, handler) => {
    const send = await serveRoute(options, handler);
    expect(await send('GET /rows')).toMatchObject({ status: 200, text: 'later' });
    expect(send.errors).toEqual([]);
  });

  test.each([
    ['sendFile', (_req, res) => res.sendFile(FILE, ANY_FOLDER)],
    ['download', async (_req, res) => res.download(FILE, 'a.txt', ANY_FOLDER)],
  ])('that has called %s', async (_title, handler) => {
    const send = await serveRoute(options, handler);
    expect(await send('GET /rows')).toMatchObject({ status: 200, text: readFileSync(FILE, 'utf8') });
    expect(send.errors).toEqual([]);
  });
});

test('a handler that has awaited a view, or caught the error of sendFile, still responds with its result', async () => {
  const rendering = await serveRoute((_req, res) => {
    return new Promise((resolve) => res.render('page', (_error, html) => resolve({ html })));
  });
  expect((await rendering('GET /rows')).json).toEqual({ html: 'later' });
  const catching = await serveRoute((_req, res) => {
    expect(() => res.sendFile('relative.txt')).toThrow('absolute');
    return new Row();
  });
  expect((await catching('GET /rows')).json).toEqual({ id: 1 });
});

test('a render that a middleware has replaced counts too', async () => {
  const replaceRender = (_req, res, next) => {
    res.render = () => void respondLater(res);
    next();
  };
  expect((await (await serveRoute(replaceRender, (_req, res) => res.render('page')))('GET /rows')).text).toBe('later');
});

test('a handler that has called next has no result, even if it does not declare next', async () => {
  const api = autoRouter().get((...args) => args[2]() ?? new Row());
  expect((await (await serve(api, (_req, res) => respondLater(res)))('GET /')).text).toBe('later');
});

test('a handler that declares next, or is not the last, keeps the rules of a router without the option', async () => {
  const api = autoRouter()
    .get('/data', (_req, _res, _next) => ({ id: 1 }))
    .get('/instance', (_req, res, _next) => respondLater(res) && new Row())
    .get('/earlier', [(_req, res) => void respondLater(res), () => 'last']);
  const send = await serve(api);
  expect((await send('GET /data')).json).toEqual({ id: 1 });
  expect([(await send('GET /instance')).text, (await send('GET /earlier')).text]).toEqual(['later', 'later']);
});

test('the option holds for the routes of its own router, wherever that is mounted, and for no others', async () => {
  const declare = (api) => api.get('/row', (_req, res) => (res.req.query.wait ? void respondLater(res) : new Row()));
  const outerOff = slashAgnosticRouter().use('/on', declare(autoRouter()));
  const outerOn = autoRouter().use('/off', declare(slashAgnosticRouter()));
  declare(outerOn.resource('/below').load('user', () => 'ana'));
  declare(outerOff);
  const send = await serve(outerOff, outerOn);
  for (const path of ['/on', '/below']) expect((await send(`GET ${path}/row`)).json).toEqual({ id: 1 });
  for (const path of ['', '/off']) expect((await send(`GET ${path}/row?wait=1`)).text).toBe('later');
});

describe('a write from a callback of a handler that forgot to return res', () => {
  const LATE = /^The handler of ALL \/rows wrote to the response after it had returned.*return "res"/;

  describe.each([
    ['a tick', (write) => process.nextTick(write)],
    ['a timer', (write) => setTimeout(write, 10)],
  ])('after %s', (_when, defer) => {
    test.each([
      ['json', (res) => res.status(201).json({})],
      ['redirect', (res) => res.redirect('/')],
      ['cookie', (res) => res.cookie('a', '1')],
      ['writeHead', (res) => res.writeHead(200).end()],
      ['write', (res) => res.write('a')],
      ['end', (res) => res.end('a')],
      ['pipe', (res) => Readable.from(['a']).pipe(res)],
      ['sendFile', (res) => res.sendFile(FILE, ANY_FOLDER)],
      ['render', (res) => res.render('page')],
    ])('is one error that names the route: %s', async (_title, write) => {
      const send = await serveRoute((_req, res) => void defer(() => write(res)));
      expect(await send('POST /rows')).toMatchObject({ status: 204, text: '' });
      await expect.poll(() => send.errors).toMatchObject([{ message: expect.stringMatching(LATE) }]);
    });
  });

  test('is a process warning where the error handlers have already sent a 404', async () => {
    const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {}).mock.calls;
    onTestFinished(() => vi.restoreAllMocks());
    const send = await serveRoute((_req, res) => void setTimeout(() => res.json({}), 10));
    expect((await send('GET /rows')).status).toBe(404);
    await expect.poll(() => warnings).toMatchObject([[{ message: expect.stringMatching(LATE) }]]);
  });

  test('does not include rendering a view for another purpose', async () => {
    const rendered = vi.fn();
    const send = await serveRoute((_req, res) => void setTimeout(() => res.render('email', rendered), 10));
    await send('POST /rows');
    await expect.poll(() => rendered.mock.calls).toEqual([[null, 'later']]);
    expect(send.errors).toEqual([]);
  });

  test('aborts a returned stream that it would become a part of', async () => {
    const send = await serveRoute(async function* (_req, res) {
      yield 1;
      setTimeout(() => res.json({}), 10);
      await once(res, 'close');
    });
    await expect(send('GET /rows')).rejects.toThrow('aborted');
    expect(send.errors).toMatchObject([{ message: expect.stringMatching(LATE) }]);
  });
});
