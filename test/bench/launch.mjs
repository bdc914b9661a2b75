import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Starts a server in a process of its own, and resolves when it has printed its address. */
export async function launch(script, args, env = {}) {
  const child = fork(script, args, {
    execArgv: ['--expose-gc', '--import', new URL('memory-probe.mjs', import.meta.url).href],
    env: { ...process.env, NODE_ENV: 'production', ...env },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const origin = await new Promise((resolve, reject) => {
    child.on('exit', (code) => reject(new Error(`${args.join(' ')} ended with ${code} before it listened`)));
    child.stdout.on('data', function look(chunk) {
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(chunk) ?? [];
      if (!address) return;
      child.stdout.off('data', look).resume();
      resolve(address);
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
  return { origin, memory, stop };
}
