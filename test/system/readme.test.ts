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
    expect([(await send('GET /notes/1')).status, (await send('GET /notes/one')).status]).toEqual([404, 400]);
    expect((await send('POST /notes/1', { headers: FORM, body: '_method=PUT&text=Hi' })).status).toBe(204);
    const { json, headers } = await send('GET /notes/1/');
    expect(json.text).toBe('Hi');
    expect((await send('GET /notes/1', { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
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
