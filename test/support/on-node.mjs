// npm run test:node [-- VERSION [FILTER…]]: the libraries' tests on Node 24, or on another version.
import { spawnSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { skipWithout } from './find-program.mjs';
import { canGetNode, NODE_24, nodeAdvice, nodeBinary } from './nodes.mjs';

const [version = NODE_24, ...filters] = process.argv.slice(2);
if (skipWithout(canGetNode(version), `the libraries on Node ${version}`, nodeAdvice(version))) process.exit();
const node = await nodeBinary(version);
const cwd = join(import.meta.dirname, '../..');
const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH };
const runNode = (...args) => spawnSync(node, args, { cwd, env, stdio: 'inherit' }).status;

// `built` serves as `app.listen` does, and `fast-server` as `createServer` does. Each leans on other parts of Node.
const projects = ['--project=built', '--project=fast-server'];

runNode('--print', "'The libraries on Node ' + process.versions.node");
process.exitCode = runNode('node_modules/vitest/vitest.mjs', 'run', ...projects, ...filters) ?? 1;
