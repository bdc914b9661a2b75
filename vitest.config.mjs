import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const root = import.meta.dirname;
const sources = [
  { find: /^@restwell\/(.+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^restwell$/, replacement: join(root, 'packages/internal/suite/src/index.ts') },
  { find: /^#support\/(.+)$/, replacement: join(root, 'test/support/$1.ts') },
];

const project = (name, test, alias = []) => ({
  resolve: { alias: [...alias, ...sources] },
  test: { name, testTimeout: 30_000, hookTimeout: 120_000, ...test },
});

/** Tests that serve an app in their own process. Each runs on Express 5, on Express 4 and on `createServer`. */
const inProcess = { include: ['packages/{*,internal/*}/src/**/*.test.ts', 'test/integration/**/*.test.ts'] };

export default defineConfig({
  test: {
    projects: [
      project('express5', inProcess),
      project('express4', inProcess, [{ find: /^express$/, replacement: 'express4' }]),
      project('fast-server', { ...inProcess, env: { TEST_SERVER: 'fast' } }),
      // The service's tests once more, on PostgreSQL instead of SQLite.
      project('postgres', {
        include: ['packages/project-service/src/**/*.test.ts'],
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
