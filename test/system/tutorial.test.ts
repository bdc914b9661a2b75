import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '#support/database';
import { describeIfFound, findProgram } from '#support/programs';
import { withServer } from '#support/server-process';
import { freePort } from '../support/free-port.mjs';

const ROOT = join(import.meta.dirname, '../..');

/** Stands for the page's `npm install`, which the tests of installed packages try. */
const INSTALLED = {
  restwell: '.',
  express: 'node_modules/express',
  zod: 'node_modules/zod',
  '@types': 'node_modules/@types',
  '.bin/tsc': 'test/node_modules/typescript/bin/tsc',
  '.bin/openapi-typescript': 'test/node_modules/openapi-typescript/bin/cli.js',
};

describeIfFound(findProgram('curl'), 'curl was not found. On Debian, apt-get install curl.')('the tutorial', () => {
  test('compiles, and its commands give what their comments say', async () => {
    const page = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8').replaceAll('3000', await freePort());
    const blocks = (kind) =>
      Array.from(page.matchAll(new RegExp(`\`\`\`${kind}\n(.*?)\`\`\``, 'gs')), ([, code]) => code);
    const [tasks, server, client] = blocks('ts');
    const [, build, walk, generate, call] = blocks('sh');

    const { path: cwd, remove } = temporaryFolder();
    onTestFinished(remove);
    const env = { ...process.env, no_proxy: '*' };
    const save = (code) => writeFileSync(join(cwd, /^\/\/ (\S+)/.exec(code)[1]), code);
    const sh = (script) =>
      promisify(execFile)('sh', ['-ec', script.replaceAll('npx ', 'node node_modules/.bin/')], { cwd, env }).then(
        ({ stdout }) => stdout,
        (error) => Promise.reject(new Error(error.message + error.stdout)),
      );
    mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
    for (const [name, path] of Object.entries(INSTALLED))
      symlinkSync(join(ROOT, path), join(cwd, 'node_modules', name));
    writeFileSync(join(cwd, 'package.json'), '{"type":"module"}');
    writeFileSync(join(cwd, 'tsconfig.json'), blocks('json')[0]);

    save(tasks);
    save(server);
    const [compile, start] = build.split('\n');
    await sh(compile);
    await withServer(process.execPath, start.split(' ').slice(1), { cwd }, async () => {
      const statuses = (text, pattern) => Array.from(text.matchAll(pattern), ([, status]) => status);
      const printed = await sh(walk);
      expect(statuses(printed, /HTTP\/1\.1 (\d{3})/g)).toEqual(statuses(walk, /# (\d{3})/g));
      expect(printed).toContain('{"id":1,"title":"Paint","done":true}');

      await sh(generate);
      save(client);
      expect((await sh(call)).trim()).toBe(/# (.*)/.exec(call)[1]);
    });
  });
});
