// Plain JavaScript, as the benchmark uses it too.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { appendFile, chown, mkdtemp, readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort } from './free-port.mjs';
import { findPostgres, POSTGRES_ADVICE } from './postgres-programs.mjs';

const CLUSTER = '--username=postgres --auth=trust --encoding=UTF8 --locale=C --locale-provider=icu --icu-locale=en-US';

/** PostgreSQL refuses to run as root. */
function unprivilegedUser() {
  if (process.getuid() !== 0) return undefined;
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' })));
  return { uid, gid };
}

/**
 * Returns the function that stops the server and removes its folder. A shell does that when its input ends, so it also
 * happens when this process is killed, which runs no hook.
 */
function cleanUpLater(pgCtl, folder, options) {
  const script = 'read -r _; "$0" stop --pgdata="$1" --mode=immediate; rm -rf "$1"';
  const stdio = ['pipe', 'ignore', 'ignore'];
  const shell = spawn('/bin/sh', ['-c', script, pgCtl, folder], { ...options, stdio, detached: true });
  const done = once(shell, 'exit');
  shell.unref();
  return async () => {
    shell.ref();
    shell.stdin.end();
    await done;
  };
}

/**
 * Starts this machine's PostgreSQL on loopback, as a new cluster in a temporary folder. The caller calls `close()`. Its
 * default collation is a language's, as in most installations, so that the byte order of names does not come for free.
 * `settings` are the server's own, such as `{ fsync: 'on' }`.
 */
export async function startPostgres(settings = {}) {
  const programs = findPostgres();
  if (!programs) throw new Error(POSTGRES_ADVICE);
  const user = unprivilegedUser();
  const folder = await mkdtemp(join(tmpdir(), 'restwell-postgres-'));
  if (user) await chown(folder, user.uid, user.gid);
  const options = { ...user, cwd: tmpdir(), env: { ...process.env, LC_ALL: 'C' } };
  const close = cleanUpLater(join(programs, 'pg_ctl'), folder, options);
  const run = (program, args) => promisify(execFile)(join(programs, program), [...args, `--pgdata=${folder}`], options);

  const log = join(folder, 'server.log');
  async function start() {
    await run('pg_ctl', ['start', `--log=${log}`]).catch(async (cause) => {
      throw new Error(`PostgreSQL did not start: ${(await readFile(log, 'utf8')).slice(-2000)}`, { cause });
    });
  }

  await run('initdb', [...CLUSTER.split(' '), '--no-sync']);
  const port = await freePort();
  const all = { listen_addresses: '127.0.0.1', port, unix_socket_directories: '', fsync: 'off', ...settings };
  const lines = Object.entries(all).map(([name, value]) => `${name} = '${value}'\n`);
  await appendFile(join(folder, 'postgresql.conf'), lines.join(''));
  await start();
  const urlOf = (database) => `postgres://postgres@127.0.0.1:${port}/${database}`;

  return {
    url: urlOf('postgres'),
    folder,
    start,
    stop: async () => void (await run('pg_ctl', ['stop', '--mode=fast'])),
    /** Resolves to the URL of a new, empty database. `clauses` is the rest of `create database`. */
    async createDatabase(clauses = '') {
      const name = `test_${randomUUID().replaceAll('-', '')}`;
      const client = new pg.Client(urlOf('postgres'));
      await client.connect();
      await client.query(`create database ${name} ${clauses}`).finally(() => client.end());
      return urlOf(name);
    },
    close,
  };
}
