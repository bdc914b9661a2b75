import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsdown';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '#support/browser';
import { temporaryFolder } from '#support/database';
import { serve } from '#support/http';
import { BASE, emptyService } from '#support/service-api';

const LICENCE = 'a-licence-for-the-browser';

/** The two built packages as a user's bundler would give them to a page, in the global `restwell`. */
async function bundleForBrowser() {
  const folder = temporaryFolder();
  const built = (name) => JSON.stringify(join(import.meta.dirname, '../../packages', name, 'dist/index.js'));
  const entry = join(folder.path, 'page.js');
  writeFileSync(entry, `export * from ${built('rest-client')}; export * from ${built('xml-converter')};`);
  const settings = { platform: 'browser', format: 'iife', globalName: 'restwell', dts: false, logLevel: 'error' };
  const [{ chunks }] = await build({ config: false, cwd: folder.path, entry, write: false, ...settings });
  folder.remove();
  return chunks[0].code;
}

describeInBrowser('restClient in Chromium', () => {
  let browser;
  let script;
  beforeAll(async () => {
    [browser, script] = await Promise.all([launchBrowser(), bundleForBrowser()]);
  });
  afterAll(() => browser?.close());

  /** A page at this URL, with a client in the global `api`. */
  async function open(url, options) {
    // The service's own pages have no scripts, so its policy allows none.
    const page = await browser.newPage({ bypassCSP: true });
    onTestFinished(() => page.close());
    await page.goto(url);
    await page.addScriptTag({ content: script });
    await page.evaluate((given) => {
      globalThis.api = restwell.restClient({ ...given, converters: [restwell.xmlConverter()] });
    }, options);
    return page;
  }

  async function openService() {
    const { send } = await emptyService({ licence: LICENCE });
    return open(`${send.origin}/login`, { baseUrl: BASE, headers: { licence: LICENCE } });
  }

  test("every call works against the service's own origin", async () => {
    const page = await openService();
    const name = '50% a/b+中';
    const results = await page.evaluate(async (name) => {
      const [project, tasks, variables] = ['/projects/{name}', '/projects/{name}/tasks', { name }];
      const location = await api.postForLocation('/projects', { name });
      const etag = (await api.headForHeaders(location)).get('etag');
      return {
        location,
        unchanged: (await api.exchange('GET', location, { headers: { 'if-none-match': etag } })).status,
        read: await api.getForObject(project, variables),
        put: (await api.put(project, { description: 'put' }, variables)).body,
        patched: await api.patchForObject(project, { description: 'patched' }, variables),
        posted: await api.postForObject(tasks, { name: 'A' }, variables),
        created: (await api.postForEntity(tasks, { name: 'B' }, variables)).status,
        listed: (await api.getForEntity(tasks, variables)).body.length,
        allowed: [...(await api.optionsForAllow(project, variables))],
        deleted: (await api.delete(project, variables)).status,
        failure: await api
          .getForObject(location)
          .catch((error) => [error instanceof restwell.ResponseError, error.body]),
      };
    }, name);
    expect(results).toMatchObject({
      location: new URL(`${BASE}/projects/${encodeURIComponent(name)}`, page.url()).href,
      unchanged: 304,
      read: { name },
      put: { description: 'put' },
      patched: { description: 'patched' },
      posted: { name: 'A' },
      created: 201,
      listed: 2,
      allowed: expect.arrayContaining(['GET', 'PUT']),
      deleted: 204,
      failure: [true, { status: 404 }],
    });
  });

  test('forms, XML and bytes go both ways', async () => {
    const page = await openService();
    const text = 'é <中> & 007';
    const results = await page.evaluate(async (description) => {
      const multipart = new FormData();
      multipart.set('description', description);
      const xml = { headers: { 'content-type': 'application/xml', accept: 'application/xml' } };
      const responses = [
        await api.put('/projects/A', new URLSearchParams({ description })),
        await api.put('/projects/B', multipart),
        await api.put('/projects/C', { description }, {}, xml),
      ];
      const pdf = await api.getForObject('/projects/C', {}, { headers: { accept: 'application/pdf' } });
      return [...responses.map(({ body }) => body.description), String.fromCharCode(...pdf.subarray(0, 5))];
    }, text);
    expect(results).toEqual([text, text, text, '%PDF-']);
  });

  test("the browser's own parser takes what xmlConverter writes", async () => {
    const page = await openService();
    const errors = await page.evaluate(() => {
      const value = { '': null, '1 a:b': [], größe: '\0]]>\ud800', '€😀': { item: '\n a\n' } };
      const errorsIn = (xml) => new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('parsererror').length;
      return [errorsIn(restwell.xmlConverter().write(value, 'text/xml')), errorsIn('<a>')];
    });
    expect(errors).toEqual([0, 1]);
  });

  test("five updates lose nothing, and a sixth follows its rename's 301", async () => {
    const page = await openService();
    const { url, body } = await page.evaluate(async () => {
      await api.put('/projects/P', {});
      const append = (letter) => (project) => ({ ...project, description: project.description + letter });
      await Promise.all([...'abcde'].map((letter) => api.update('/projects/P', {}, append(letter))));
      const { url, body } = await api.update('/projects/P', {}, (project) => ({ ...project, name: 'Q' }));
      return { url, body };
    });
    expect([new URL(url).pathname, [...body.description].sort().join('')]).toEqual([`${BASE}/projects/Q`, 'abcde']);
  });

  test("update looks past the browser's cache", async () => {
    let version = 1;
    const { origin } = await serve((req, res) => {
      if (req.method === 'PUT') res.sendStatus(req.get('if-match') === `"${version}"` ? 204 : 412);
      else res.set({ etag: `"${version}"`, 'cache-control': 'max-age=3600' }).json(version);
    });
    const page = await open(origin);
    await page.evaluate(() => api.getForObject('/count'));
    version = 2;
    expect(await page.evaluate(() => api.getForObject('/count'))).toBe(1);
    expect(await page.evaluate(async () => (await api.update('/count', {}, (count) => count + 1)).status)).toBe(204);
  });

  test('update does not repeat a write that got 303, and keeps digits', async () => {
    const puts = [];
    const { origin } = await serve(async (req, res) => {
      const etag = `"${puts.length}"`;
      if ((req.get('if-match') ?? etag) !== etag) return res.sendStatus(412);
      if (req.method !== 'PUT') return res.set('etag', etag).type('json').end('{"n":1,"rate":1.123456789012345678}');
      puts.push((await req.toArray()).join(''));
      res.redirect(303, '/account');
    });
    const page = await open(origin);
    const message = await page.evaluate(() =>
      api.update('/account', {}, (value) => ({ ...value, n: 2 })).catch((error) => error.message),
    );
    expect([message, puts]).toEqual([
      expect.stringContaining('may have been taken'),
      ['{"n":2,"rate":1.123456789012345678}'],
    ]);
  });

  test('stream gives items as they arrive, and leaving it closes the connection', async () => {
    const closed = [];
    const bodies = { 'application/jsonl': '{"a":"é"}\n', 'text/event-stream': 'data: {"a":"é"}\n\n' };
    const { origin } = await serve((req, res) => {
      const type = req.get('accept');
      if (!bodies[type]) return res.send('A page');
      closed.push(once(res, 'close'));
      res.type(type).write(bodies[type]);
    });
    const page = await open(origin);
    for (const type of Object.keys(bodies)) {
      const first = await page.evaluate(async (accept) => {
        for await (const item of api.stream('/items', {}, { headers: { accept } })) return item;
      }, type);
      expect(first).toEqual({ a: 'é' });
    }
    expect(await Promise.all(closed)).toHaveLength(2);
  });

  test('text in a legacy charset is read as in Node, and bad bytes are rejected', async () => {
    const { origin } = await serve((req, res) => {
      const [, charset, hex] = req.path.split('/');
      res.writeHead(200, { 'content-type': `text/plain; charset=${charset}` }).end(Buffer.from(hex ?? '', 'hex'));
    });
    const paths = ['/latin1/80e9', '/euc-kr/8141', '/shift_jis/93fa', '/utf-16le/e900', '/utf-8/e9', '/none/41'];
    const page = await open(`${origin}/utf-8/41`);
    const read = (each) => Promise.all(each.map((url) => api.getForObject(url).catch((error) => error.name)));
    expect(await page.evaluate(read, paths)).toEqual(['€é', '갂', '日', 'é', 'ResponseError', 'ResponseError']);
  });

  test('a stalled body, a broken connection and an abort are told apart', async () => {
    const { origin } = await serve((req, res) => {
      if (req.path === '/stall') res.type('json').write('[1,');
      else if (req.path === '/break') res.destroy();
      else res.send('A page');
    });
    const page = await open(origin);
    const names = await page.evaluate(() => {
      const calls = [
        api.getForObject('/stall?timeout', {}, { timeout: 300 }),
        api.getForObject('/break'),
        api.getForObject('/stall?abort', {}, { signal: AbortSignal.abort() }),
      ];
      return Promise.all(calls.map((call) => call.catch((error) => error.name)));
    });
    expect(names).toEqual(['TimeoutError', 'NetworkError', 'AbortError']);
  });
});
