import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import pg from 'pg';
import { inject } from 'vitest';

/** Runs SQL on an SQLite file or a `postgres://` URL, beside the service. A `select` resolves to its rows. */
export async function runSql(location, sql) {
  if (location.startsWith('postgres://')) {
    const client = new pg.Client(location);
    await client.connect();
    return (await client.query(sql).finally(() => client.end())).rows;
  }
  const file = new DatabaseSync(location, { timeout: 5000 });
  try {
    return /^(select|pragma)/.test(sql)
      ? file
          .prepare(sql)
          .all()
          .map((row) => ({ ...row }))
      : void file.exec(sql);
  } finally {
    file.close();
  }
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
