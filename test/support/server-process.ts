import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { clientFor } from './http.ts';

/** Runs a server that prints its port first, gives `use` a `send` for it, and stops it. */
export async function withServer(program, args, options, use) {
  const child = spawn(program, args, options);
  const closed = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  try {
    const failed = closed.then(() => Promise.reject(new Error(`The server did not start: ${errors}`)));
    const [line] = await Promise.race([once(child.stdout, 'data'), failed]);
    return await use(clientFor(Number(/(\d+)\n/.exec(line)[1])));
  } finally {
    child.kill();
    await closed;
  }
}
