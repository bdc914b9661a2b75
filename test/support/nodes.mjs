// Plain JavaScript, as the benchmark uses it too.
import { tmpdir } from 'node:os';
import { run } from './run.mjs';

/** The release that is tested beside the machine's own. */
export const NODE_24 = '24.21.0';

/** The path of a Node binary from npm's `node` package. npx keeps it in its cache, and so off every PATH. */
export async function nodeBinary(version = NODE_24) {
  const args = ['--yes', '--prefer-offline', `--package=node@${version}`, 'node', '--print', 'process.execPath'];
  return (await run('npx', args, tmpdir())).trim();
}
