import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { FORM } from '#support/http';
import { describeIfFound, findProgram } from '#support/programs';
import { withServer } from '#support/server-process';
import { runningService } from '#support/service-processes';

const ROOT = join(import.meta.dirname, '../..');
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const README = read('README.md');

describeIfFound(findProgram('curl'), 'curl was not found. On Debian, apt-get install curl.')('with curl', () => {
  test("the README's walk gives the statuses in its comments", async () => {
    const [, walk] = /### A walk with curl\s+```sh\n(.*?)```/s.exec(README);
    const { send } = await runningService();
    const script = walk.replace('http://127.0.0.1:3000', send.origin);
    const { stdout } = await promisify(execFile)('sh', ['-ec', script], { env: { ...process.env, no_proxy: '*' } });
    const statuses = (text, pattern) => Array.from(text.matchAll(pattern), ([, status]) => status);
    expect(statuses(stdout, /HTTP\/1\.1 (\d{3})/g)).toEqual(statuses(walk, /# (\d{3})/g));
    expect(stdout).toContain('<status>doing</status>');
  });
});

test("the README's example does what its comments say", async () => {
  const [, example] = /```ts\n(.*?)```/s.exec(README);
  const onFreePort = example.replace('8080', "0, '127.0.0.1', function () { console.log(this.address().port); }");
  const code = ts.transpile(onFreePort, { module: 'esnext', target: 'esnext' });
  await withServer(process.execPath, ['--input-type=module', '--eval', code], { cwd: ROOT, env: {} }, async (send) => {
    const tag = async () => (await send('GET /task/')).headers.etag;
    const put = (type, body, condition) =>
      send('PUT /task', { headers: { 'content-type': type, ...(condition && { 'if-match': condition }) }, body });
    const first = await tag();
    expect((await send('GET /task', { headers: { 'if-none-match': first } })).status).toBe(304);
    expect((await put('application/json', '{"title":"A","hours":3}', first)).json).toEqual({ title: 'A', hours: 3 });
    const xml = '<task><title>007</title><hours>4</hours></task>';
    expect((await put('application/xml', xml, first)).status).toBe(412);
    expect((await put('application/xml', xml)).status).toBe(428);
    expect((await put('application/xml', xml, await tag())).json).toEqual({ title: '007', hours: 4 });

    const body = String(new URLSearchParams({ _method: 'PUT', _tag: await tag(), title: 'C', hours: '5' }));
    const answers = await Promise.all([1, 2, 3].map(() => send('POST /task', { headers: FORM, body })));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
    expect((await send('GET /task', { headers: { accept: 'application/xml' } })).text).toContain('<hours>5</hours>');
  });
});

test('every link between the pages leads to a file, and to a heading in it', () => {
  const pages = [
    'README.md',
    'CONTRIBUTING.md',
    ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
    ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
  ].filter((page) => page.endsWith('.md') && existsSync(join(ROOT, page)));
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');

  const links = pages.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g), ([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      anchor,
    })),
  );
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(ROOT, target)) ||
    (anchor &&
      !read(target)
        .match(/^#+ .*/gm)
        .map(anchorOf)
        .includes(anchor));
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter(isBroken)).toEqual([]);
});
