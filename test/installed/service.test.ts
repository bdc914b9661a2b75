import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { FORM } from '#support/http';
import { withServer } from '#support/server-process';
import { run } from '../support/run.mjs';
import { install, manifestOf, PACKAGES } from './packing.mjs';
import { scratchFolder } from './projects.ts';

const ADDRESS = '/restservice/v1/projects/P';
const service = PACKAGES.find(({ id }) => id === 'project-service');
const scratch = scratchFolder();

/** better-sqlite3 can take minutes to compile. CI waits for that; elsewhere the checkout lends its own build. */
async function installService(project, tarball) {
  if (process.env.CI) return install(project, tarball);
  const built = join(service.folder, 'node_modules/better-sqlite3');
  const addon = 'build/Release/better_sqlite3.node';
  await install(project, '--ignore-scripts', tarball, `better-sqlite3@${manifestOf(built).version}`);
  cpSync(join(built, addon), join(project, 'node_modules/better-sqlite3', addon));
  return project;
}

test("the service's tarball gives a working restwell-service", { timeout: 900_000 }, async () => {
  const project = await installService(join(scratch, 'project'), inject('tarballs')[service.id].path);
  const command = join(project, 'node_modules/.bin/restwell-service');
  expect(await run(command, ['--version'], project)).toContain(service.manifest.version);

  await withServer(command, ['--port', '0'], { cwd: project, env: { PATH: process.env.PATH } }, async (send) => {
    expect((await send(`PUT ${ADDRESS}`, { headers: FORM, body: 'description=Installed' })).status).toBe(201);
    expect((await send(`GET ${ADDRESS}`)).json).toMatchObject({ name: 'P', description: 'Installed' });
    expect((await send(`GET ${ADDRESS}?format=html`)).text).toMatch(/<html.*Installed/s);
    // The report needs the fonts, which are files of another package.
    expect((await send(`GET ${ADDRESS}?format=pdf`)).text).toMatch(/^%PDF-/);
  });
  expect(existsSync(join(project, 'data/restwell.db'))).toBe(true);
});
