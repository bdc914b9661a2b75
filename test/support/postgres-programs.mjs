import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

const PROGRAMS = ['initdb', 'pg_ctl', 'postgres'];

/** Debian keeps the server's programs off the PATH, in a folder for each major version. */
const DEBIAN = '/usr/lib/postgresql';

const holdsServer = (folder) => PROGRAMS.every((program) => existsSync(join(folder, program)));

function* usualFolders() {
  yield* (process.env.PATH ?? '').split(delimiter);
  yield spawnSync('pg_config', ['--bindir'], { encoding: 'utf8' }).stdout?.trim();
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  for (const version of versions.sort((a, b) => b - a)) yield join(DEBIAN, version, 'bin');
}

/** The folder of the PostgreSQL server that is installed on this machine, if any. `POSTGRES_BIN` chooses one. */
export function findPostgres() {
  const chosen = process.env.POSTGRES_BIN;
  for (const folder of chosen ? [chosen] : usualFolders()) {
    if (folder && holdsServer(folder)) return resolve(folder);
  }
}

export const POSTGRES_ADVICE =
  'PostgreSQL was not found. Install version 15 or later (on Debian, apt-get install postgresql), ' +
  `or set POSTGRES_BIN to the folder that holds ${PROGRAMS.join(', ')}.`;
