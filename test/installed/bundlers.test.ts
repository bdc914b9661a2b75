import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { withServer } from '#support/server-process';
import { LIBRARIES } from '../../scripts/packing.mjs';
import { bundle } from './bundling.ts';
import { consumerOf, installedProject, LISTENING, scratchFolder, transpiled } from './projects.ts';
import { REQUESTS } from './requests.ts';

const project = installedProject();
const scratch = scratchFolder();

const sizeOf = async (name, from, platform) =>
  Buffer.byteLength(await bundle(project, `export { ${name} } from '${from}';`, { platform, format: 'esm' }));

test.each(LIBRARIES.slice(1))(
  "each name of $id bundles from restwell to within a fifth of its own package's",
  async ({ manifest }) => {
    const entry = join(inject('installation'), 'node_modules', manifest.name, 'dist/index.js');
    const names = Object.keys(await import(pathToFileURL(entry).href));
    expect(names).not.toEqual([]);
    for (const name of names) {
      const [own, suite] = await Promise.all([sizeOf(name, manifest.name, 'node'), sizeOf(name, 'restwell', 'node')]);
      expect.soft(suite, name).toBeLessThanOrEqual(own * 1.2);
    }
  },
);

// For browsers, esbuild rejects any of Node's modules.
test.each(['@restwell/rest-client', 'restwell'])('restClient from %s is under 32 kB in a browser', async (from) => {
  expect(await sizeOf('restClient', from, 'browser')).toBeLessThan(32_000);
});

test.each([
  ['restwell', 'import'],
  ['form-body-for-put', 'import'],
  ['form-body-for-put', 'require'],
])('a bundled server that loads %s by %s runs with nothing installed', async (id, format) => {
  const code = await bundle(project, transpiled(consumerOf(id) + LISTENING, format), { platform: 'node' });
  writeFileSync(join(scratch, 'server.cjs'), code);
  const [line, request, response] = REQUESTS[id];
  const sent = withServer(process.execPath, ['server.cjs'], { cwd: scratch }, (send) => send(line, request));
  expect(await sent).toMatchObject(response);
});
