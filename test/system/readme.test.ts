// What the README and the examples promise, beyond the responses that their pages show.
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { temporaryFolder } from '#support/database';
import { linkPackages, runProgram } from '#support/example-runner';
import { commandsIn, exampleProgram, examplesIn, PAGES, ROOT, read } from '#support/manual';
import { describeWithProgram } from '#support/programs';

const project = temporaryFolder();
beforeAll(() => linkPackages(project.path));
afterAll(project.remove);

describeWithProgram('curl')('the examples', () => {
  const [firstExample, typedRoute] = examplesIn(read('README.md')).programs;

  test("the README's first example runs with only Express and Restwell installed", async ({ onTestFinished }) => {
    const bare = temporaryFolder();
    onTestFinished(bare.remove);
    linkPackages(bare.path, ['express', 'restwell']);
    expect(firstExample.commands).not.toEqual([]);
    await runProgram(firstExample, bare.path);
  });

  test("of ten concurrent writers to the README's typed route, one succeeds", async () => {
    await runProgram({ ...typedRoute, commands: [] }, project.path, async ({ port }) => {
      const write = async (hours) => {
        const body = new URLSearchParams({ title: 'Sand', hours });
        const response = await fetch(`http://127.0.0.1:${port}/task`, {
          method: 'PUT',
          headers: { 'if-match': '"1"' },
          body,
        });
        return response.status;
      };
      const statuses = await Promise.all(Array.from({ length: 10 }, (_, hours) => write(hours)));
      expect(statuses.sort()).toEqual([200, ...Array(9).fill(412)]);
    });
  });

  const files = readdirSync(join(ROOT, 'docs/examples')).filter((name) => /\.[cm]js$/.test(name));

  test.each([...files, 'task-api/server.ts'])('%s gives the statuses in its opening comment', async (name) => {
    const path = `docs/examples/${name}`;
    const [, ...lines] = Array.from(read(path).matchAll(/^\/\/ {3}(.*)/gm), ([, line]) => line);
    const commands = commandsIn(lines.join('\n'));
    expect(commands.filter(({ status }) => status).length).toBeGreaterThan(1);
    await runProgram({ ...exampleProgram(path), commands }, project.path);
  });

  test('the starter has under 300 lines, with its tests', () => {
    const { files } = exampleProgram('docs/examples/task-api/server.ts');
    expect(Object.values(files).join('').split('\n').length).toBeLessThan(300);
  });

  test("the deployment guide's server ends an open event stream on SIGTERM, and exits", async () => {
    const [program] = examplesIn(read('docs/guides/deployment.md')).programs;
    await runProgram({ ...program, commands: [] }, project.path, async ({ port, server }) => {
      const response = await fetch(`http://127.0.0.1:${port}/changes`);
      expect(response.headers.get('content-type')).toContain('text/event-stream');
      const exited = once(server.child, 'exit');
      server.child.kill('SIGTERM');
      // The deadline would destroy the connection, and this would reject.
      await response.text();
      expect(await exited).toEqual([0, null]);
    });
  });
});

test('every link between the pages leads to a file, and to a heading in it', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const anchorsIn = (page) => Array.from(read(page).matchAll(/^#+ .*/gm), ([heading]) => anchorOf(heading));

  const links = PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g), ([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      anchor,
    })),
  );
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(target).includes(anchor));
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter(isBroken).map(({ page, target, anchor }) => `${page}: ${target}#${anchor ?? ''}`)).toEqual([]);
});
