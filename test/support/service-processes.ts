import { join } from 'node:path';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { temporaryFolder } from './database.ts';
import { startPostgres } from './postgres.mjs';
import { spawnService } from './service.ts';
import { apiOf } from './service-api.ts';

/** The built service as an `api`, killed when the running test ends. Its process is `api.send`. */
export async function runningService(options) {
  const send = await spawnService(options);
  onTestFinished(() => send.close('SIGKILL'));
  return apiOf(send);
}

export const serviceOn = (database) => runningService({ args: ['--database', database] });

/** The path of an SQLite file that does not exist yet, in a folder that goes when the running test ends. */
export function newSqliteFile() {
  const { path, remove } = temporaryFolder();
  onTestFinished(remove);
  return join(path, 'restwell.db');
}

/** A PostgreSQL server for the tests of one file. */
export function postgresForFile() {
  const server = {};
  beforeAll(async () => void Object.assign(server, await startPostgres()));
  afterAll(() => server.close?.());
  return server;
}
