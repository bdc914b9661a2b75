import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FORM } from '#support/http';
import { BASE, BROWSER, emptyService, PNG, sampleService } from '#support/service-api';

describe('without a licence', () => {
  test('a Host that is not loopback gets 403', async () => {
    const api = await emptyService();
    for (const host of ['localhost', 'LOCALHOST:80', '127.0.0.1:1', '127.8.8.8', '[::1]:3000', 'app.localhost']) {
      expect([host, (await api.get('/projects', { host })).status]).toEqual([host, 200]);
    }
    for (const host of ['example.com', 'localhost.example.com', '127.0.0.1.example.com', '192.0.2.1:3000', '[::]']) {
      expect([host, (await api.get('/projects', { host })).json.code]).toEqual([host, 'host.not.trusted']);
    }
  });

  test("a write from another origin's page gets 403, another local port included", async () => {
    const api = await emptyService();
    const { origin, port } = api.send;
    for (const headers of [
      { origin: 'https://example.com' },
      { origin: `http://127.0.0.1:${port + 1}` },
      { origin: 'null' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      expect((await api.form('POST /projects', { name: 'P' }, headers)).json.code).toBe('origin.not.trusted');
      expect(await api.get('/projects', headers)).toMatchObject({ status: 200, json: [] });
    }
    const own = { origin, 'sec-fetch-site': 'same-origin' };
    expect((await api.form('POST /projects', { name: 'P' }, own)).status).toBe(201);
  });

  test('/login leads to the projects', async () => {
    const { send } = await emptyService();
    expect((await send('GET /login')).headers.location).toBe(`${BASE}/projects`);
  });
});

describe('with a licence', () => {
  const licence = 'open-sesame+1';
  const logIn = (api, typed = licence, { query = '', headers = {} } = {}) =>
    api.send(`POST /login${query}`, {
      headers: { ...FORM, ...BROWSER, ...headers },
      body: String(new URLSearchParams({ licence: typed })),
    });

  async function signIn(api) {
    const [cookie] = (await logIn(api)).headers['set-cookie'][0].split(';');
    const { text } = await api.get('/projects', { ...BROWSER, cookie });
    return { cookie, token: /name="_header" value="([^"]+)"/.exec(text)[1] };
  }

  test('every request but /health and /login needs it', async () => {
    const api = await sampleService({ licence });
    const paths = ['/', '/nothing', '/health/x', `/login/..${BASE}/users`, `${BASE}/users`, `${BASE}/openapi.json`];
    for (const line of [...paths.map((path) => `GET ${path}`), `DELETE ${BASE}/users/ann`, `OPTIONS ${BASE}/users`]) {
      const { status, headers, json } = await api.send(line);
      expect([line, status, headers['www-authenticate'], json.code]).toEqual([
        line,
        401,
        'Licence',
        'licence.required',
      ]);
    }
    for (const wrong of ['x', licence.slice(0, -1), `${licence}1`, licence.toUpperCase()]) {
      expect((await api.get('/users', { licence: wrong })).json.code).toBe('licence.invalid');
    }
    expect((await api.get(`/users?_header=${encodeURIComponent(licence)}`)).status).toBe(401);
    expect((await api.send('GET /health')).status).toBe(200);
    expect((await api.send('GET /login')).status).toBe(200);
    expect((await api.get('/users/ann', { licence, host: 'example.com' })).status).toBe(200);
  });

  test('it may be hidden in a form or an upload', async () => {
    const api = await sampleService({ licence });
    expect((await api.form('POST /users', { _header: licence, name: 'bo' })).status).toBe(201);
    const upload = await api.multipart('POST /projects/P/logo', { _method: 'PUT', _header: licence, logo: PNG });
    expect(upload.status).toBe(201);
  });

  test('a browser is sent to /login, gets a cookie there, and comes back', async () => {
    const api = await sampleService({ licence });
    const { status, headers } = await api.get('/users?limit=5', BROWSER);
    expect([status, headers.location]).toEqual([303, `/login?next=${encodeURIComponent(`${BASE}/users?limit=5`)}`]);
    const query = headers.location.slice('/login'.length);

    const rejected = await logIn(api, 'wrong', { query });
    expect([rejected.status, rejected.headers['set-cookie']]).toEqual([401, undefined]);
    const admitted = await logIn(api, ` ${licence} `, { query });
    expect(admitted).toMatchObject({ status: 303, headers: { location: `${BASE}/users?limit=5` } });
    expect(admitted.headers['set-cookie']).toEqual([expect.stringMatching(/; HttpOnly; SameSite=Lax$/)]);
    const overTls = await logIn(api, licence, { headers: { origin: 'https://example.com' } });
    expect(overTls.headers['set-cookie'][0]).toContain('; Secure');
  });

  test('signing in never leads to another site', async () => {
    const api = await emptyService({ licence });
    for (const next of ['//example.com', 'https://example.com', '/\\example.com', `${BASE}/\r\nx`]) {
      const { headers } = await logIn(api, licence, { query: `?next=${encodeURIComponent(next)}` });
      expect(headers.location).toBe(`${BASE}/projects`);
    }
  });

  test('the cookie alone allows only reads, and the token counts only beside its own cookie', async () => {
    const api = await sampleService({ licence });
    const { cookie, token } = await signIn(api);
    const other = await signIn(api);
    const remove = async (fields, headers) =>
      (await api.form('POST /users/ann', { _method: 'DELETE', ...fields }, headers)).status;
    expect(await remove({}, { cookie })).toBe(401);
    expect(await remove({ _header: token }, {})).toBe(401);
    expect(await remove({ _header: token }, { cookie: other.cookie })).toBe(401);
    expect(await remove({ _header: cookie.split('.').at(-1) }, { cookie })).toBe(401);
    expect((await api.get('/users/ann?_method=DELETE', { cookie: `a=b; ${cookie}` })).status).toBe(200);
    expect(await remove({ _header: token }, { cookie })).toBe(204);
  });

  test('a cookie works on every instance with the same licence, unaltered and for 30 days', async () => {
    const { cookie } = await signIn(await emptyService({ licence }));
    const same = await emptyService({ licence });
    const other = await emptyService({ licence: 'another' });
    expect((await same.get('/users', { cookie })).status).toBe(200);
    expect((await other.get('/users', { cookie })).status).toBe(401);
    expect((await same.get('/users', { cookie: cookie.replace('=', '=9') })).status).toBe(401);
    onTestFinished(() => vi.useRealTimers());
    vi.setSystemTime(Date.now() + 31 * 24 * 60 * 60 * 1000);
    expect((await same.get('/users', { cookie })).status).toBe(401);
  });

  test('a form from a session that has ended shows what was typed', async () => {
    const api = await sampleService({ licence });
    const { status, text } = await api.form('POST /projects', { _header: 'old', name: 'Hard work' }, BROWSER);
    expect(status).toBe(401);
    expect(text).toMatch(/Hard work.*href="\/login"/s);
  });

  test('it appears in no page, cookie or log line', async () => {
    const api = await sampleService({ licence });
    const responses = [
      await logIn(api),
      await api.get(`/projects/P?licence=${licence}`, { ...BROWSER, licence }),
      await api.form('POST /users', { _header: licence, name: 'ann' }, BROWSER),
      await api.form('POST /projects/none/tasks', { _header: licence, licence }, BROWSER),
    ];
    expect(responses.map(({ status }) => status)).toEqual([303, 200, 409, 404]);
    await expect.poll(() => api.send.lines.length).toBe(8);
    expect(JSON.stringify([responses.map(({ headers, text }) => [headers, text]), api.send.lines])).not.toContain(
      'sesame',
    );
  });
});
