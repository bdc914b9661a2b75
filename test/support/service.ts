import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createApp } from '../../packages/project-service/src/app.ts';
import { loadFonts } from '../../packages/project-service/src/report/fonts.ts';
import { findCjkFonts, fontFolders } from '../../packages/project-service/src/report/installed-fonts.ts';
import { openStore } from '../../packages/project-service/src/store/store.ts';
import { freshDatabase, temporaryFolder } from './database.ts';
import { clientFor, start } from './http.ts';
import { describeIfFound } from './programs.ts';

const CLI = join(import.meta.dirname, '../../packages/project-service/dist/cli.js');

/**
 * Serves the project service in this process, on a fresh database. Resolves to a `send` with `.origin`, and with
 * `.close()` for the caller to await. `.lines` is its log, `.errors` the causes of its 5xx, and `.database` its location.
 * It sees the machine's fonts only if they are in `fontFolders`.
 */
export async function startService({ licence, pdfFont, fontFolders = [] } = {}) {
  const database = await freshDatabase();
  const store = await openStore(database.location);
  const lines = [];
  const errors = [];
  const logs = { onRequest: (line) => lines.push(line), onError: (error) => errors.push(error) };
  const send = await start(createApp(store, await loadFonts(pdfFont, fontFolders), licence, logs));
  const closeServer = send.close;
  async function close() {
    closeServer();
    await store.close();
    database.remove();
  }
  return Object.assign(send, { close, lines, errors, database: database.location });
}

/**
 * Runs the built command in an empty folder of its own, with none of the service's variables but those in `env`.
 * `.exited` resolves to `{ code, signal, stdout, stderr }`, and `.output` holds the last two as they grow.
 */
export function runCli({ args = [], env = {} } = {}) {
  const folder = temporaryFolder();
  const { PORT, HOST, DATABASE_URL, LICENCE, PDF_FONT, ...inherited } = process.env;
  const child = spawn(process.execPath, [CLI, ...args], { cwd: folder.path, env: { ...inherited, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const exited = once(child, 'close').then(([code, signal]) => {
    folder.remove();
    return { code, signal, ...output };
  });
  return { child, output, exited, folder: folder.path };
}

/**
 * Starts the built command on a free port, by default on a fresh SQLite file. Resolves to a `send` with `.origin`, all
 * that `runCli` gives, and `.close(signal = 'SIGTERM')`, which resolves as `.exited` does.
 */
export async function spawnService({ args = [], env = {} } = {}) {
  const run = runCli({ args, env: { PORT: '0', ...env } });
  const port = await new Promise((resolve, reject) => {
    run.child.stdout.on('data', function findPort() {
      const found = /^Listening on .*:(\d+)\n/.exec(run.output.stdout);
      if (!found) return;
      run.child.stdout.off('data', findPort);
      resolve(Number(found[1]));
    });
    run.exited.then(({ stderr }) => reject(new Error(`The service did not start: ${stderr}`)));
  });
  function close(signal = 'SIGTERM') {
    run.child.kill(signal);
    return run.exited;
  }
  return Object.assign(clientFor(port), run, { close });
}

const noto = (await findCjkFonts(fontFolders())).find(({ path }) => path.endsWith('NotoSansCJK-Regular.ttc'));

/** A `describe` for tests that need an installed Chinese, Japanese and Korean font. */
export const describeWithCjkFont = describeIfFound(
  noto?.path,
  'Noto Sans CJK was not found. Install it (on Debian, apt-get install fonts-noto-cjk).',
);
