import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, inject, test, vi } from 'vitest';
import { FORM } from '#support/http';
import { withServer } from '#support/server-process';
import { nodeBinary } from '../support/nodes.mjs';
import { run } from '../support/run.mjs';
import { install, PACKAGES } from './packing.mjs';
import { scratchFolder } from './projects.ts';

const ADDRESS = '/restservice/v1/projects/P';
const service = PACKAGES.find(({ id }) => id === 'project-service');
const project = scratchFolder();
const command = join(project, 'node_modules/.bin/restwell-service');

beforeAll(async () => {
  // The install scripts run, and would fail if one needed a compiler.
  vi.stubEnv('CC', 'false').stubEnv('CXX', 'false');
  await install(project, inject('tarballs')[service.id].path);
}, 600_000);

test("the service's tarball gives the command restwell-service", async () => {
  expect(await run(command, ['--version'], project)).toContain(service.manifest.version);
});

test.each([
  ["this machine's Node", () => process.execPath],
  ['Node 24', nodeBinary],
])('it serves on %s', async (name, findNode) => {
  const cwd = join(project, name);
  mkdirSync(cwd);
  await withServer(command, ['--port', '0'], { cwd, env: { PATH: dirname(await findNode()) } }, async (send) => {
    expect((await send(`PUT ${ADDRESS}`, { headers: FORM, body: 'description=Installed' })).status).toBe(201);
    expect((await send(`GET ${ADDRESS}`)).json).toMatchObject({ name: 'P', description: 'Installed' });
    expect((await send(`GET ${ADDRESS}?format=html`)).text).toMatch(/<html.*Installed/s);
    // The report needs the fonts, which are files of another package.
    expect((await send(`GET ${ADDRESS}?format=pdf`)).text).toMatch(/^%PDF-/);
  });
  expect(existsSync(join(cwd, 'data/restwell.db'))).toBe(true);
});
