import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { serve } from '#support/http';
import { property } from '#support/property';
import { slashAgnosticRouter } from '../index.ts';

/** A router whose guard and routes log their parameters. Every route passes the request on, so that all matches run. */
function loggingRouter(guard, routes) {
  const log = [];
  const api = slashAgnosticRouter();
  const logAs = (by) => (req, _res, next) => {
    log.push({ by, params: { ...req.params } });
    next();
  };
  api.resource(guard).use(logAs('guard'));
  // The conditions tell apart routes whose patterns overlap.
  for (const [index, route] of routes.entries()) {
    api.get(route, { when: { query: { [`absent${index}`]: false } } }, logAs(route), (req) => void req.next());
  }
  return { api, log };
}

async function paramsOfGuard(guard, routes, path) {
  const { api, log } = loggingRouter(guard, routes);
  await (await serve(api))(`GET ${path}`);
  expect(log.filter(({ by }) => by !== 'guard')).toHaveLength(routes.length);
  return log.filter(({ by }) => by === 'guard').map(({ params }) => params);
}

describe("a guard gets the route's value of a parameter", () => {
  test.each([
    ['/files/*path', '/files/*path/raw', '/files/secret.txt/raw', { path: ['secret.txt'] }],
    ['/files/*path', '/files/*path.json', '/files/a/b.json', { path: ['a', 'b'] }],
    ['/files/*path', '/:area/*path/raw', '/files/secret.txt/raw', { path: ['secret.txt'] }],
    ['/files/*path', '/files/:path/raw', '/files/secret.txt/raw', { path: ['secret.txt'] }],
    ['/docs/:id{.:ext}', '/docs/:id{.:ext}', '/docs/pay%2E2026', { id: 'pay.2026' }],
    ['/docs/:id{.:ext}', '/docs/:id{.:ext}', '/docs/pay.2026', { id: 'pay', ext: '2026' }],
    ['/docs/:id', '/docs/:id.pdf', '/docs/7.pdf', { id: '7' }],
    ['/books{/:id}', '/books{/:id}/cover', '/books/cover', {}],
    ['/books{/:id}', '/:shelf{/:id}/cover', '/books/cover', {}],
    ['/projects{/:org}/:id', '/projects/:id/tasks', '/projects/7/tasks', { id: '7' }],
  ])('on %s, for the route %s and the path %s', async (guard, route, path, params) => {
    expect(await paramsOfGuard(guard, [route], path)).toEqual([params]);
  });
});

test.each(['/users/:user/posts/:id', '/users/*rest/:id', '/users/:id/posts/:id'])(
  'a parameter of the same name further down %s is another parameter',
  async (route) => {
    expect(await paramsOfGuard('/users/:id', [route], '/users/1/posts/2')).toEqual([{ id: '1' }]);
  },
);

test('a guard on /projects/:project keeps the first segment of a wildcard that has the same name', async () => {
  const seen = await paramsOfGuard('/projects/:project', ['/projects/*project'], '/projects/a/b');
  expect(seen).toEqual([{ project: 'a' }]);
});

test.each([
  ['/docs/:file', '/docs/:name.:ext', '/docs/a.txt', [{ file: 'a.txt' }, { file: 'a' }]],
  ['/files/*path', '/files/*dir/:name', '/files/a/b', [{ path: ['a', 'b'] }, { path: ['a'] }]],
])('on %s, a guard must accept both readings of %s, whose names differ', async (guard, route, path, both) => {
  expect(await paramsOfGuard(guard, [route], path)).toEqual(both);
});

test.each([
  ['/users/root%40corp.com', '/users/root@corp.com'],
  ['/users/root@corp.com', '/users/root%40corp%2Ecom'],
  ['/users/jos%c3%a9', '/users/jos%C3%A9'],
  ['/users/a b', '/users/a%20b'],
  ['/users/%61:rest', '/users/ab'],
])('a guard on %s runs for %s', async (guard, path) => {
  expect(await paramsOfGuard(guard, ['/users/:name'], path)).toHaveLength(1);
});

