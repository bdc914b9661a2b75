import { existsSync, mkdtempSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, inject, test, vi } from 'vitest';
import { FORM } from '#support/http';
import { describeOnNode24 } from '#support/programs';
import { withServer } from '#support/server-process';
import { install, PACKAGES } from '../../scripts/packing.mjs';
import { nodeBinary } from '../support/nodes.mjs';
import { run } from '../support/run.mjs';
import { scratchFolder } from './projects.ts';

const PROJECT_URL = '/restservice/v1/projects/P';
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

async function expectServing(node) {
  const cwd = mkdtempSync(join(project, 'run-'));
  await withServer(command, ['--port', '0'], { cwd, env: { PATH: dirname(node) } }, async (send) => {
    expect((await send(`PUT ${PROJECT_URL}`, { headers: FORM, body: 'description=Installed' })).status).toBe(201);
    expect((await send(`GET ${PROJECT_URL}`)).json).toMatchObject({ name: 'P', description: 'Installed' });
    expect((await send(`GET ${PROJECT_URL}?format=html`)).text).toMatch(/<html.*Installed/s);
    // The report needs the fonts, which are files of another package.
    expect((await send(`GET ${PROJECT_URL}?format=pdf`)).text).toMatch(/^%PDF-/);
  });
  expect(existsSync(join(cwd, 'data/restwell.db'))).toBe(true);
}

test('it serves', () => expectServing(process.execPath));

describeOnNode24('on Node 24', () => {
  test('it serves', async () => expectServing(await nodeBinary()));
});
