import express from 'express';
import { describe, expect, test } from 'vitest';
import { listen, serve } from '#support/http';
import { slashAgnosticRouter } from '../index.ts';

const deny = (_req, res) => res.sendStatus(401);
const note = (name) => (req, _res, next) => {
  req.seen = [...(req.seen ?? []), [name, req.params]];
  next();
};
const report = (req) => ({ seen: req.seen ?? [], params: req.params });
const namesIn = ({ json }) => json.seen.map(([name]) => name);

describe("the app's own guard", () => {
  const SPELLINGS = [
    '/staff/pay/',
    '/STAFF/pay',
    '/%73taff/pay',
    '//staff/pay',
    '/staff//pay',
    '/x/../staff/pay',
    '/./staff/pay',
    '/staff%2Fpay',
    '/staff;x/pay',
    '/staff\\pay',
    '/staff\\pay#',
    '\\/staff/pay#',
    '/\\staff/pay#',
    '/staff/pay#x',
  ];

  test.each([
    ['', false],
    ['', true],
    ['/v1', false],
    ['/v1', true],
  ])('holds for every spelling under %j, case-sensitive: %s', async (mount, isSensitive) => {
    const app = express().set('case sensitive routing', isSensitive);
    app.use(`${mount}/staff`, deny).use(mount || '/', slashAgnosticRouter().get('/staff/pay', report));
    const send = await listen(app);
    for (const path of SPELLINGS.flatMap((each) => [mount + each, `http://example.test${mount}${each}`])) {
      expect([400, 401, 404], path).toContain((await send(`GET ${path}`)).status);
    }
  });

  test('holds where a nested mount swallows a slash', async () => {
    const inner = express.Router().use('/b', slashAgnosticRouter().get('/pay', report));
    const send = await listen(express().use('/a/b/pay', deny).use('/a', inner));
    for (const path of ['/a//b/pay', '/a/b//pay']) expect((await send(`GET ${path}`)).status).toBe(404);
  });

  test('holds where Express escapes the mount path before it cuts it off', async () => {
    const api = slashAgnosticRouter().get('/staff/pay', report).get('/open', report);
    const send = await listen(express().use('/t/:tenant/staff', deny).use('/t/:tenant', api));
    for (const path of ["/t/'/x/staff/pay#", "http://example.test/t/'/x/staff/pay"]) {
      expect((await send(`GET ${path}`)).status).toBe(404);
    }
    expect((await send('GET http://example.test/t/a%20b/open?next=//x')).json.params).toEqual({ tenant: 'a b' });
  });

  test('holds for a letter whose lower case is ASCII, after the app has decoded the URL', async () => {
    const decode = (req, _res, next) => {
      req.url = decodeURI(req.url);
      next();
    };
    const send = await listen(express().use(decode).use('/bank', deny).use(slashAgnosticRouter().get('/bank', report)));
    expect((await send('GET /ban%E2%84%AA')).status).toBe(404);
  });

  test('needs a non-ASCII prefix written encoded', async () => {
    const api = slashAgnosticRouter().get('/menü', report);
    expect((await (await listen(express().use('/men%C3%BC', deny).use(api)))('GET /men%c3%bc')).status).toBe(401);
    expect((await (await listen(express().use('/menü', deny).use(api)))('GET /men%c3%bc')).status).toBe(200);
  });
});

test.each([
  [false, [200, 200, 200, 200, 200, 200]],
  [true, [200, 404, 200, 404, 200, 404]],
])("letter case matters exactly when the app's setting is %s", async (isSensitive, statuses) => {
  const api = slashAgnosticRouter().get('/Books', report).get('/:id.Pdf', report).get('/a/*rest/Raw', report);
  const send = await listen(express().set('case sensitive routing', isSensitive).use(api));
  const paths = ['/Books', '/books', '/a.Pdf', '/a.pdf', '/a/b/Raw', '/a/b/raw'];
  expect(await Promise.all(paths.map(async (path) => (await send(`GET ${path}`)).status))).toEqual(statuses);
});

describe("a resource's use", () => {
  test('runs at and below its path, wherever the route was declared, and sees its own names', async () => {
    const api = slashAgnosticRouter()
      .put('/projects/:name', report)
      .get('/:a/:b/tasks/:c', report)
      .get('/projects', report);
    api.resource('/projects/:project').use(note('project'));
    const send = await listen(express().use('/:tenant', api));
    const seen = [['project', { tenant: 't', project: 'a b' }]];
    expect((await send('PUT /t/projects/a%20b/')).json).toEqual({ seen, params: { tenant: 't', name: 'a b' } });
    expect((await send('GET /t/projects/a%20b/tasks/x')).json.seen).toEqual(seen);
    expect((await send('GET /t/projects')).json.seen).toEqual([]);
    expect((await send('GET /t/projectsx/a/tasks/x')).json.seen).toEqual([]);
  });

  test('runs outermost first, whenever it was declared, and in declared order at one depth', async () => {
    const api = slashAgnosticRouter().get('/a/b/c', report);
    api.resource('/a/b').use(note('inner'));
    api.resource('/:x').use(note('first'), note('second'));
    api.resource('/a').use(note('third'));
    api.use(note('root'));
    expect(namesIn(await (await serve(api))('GET /a/b/c'))).toEqual(['root', 'first', 'second', 'third', 'inner']);
  });

  test.each([
    ['/a{/:x}', '/a/b/c', { x: 'b' }],
    ['/:x{.:y}', '/a.b/c', { x: 'a', y: 'b' }],
    ['/*x/raw', '/a/b/raw/c', { x: ['a', 'b'] }],
    ['/a/', '/a', {}],
    ['/:x', '/%41%2541', { x: 'A%41' }],
  ])('on %s runs once for %s', async (pattern, path, params) => {
    const api = slashAgnosticRouter().get('/*rest', report);
    api.resource(pattern).use(note('guard'));
    expect((await (await serve(api))(`GET ${path}`)).json.seen).toEqual([['guard', params]]);
  });

  test.each(['/users/admin', '/users/ADMIN/', '/users/%61dmin', '/users/a%64%6din'])(
    'on a literal holds for %s, which a parameter would read as that literal',
    async (path) => {
      const api = slashAgnosticRouter().get('/users/:name', report);
      api.resource('/users/admin').use(deny);
      expect((await (await serve(api))(`GET ${path}`)).status).toBe(401);
    },
  );

  test("follows the app's setting on letter case", async () => {
    const api = slashAgnosticRouter().get('/:name', report);
    api.resource('/ü').use(deny);
    api.resource('/admin').use(deny);
    const send = await listen(express().enable('case sensitive routing').use(api));
    expect((await send('GET /Admin')).status).toBe(200);
    expect((await send('GET /admin')).status).toBe(401);
    expect((await send('GET /%c3%bc')).status).toBe(401);
  });

  test('knows the route and its type', async () => {
    const api = slashAgnosticRouter().get('/:id', { produces: 'text/csv' }, report);
    api.use((req, res) => res.json([req.route.path, res.mediaType]));
    expect((await (await serve(api))('GET /1')).json).toEqual(['/:id', 'text/csv']);
  });

  test('is not skipped when its path parameter cannot be decoded', async () => {
    const api = slashAgnosticRouter().get('/100%', report);
    api.resource('/:x').use(note('guard'));
    expect((await (await serve(api))('GET /100%')).status).toBe(400);
  });
});
