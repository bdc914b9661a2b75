// Clients that real generators make from the OpenAPI document must compile, and must work against the running app.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '#support/database';
import { listen } from '#support/http';
import { describeOnNode24 } from '#support/programs';
import { createApp } from '../fixtures/generated-clients/app.ts';
import { nodeBinary } from '../support/nodes.mjs';
import { run } from '../support/run.mjs';

// These versions of the generators have no telemetry and no update check. The usual switches cover a later one.
vi.stubEnv('DO_NOT_TRACK', '1').stubEnv('NO_UPDATE_NOTIFIER', '1');

const modules = join(import.meta.dirname, '../node_modules');

const GENERATORS = [
  {
    name: 'hey-api',
    program: '@hey-api/openapi-ts/bin/run.js',
    configFile: 'openapi-ts.config.mjs',
    config: {
      input: './openapi.json',
      output: { path: 'generated', module: { extension: '.js' } },
      logs: { file: false },
    },
  },
  {
    name: 'orval',
    program: 'orval/dist/bin/orval.mjs',
    configFile: 'orval.config.mjs',
    config: {
      api: {
        input: './openapi.json',
        output: {
          target: 'generated/index.ts',
          client: 'fetch',
          baseUrl: { getBaseUrlFromSpecification: true },
          urlEncodeParameters: true,
        },
      },
    },
  },
];

const PHOTO = { type: 'image/png', text: 'PNG' };
const EXPECTED = {
  read: ['1970-01-01T00:00:00.000Z', 'Ana'],
  replaced: 'Sand',
  patched: ['Sand', null],
  merged: 'Oil',
  listed: ['Oil'],
  created: 2,
  deleted: 204,
  errors: ['authentication.required', 'access.denied', 'precondition.failed'],
  searched: {
    params: { words: 'a/b c' },
    query: { id: [4, 5], done: true, filter: { state: 'open', size: 3 } },
    headers: { 'X-Limit': 7 },
  },
  sorted: { by: [{ field: 'title' }] },
  range: { from: 1, to: 9 },
  last4: '1234',
  leaf: 'b',
  point: 2,
  submitted: { name: 'a b', sizes: [1], at: { x: 1, y: 2 } },
  uploaded: {
    photos: [PHOTO],
    rank: 3,
    center: { x: 1, y: 2 },
    corners: [
      { x: 3, y: 4 },
      { x: 5, y: 6 },
    ],
  },
  putLogo: PHOTO,
  logo: 'PNG',
  file: 'a/b',
  motto: '42',
  report: 'a,b',
  points: [2],
};

// Both generators need Node 22 or later.
describeOnNode24('a generated client', () => {
  test.each(GENERATORS)(
    'of $name compiles, rejects wrong calls, and calls every kind of route',
    async ({ name, program, configFile, config }) => {
      const { app, documentFor } = createApp();
      const { origin } = await listen(app);
      const { path: folder, remove } = temporaryFolder();
      onTestFinished(remove);
      writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
      writeFileSync(join(folder, 'openapi.json'), JSON.stringify(documentFor(origin)));
      writeFileSync(join(folder, configFile), `export default ${JSON.stringify(config)};`);
      copyFileSync(join(import.meta.dirname, `../fixtures/generated-clients/${name}.ts`), join(folder, 'calls.ts'));

      const binary = await nodeBinary();
      const node = (...args) => run(binary, args, folder);
      await node(join(modules, program));
      await node(join(modules, 'typescript/bin/tsc'), '--strict', '--skipLibCheck', '--module', 'nodenext', 'calls.ts');
      expect(JSON.parse(await node('calls.js'))).toEqual(EXPECTED);
    },
  );
});