describe('after next() moves to another route', () => {
  test('a guard runs again if the parameters differ', async () => {
    const seen = await paramsOfGuard('/files/*path', ['/files/*path', '/files/*path/raw'], '/files/a/raw');
    expect(seen).toEqual([{ path: ['a'] }, { path: ['a', 'raw'] }]);
  });

  test('a guard does not run again if they are the same', async () => {
    expect(await paramsOfGuard('/books/:id', ['/books/:id/cover', '/books/:id/:part'], '/books/7/cover')).toEqual([
      { id: '7' },
    ]);
  });

  test('a guard that rejects the new parameters stops the second handler', async () => {
    const api = slashAgnosticRouter();
    api
      .resource('/files/*path')
      .use((req, res, next) => (req.params.path.join('/') === 'secret/raw' ? res.sendStatus(403) : next()))
      .get('/raw', (req) => req.next())
      .get(() => 'the secret');
    expect((await (await serve(api))('GET /files/secret/raw')).status).toBe(403);
  });
});

const VALUES = ['/x', '/x.y', '/x%2Ey', '/%78.y.z', '/raw', '/x%2Fy', '/a@b'];
const LITERALS = ['/a@b', '/a%40b', '/%61@b', '/A@B'];

/** A piece of a guard's pattern, the ways that a route may write it, and texts for a path. `#` becomes its position. */
const PIECES = [
  { guard: '/a@b', routes: ['/a@b', '/a%40b', '/:literal#'], texts: LITERALS },
  { guard: '/a%40b', routes: ['/a@b', '/a%40b', '/:literal#'], texts: LITERALS },
  { guard: '/:v#', routes: ['/:v#', '/:v#.y', '/:v#{.:other#}'], texts: VALUES },
  { guard: '/:v#{.:w#}', routes: ['/:v#{.:w#}', '/:v#', '/:v#.:w#'], texts: VALUES },
  { guard: '{/:v#}', routes: ['{/:v#}', '/:v#', ''], texts: ['', ...VALUES] },
  { guard: '/*v#', routes: ['/*v#', '/*v#.y'], texts: ['/x/raw', '/x/x.y', ...VALUES] },
  { guard: '{/*v#}', routes: ['{/*v#}', '/*v#'], texts: ['', '/x/raw', ...VALUES] },
];

const join = (pieces) => pieces.map((piece, at) => piece.replaceAll('#', at)).join('');
const namesIn = (pattern) => pattern.match(/(?<=[:*])\w+/g) ?? [];

property(
  'no handler runs with path parameters that its guard has not accepted',
  async () => {
    let current;
    const send = await serve((req, res, next) => current(req, res, next));
    const scenario = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 }).chain((pieces) => {
      const oneEach = (key, endings) =>
        fc.tuple(...pieces.map((piece) => fc.constantFrom(...piece[key])), fc.constantFrom(...endings)).map(join);
      return fc.record({
        guard: fc.constant(`/top${join(pieces.map(({ guard }) => guard))}`),
        routes: fc.array(oneEach('routes', ['', '/raw', '/:last', '{/:last}']), { minLength: 3, maxLength: 8 }),
        path: oneEach('texts', ['', '/', '/raw', '/x']),
      });
    });

    return fc.asyncProperty(scenario, async ({ guard, routes, path }) => {
      const { api, log } = loggingRouter(
        guard,
        routes.map((route) => `/top${route}`),
      );
      current = api;
      await send(`GET /top${path}`);
      for (const [at, { by, params }] of log.entries()) {
        const isElsewhere = namesIn(by).some((name) => name.startsWith('literal') && !/^a@b$/i.test(params[name]));
        if (by === 'guard' || isElsewhere) continue;
        const shared = namesIn(guard).filter((name) => namesIn(by).includes(name));
        const valuesOf = (all) => shared.map((name) => all[name]);
        const accepted = log.slice(0, at).filter((entry) => entry.by === 'guard');
        expect(
          accepted.map((entry) => valuesOf(entry.params)),
          by,
        ).toContainEqual(valuesOf(params));
      }
    });
  },
  400,
);
