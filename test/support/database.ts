import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import pg from 'pg';
import { inject } from 'vitest';
import { findPostgres, POSTGRES_ADVICE } from './postgres-programs.mjs';
import { describeIfFound } from './programs.ts';

/** A `describe` for tests that start PostgreSQL. */
export const describeWithPostgres = describeIfFound(findPostgres(), POSTGRES_ADVICE);

/** Connects to an SQLite file or a `postgres://` URL, beside the service. In `run`, a `select` resolves to its rows. */
export async function connectTo(location) {
  if (location.startsWith('postgres://')) {
    const client = new pg.Client(location);
    await client.connect();
    return { run: async (sql) => (await client.query(sql)).rows, close: () => client.end() };
  }
  const file = new DatabaseSync(location, { timeout: 5000 });
  async function run(sql) {
    if (!/^(select|pragma)/.test(sql)) return void file.exec(sql);
    return Array.from(file.prepare(sql).all(), (row) => ({ ...row }));
  }
  return { run, close: async () => file.close() };
}

/** Runs SQL on a connection of its own. */
export async function runSql(location, sql) {
  const { run, close } = await connectTo(location);
  return run(sql).finally(close);
}

/** A new, empty folder, and the function that removes it. */
export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'restwell-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** An empty database: a schema on the server of the `postgres` test project, and elsewhere an SQLite file. */
export async function freshDatabase() {
  const server = inject('postgresUrl');
  if (!server) {
    const { path, remove } = temporaryFolder();
    return { location: join(path, 'restwell.db'), remove };
  }
  const schema = `test_${randomUUID().replaceAll('-', '')}`;
  await runSql(server, `create schema ${schema}`);
  // The schema goes when the server does.
  return { location: `${server}?options=${encodeURIComponent(`-c search_path=${schema}`)}`, remove() {} };
}
