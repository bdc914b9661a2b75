import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A new folder that is removed when the benchmark ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'restwell-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Starts a server in a process of its own, and resolves when it has printed its URL. `command` runs the script: Node
 * with any flags, perhaps under another program.
 */
export async function launch(script, args, { env, command = [process.execPath] } = {}) {
  const [execPath, ...flags] = command;
  const child = fork(script, args, {
    execPath,
    execArgv: [...flags, '--expose-gc', '--import', new URL('memory-probe.mjs', import.meta.url).href],
    env: { ...process.env, NODE_ENV: 'production', ...env },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const origin = await new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code) => reject(new Error(`${args.join(' ')} ended with ${code} before it listened`)));
    child.stdout.on('data', function look(chunk) {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(chunk) ?? [];
      if (!url) return;
      child.stdout.off('data', look).resume();
      resolve(url);
    });
  });

  async function memory({ collect = false } = {}) {
    child.send({ collect });
    return (await once(child, 'message'))[0];
  }
  async function stop() {
    child.disconnect();
    await once(child, 'exit');
  }
  return { origin, pid: child.pid, memory, stop };
}

/** Starts a module of `stacks/`, whose `listen` gets the names of the `resources` and the other `options`. */
export const launchStack = (module, options, command) =>
  launch(new URL('stack-process.mjs', import.meta.url), [module, JSON.stringify(options)], { command });

export function launchService(database) {
  const cli = new URL('../../packages/project-service/dist/cli.js', import.meta.url);
  return launch(cli, ['--port', '0', '--host', '127.0.0.1', '--database', database], { env: { LICENCE: undefined } });
}
