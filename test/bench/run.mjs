// npm run bench -- [part…] [--rounds 12] [--seconds 1] [--node 24.x.y]
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { NODE_24, nodeBinary } from '../support/nodes.mjs';
import { compareChecked, compareLayers, compareRouteCounts, compareStacks, watchMemory } from './compare-stacks.mjs';
import { compareInputSizes } from './input-size.mjs';
import { driver } from './load.mjs';
import { compareServiceReads } from './service-reads.mjs';
import { compareServiceSizes } from './service-size.mjs';
import { compareServiceWrites } from './service-writes.mjs';

const PARTS = {
  stacks: compareStacks,
  checked: compareChecked,
  layers: compareLayers,
  routes: compareRouteCounts,
  memory: watchMemory,
  inputs: compareInputSizes,
  service: compareServiceSizes,
  'service-reads': compareServiceReads,
  'service-writes': compareServiceWrites,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '12' },
    seconds: { type: 'string', default: '1' },
    node: { type: 'string', default: NODE_24 },
  },
});
const timing = { rounds: Number(values.rounds), seconds: Number(values.seconds) };
const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);

if (
  !parts.every((part) => Object.hasOwn(PARTS, part)) ||
  !Object.values(timing).every((n) => Number.isInteger(n) && n > 0)
) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(PARTS).join('] [')}] [--rounds N] [--seconds N] [--node VERSION]`,
  );
  process.exit(2);
}

if (process.versions.node !== values.node) {
  // It is named in full the second time, as `--node 22` would never equal the version that it finds.
  const binary = await nodeBinary(values.node);
  const exact = spawnSync(binary, ['--print', 'process.versions.node'], { encoding: 'utf8' }).stdout.trim();
  process.exit(spawnSync(binary, [...process.argv.slice(1), '--node', exact], { stdio: 'inherit' }).status ?? 1);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores (${cpus()[0]?.model.trim()}), ${driver}.`);
console.log(`${timing.rounds} rounds of ${timing.seconds} s. Medians, with the lowest and highest round in brackets.`);
if (driver !== 'wrk') console.log('autocannon may be the bottleneck, which makes fast stacks look alike. Install wrk.');
for (const part of parts) await PARTS[part](timing);
