import { parseArgs } from 'node:util';
import { isLoopback } from './auth/local-only.ts';
import { isPostgresUrl } from './store/store.ts';

export interface Config {
  port: number;
  host: string;
  /** An SQLite file, or a `postgres://` URL. */
  database: string;
  /** The key that requests must carry. Without one, the service accepts only local requests. */
  licence?: string | undefined;
  /** Font files for PDF reports, separated as in `PATH`. They are tried before the built-in fonts. */
  pdfFont?: string | undefined;
}

export const HELP: string = `Usage: restwell-service [options]

A project and task tracker, with a REST API and pages.

Options, each with its environment variable:
  --port <number>        PORT          default 3000; 0 picks a free port
  --host <address>       HOST          default 127.0.0.1; any but loopback needs a licence
  --database <location>  DATABASE_URL  an SQLite file or a postgres:// URL; default data/restwell.db
  --help
  --version

Other environment variables:
  LICENCE   the key that requests must carry; without one, only this machine is served
  PDF_FONT  font files for PDF reports, separated as in PATH, to use before the built-in and installed ones`;

const FLAGS = {
  port: { type: 'string' },
  host: { type: 'string' },
  database: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** Reads the command line and the environment. A flag wins over its variable, and a blank variable counts as unset. */
export function readCommand(args: string[], env: NodeJS.ProcessEnv): Config | 'help' | 'version' {
  const flags = parseFlags(args);
  if (flags.help) return 'help';
  if (flags.version) return 'version';
  const variable = (name: string) => env[name]?.trim() || undefined;

  const port = flags.port ?? variable('PORT') ?? '3000';
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) {
    throw new Error(`The port must be a number from 0 to 65535, not ${JSON.stringify(port)}.`);
  }

  const licence = variable('LICENCE');
  if (licence && /[^ -~]/.test(licence)) {
    throw new Error('LICENCE must be printable ASCII, because it is sent in a header.');
  }

  const host = (flags.host ?? variable('HOST') ?? '127.0.0.1').replace(/^\[(.*)\]$/, '$1');
  if (!licence && !isLoopback(host)) {
    throw new Error(`Other machines could reach ${JSON.stringify(host)}. Set LICENCE, or listen on 127.0.0.1.`);
  }

  const database = flags.database ?? variable('DATABASE_URL') ?? 'data/restwell.db';
  if (!database.trim() || (/^([a-z][\w+.-]+:|:memory:$)/i.test(database) && !isPostgresUrl(database))) {
    throw new Error('The database must be the path of an SQLite file, or a postgres:// URL.');
  }

  return { port: Number(port), host, database, licence, pdfFont: variable('PDF_FONT') };
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS }).values;
  } catch (error) {
    throw new Error(`${(error as Error).message.split(/\.\s/)[0]}. See --help.`);
  }
}
