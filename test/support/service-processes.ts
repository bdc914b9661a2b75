import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { temporaryFolder } from './database.ts';
import { startPostgres } from './postgres.mjs';
import { describeIfFound, findProgram } from './programs.ts';
import { spawnService } from './service.ts';
import { apiOf } from './service-api.ts';
import { connect } from './socket.ts';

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

/** A PostgreSQL server for the tests of one `describeWithPostgres`. */
export function postgresForSuite() {
  const server = {};
  beforeAll(async () => void Object.assign(server, await startPostgres()));
  afterAll(() => server.close?.());
  return server;
}

/** Debian installs servers in /usr/sbin, which is not on a user's PATH. */
const findServer = (name) => findProgram(name, `/usr/sbin/${name}`);

export const describeWithServer = (name) =>
  describeIfFound(findServer(name), `${name} was not found. Install it (on Debian, apt-get install ${name}).`);

/** Runs a server until the running test ends. Resolves when it listens on `port`. */
export async function runServer(name, args, port) {
  const child = spawn(findServer(name), args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close');
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  onTestFinished(() => child.kill() && closed);
  const state = () =>
    connect(port).then(
      (socket) => socket.destroy() && 'listening',
      () => log,
    );
  await expect.poll(state, { timeout: 30_000 }).toBe('listening');
}
