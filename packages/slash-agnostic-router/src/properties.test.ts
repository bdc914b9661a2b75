import express from 'express';
import fc from 'fast-check';
import { match } from 'path-to-regexp';
import { expect, test } from 'vitest';
import { listen, serve, showError } from '#support/http';
import { property } from '#support/property';
import { bool, decimal, int, list, slashAgnosticRouter, text } from './index.ts';

const PIECES = ['a', 'b', 'a.b', ':v', ':v.b', 'a.:v', ':v.:w', '*r', '*r.b'];
const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 3 });
const patternOf = (each) => `/${each.map((piece, at) => piece.replace(/[:*]\w/g, `$&${at}`)).join('/')}`;
const path = fc
  .array(fc.constantFrom('a', 'b', 'A', 'a.b', 'c.b', 'a.c', '%61'), { maxLength: 4 })
  .map((each) => `/${each.join('/')}`);
const show = (req) => ({ params: req.params });
const sendableBytes = fc.string({
  unit: fc
    .integer({ min: 0x21, max: 0xff })
    .filter((code) => code !== 0x7f)
    .map((code) => String.fromCharCode(code)),
  maxLength: 6,
});
const junk = (...words) =>
  fc
    .array(fc.oneof(fc.constantFrom(...words), fc.constantFrom(...words), sendableBytes), { maxLength: 10 })
    .map((each) => each.join(''));

/** Returns a `send` that takes the router to ask, so that one server does for all runs. */
async function switchable() {
  let current;
  const send = await serve((req, res, next) => current(req, res, next));
  return (api, line, request) => {
    current = api;
    return send(line, request);
  };
}

property('the chosen route depends neither on the order of declaration nor on a trailing slash', async () => {
  const send = await switchable();
  const route = fc.record({
    pattern: pieces.map(patternOf),
    method: fc.constantFrom('put', 'all', 'get'),
    when: fc.constantFrom(undefined, { query: { x: true } }, { query: { y: true } }, { query: { z: '1' } }),
    consumes: fc.constantFrom(undefined, 'text/*', 'text/csv', 'image/png'),
  });
  const routes = fc.uniqueArray(route, { minLength: 10, maxLength: 40, selector: (each) => JSON.stringify(each) });
  const declared = routes.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length }), fc.boolean()),
  );
  const routerOf = (all, slash) => {
    const api = slashAgnosticRouter();
    for (const { pattern, method, ...options } of all) {
      api[method](pattern === '/' ? pattern : pattern + slash, options, (req) => ({
        pattern,
        method,
        options,
        params: req.params,
      }));
    }
    return api;
  };
  const requests = fc.constantFrom({}, { headers: { 'content-type': 'text/csv' }, body: 'x' });

  return fc.asyncProperty(declared, path, requests, async ([all, shuffled, isSlashed], sent, request) => {
    const outcome = async (api, target) => {
      const { status, json } = await send(api, `PUT ${target}?x&y`, request);
      return status === 200 ? json : status;
    };
    const expected = await outcome(routerOf(all, ''), sent);
    const other = routerOf(shuffled, isSlashed ? '/' : '');
    expect(await outcome(other, sent)).toEqual(expected);
    expect(await outcome(other, sent === '/' ? sent : `${sent}/`)).toEqual(expected);
  });
});

property(
  'a pattern matches as it does in path-to-regexp',
  async () => {
    const send = await switchable();
    return fc.asyncProperty(pieces.map(patternOf), path, async (pattern, sent) => {
      const { json } = await send(slashAgnosticRouter().get(pattern, show), `GET ${sent}`);
      expect(json?.params).toEqual(match(pattern)(sent).params);
    });
  },
  400,
);

property('a path parameter gives back any text that was encoded into it', async () => {
  const send = await serve(slashAgnosticRouter().get('/:one/*many', show));
  const name = fc.string({ unit: 'binary', minLength: 1 });
  return fc.asyncProperty(name, fc.array(name, { minLength: 1 }), async (one, many) => {
    const { json } = await send(`GET /${[one, ...many].map(encodeURIComponent).join('/')}`);
    expect(json.params).toEqual({ one, many });
  });
});

