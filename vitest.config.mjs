import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { skipWithout } from './test/support/find-program.mjs';
import { findPostgres, POSTGRES_ADVICE } from './test/support/postgres-programs.mjs';
import { usesExpress } from './test/support/uses-express.mjs';

const root = import.meta.dirname;
const sources = [
  { find: /^@restwell\/internal\/(.+)$/, replacement: join(root, 'packages/internal/src/$1.ts') },
  { find: /^@restwell\/(.+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^restwell$/, replacement: join(root, 'src/index.ts') },
  { find: /^#support\/(.+)$/, replacement: join(root, 'test/support/$1.ts') },
];

const project = (name, test, alias = []) => ({
  resolve: { alias: [...alias, ...sources] },
  test: { name, testTimeout: 30_000, hookTimeout: 120_000, ...test },
});

const testsUnder = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : testsUnder(path);
    return path.endsWith('.test.ts') ? path : [];
  });

/** The tests that serve an app in their own process. */
const inProcess = ['src', 'packages', 'test/integration'].flatMap(testsUnder);
const service = inProcess.filter((path) => /project-service|openapi-service/.test(path));
const libraries = inProcess.filter((path) => !service.includes(path));

// A test runs again on another host only where the host can matter. Express's version can where a test loads Express.
const onExpress = libraries.filter((path) => usesExpress(join(root, path), sources));
// The server and Node's private fields cannot where a package only reads headers and calls `next`, or is a client.
const INDIFFERENT = /\/(openapi|rest-client|deep-etag|patch-body|xml-converter|schemas|paths|routes|declaring|input)\//;
const onStreams = onExpress.filter((path) => !INDIFFERENT.test(path));

const noPrivateFields = {
  find: /^.*\/private-fields(?:\.ts)?$/,
  replacement: join(root, 'test/support/no-private-fields.ts'),
};

/** Gives a library's bundle to whatever imports its entry point, by name or as `./index.ts`. */
const builtPackages = {
  name: 'built-packages',
  enforce: 'pre',
  async resolveId(specifier, importer) {
    const { id = '' } = (await this.resolve(specifier, importer, { skipSelf: true })) ?? {};
    const [, folder] = /^(\/packages\/[\w-]+|)\/src\/index\.ts$/.exec(id.replace(root, '')) ?? [];
    return folder === undefined ? null : `${root}${folder}/dist/index.js`;
  },
};

const postgres = project('postgres', {
  include: service.filter((path) => path.startsWith('packages/')),
  globalSetup: 'test/support/postgres-setup.ts',
  env: { TEST_SERVER: 'fast' },
});

export default defineConfig({
  test: {
    // The default leaves a core to Vitest itself, which is one of two in CI.
    maxWorkers: '100%',
    coverage: {
      include: ['src/*.ts', 'packages/*/src/**/*.ts'],
      reporter: ['text-summary', 'html'],
    },
    projects: [
      project('express5', { include: inProcess }),
      project('express4', { include: onExpress }, [{ find: /^express$/, replacement: 'express4' }]),
      project('fast-server', { include: onStreams, env: { TEST_SERVER: 'fast' } }),
      // As on a host that has none of the private fields of Node's and Express's that the libraries use.
      project('fallbacks', { include: onStreams, env: { TEST_SERVER: 'fast' } }, [noPrivateFields]),
      // What is shipped, since a bundler may drop code that it takes to have no effect.
      { ...project('built', { include: libraries }), plugins: [builtPackages] },
      // The service's tests once more, on PostgreSQL instead of SQLite.
      ...(skipWithout(findPostgres(), 'the service on PostgreSQL', POSTGRES_ADVICE) ? [] : [postgres]),
      // Tests that start processes of their own, and mostly run what was built.
      project('system', { include: ['test/{system,browser}/**/*.test.ts'], testTimeout: 180_000 }),
      project('installed', {
        include: ['test/installed/**/*.test.ts'],
        globalSetup: 'test/installed/setup.ts',
        testTimeout: 180_000,
      }),
    ],
  },
});
