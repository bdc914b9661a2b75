// npm run test:node [-- VERSION [FILTER…]]: the libraries' tests on Node 24, or on another version.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { nodeBinary } from './nodes.mjs';

const [version, ...filters] = process.argv.slice(2);
const node = await nodeBinary(version);
const cwd = join(import.meta.dirname, '../..');
const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH };
const runNode = (...args) => spawnSync(node, args, { cwd, env, stdio: 'inherit' }).status;

const libraries = readdirSync(join(cwd, 'packages')).filter((name) => name !== 'project-service');
const tests = filters.length > 0 ? filters : [...libraries.map((name) => `packages/${name}/`), 'test/integration/'];
// The two hosts lean on different private fields of Node's.
const hosts = ['--project=express5', '--project=fast-server'];

runNode('--print', "'The libraries on Node ' + process.versions.node");
process.exitCode = runNode('node_modules/vitest/vitest.mjs', 'run', ...hosts, ...tests) ?? 1;
