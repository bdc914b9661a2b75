import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { usesExpress } from './test/support/uses-express.mjs';

const root = import.meta.dirname;
const sources = [
  { find: /^@restwell\/(.+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^restwell$/, replacement: join(root, 'src/index.ts') },
  { find: /^#support\/(.+)$/, replacement: join(root, 'test/support/$1.ts') },
];

const project = (name, test, alias = []) => ({
  resolve: { alias: [...alias, ...sources] },
  test: { name, testTimeout: 30_000, hookTimeout: 120_000, ...test },
});

/** Tests that run from source, and serve any app in their own process. */
const include = ['src/*.test.ts', 'packages/{*,internal/*}/src/**/*.test.ts', 'test/integration/**/*.test.ts'];
const service = 'packages/project-service/src/**/*.test.ts';

const testsUnder = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : testsUnder(path);
    return path.endsWith('.test.ts') ? path : [];
  });

/** A test that never loads Express gives the same result on every host, so it runs on the first alone. */
const hostless = testsUnder('packages').filter((path) => !usesExpress(join(root, path), sources));
const librariesOnAHost = { include, exclude: [...hostless, service] };

const noPrivateFields = {
  find: /^\.\/private-fields\.ts$/,
  replacement: join(root, 'test/support/no-private-fields.ts'),
};

export default defineConfig({
  test: {
    // The default leaves a core to Vitest itself, which is one of two in CI.
    maxWorkers: '100%',
    projects: [
      project('express5', { include }),
      project('express4', librariesOnAHost, [{ find: /^express$/, replacement: 'express4' }]),
      project('fast-server', { include, exclude: hostless, env: { TEST_SERVER: 'fast' } }),
      // As on a host that has none of the private fields of Node's and Express's that the libraries use.
      project('fallbacks', { ...librariesOnAHost, env: { TEST_SERVER: 'fast' } }, [noPrivateFields]),
      // The service's tests once more, on PostgreSQL instead of SQLite.
      project('postgres', {
        include: [service],
        globalSetup: 'test/support/postgres-setup.ts',
        env: { TEST_SERVER: 'fast' },
      }),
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