property(
  'no spelling reaches a guarded route',
  async () => {
    const deny = (_req, res) => res.sendStatus(401);
    const api = slashAgnosticRouter()
      .get('/staff/pay', show)
      .get('/own/:name', (req) => (req.params.name === 'pay' ? {} : null));
    api.resource('/own/pay').use(deny);
    const app = express().use(['/staff', '/t/:tenant/staff'], deny).use('/t/:tenant', api).use(api, showError);
    const send = await listen(app);
    const glue = fc.constantFrom('/', '/', '/', '/', '//', '\\', '/\\', '\\/', '%2F', '/./', '/x/', '/x/../', ';/');
    const target = fc.tuple(
      fc.constantFrom('', 'http://example.test'),
      fc.constantFrom('', '/t/a', "/t/'", '/T/%27', '/t/{}'),
      glue,
      fc.constantFrom('staff', 'STAFF', '%73taff', 'own'),
      glue,
      fc.constantFrom('pay', 'PAY', 'p%61y'),
      fc.constantFrom('', '/', '#', '?#', '//'),
    );
    return fc.asyncProperty(target, async (parts) => {
      expect([400, 401, 404]).toContain((await send(`GET ${parts.join('')}`)).status);
    });
  },
  500,
);

property(
  'random bytes in the path, the query, Accept and Content-Type never give a 500',
  async () => {
    const query = {
      i: int({ optional: true }),
      d: decimal({ default: 1 }),
      b: bool({ optional: true }),
      l: list(text(), { optional: true }),
    };
    const api = slashAgnosticRouter({ trailingSlash: 'redirect' })
      .all('/a/:x.:y', { query }, show)
      .all('/b/*x/to/*y/', show);
    api.put('/:x', { consumes: ['text/*', 'a/b;v=1'], produces: ['application/json', 'a/b+json;v=2'], query }, show);
    api.put('/:x', { when: { query: { i: true }, form: { f: false } }, produces: 'text/csv' }, () => 'a');
    api.resource('/:guarded').use((_req, _res, next) => next());
    const send = await serve(api);
    const target = fc.tuple(
      fc.constantFrom('/', '/a/', '/b/'),
      junk('/', '.', '%', '%E0', '%41', '/to/', '\\', '#'),
      fc.constant('?'),
      junk('i=', 'd=', 'b=', 'l=', '&', '%', '1'),
    );
    const type = junk('text/csv', 'a/b', '*/*', ';', ',', 'q=', 'v=1', '"', '\\', ' ', '0');
    return fc.asyncProperty(target, type, type, async (parts, accept, contentType) => {
      const { status } = await send(`PUT ${parts.join('')}`, {
        headers: { accept, 'content-type': contentType },
        body: 'x',
      });
      expect(status).toBeLessThan(500);
    });
  },
  500,
);

test('a path of 200,000 segments neither overflows the stack nor backtracks for ever', async () => {
  const api = slashAgnosticRouter()
    .get('/*a/x/*b/x/*c/end', show)
    .get('/*a/:b/*c.:d.pdf', show)
    .get('/:a-:b-:c.pdf', show);
  api.get('/*all', (req) => req.params.all.length);
  api.resource('/*a/x/*b/end').use((_req, _res, next) => next());
  // Node rejects such a request line, so the path is grown inside the app. Quadratic work would outlast the test's limit.
  const grow = (req, _res, next) => {
    req.url = `/${decodeURIComponent(req.url.slice(1)).repeat(200_000)}z`;
    next();
  };
  const send = await serve(grow, api);
  expect((await send('GET /x%2F')).json).toBe(200_001);
  expect((await send('GET /x.%2F')).json).toBe(200_001);
  expect((await send('GET /x-')).json).toBe(1);
});

test('the first, a middle and the last of 10,000 routes are found', async () => {
  const api = slashAgnosticRouter();
  for (let n = 0; n < 10_000; n++) api.get(`/r${n}/:id`, () => n);
  const send = await serve(api);
  for (const n of [0, 4999, 9999]) expect((await send(`GET /r${n}/1`)).json).toBe(n);
});
