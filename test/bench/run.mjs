// npm run bench -- [part…] [--rounds 12] [--seconds 1]
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { compareLayers, compareRouteCounts, compareStacks, watchMemory } from './compare-stacks.mjs';
import { compareInputSizes } from './input-size.mjs';
import { driver } from './load.mjs';
import { compareServiceReads } from './service-reads.mjs';
import { compareServiceSizes } from './service-size.mjs';
import { compareServiceWrites } from './service-writes.mjs';

const PARTS = {
  stacks: compareStacks,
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
  options: { rounds: { type: 'string', default: '12' }, seconds: { type: 'string', default: '1' } },
});
const timing = { rounds: Number(values.rounds), seconds: Number(values.seconds) };
const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);

if (
  !parts.every((part) => Object.hasOwn(PARTS, part)) ||
  !Object.values(timing).every((n) => Number.isInteger(n) && n > 0)
) {
  console.error(`Usage: npm run bench -- [${Object.keys(PARTS).join('] [')}] [--rounds N] [--seconds N]`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores (${cpus()[0]?.model.trim()}), ${driver}.`);
console.log(`${timing.rounds} rounds of ${timing.seconds} s. Medians, with the lowest and highest round in brackets.`);
if (driver !== 'wrk') console.log('autocannon may be the bottleneck, which makes fast stacks look alike. Install wrk.');
for (const part of parts) await PARTS[part](timing);
