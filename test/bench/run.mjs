// npm run bench -- [part…] [--rounds 12] [--seconds 1] [--stack recommended] [--node 24.x.y]
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { NODE_24, nodeBinary } from '../support/nodes.mjs';
import { compareRouteCounts, compareSmall, compareValidated, watchMemory } from './compare-stacks.mjs';
import { compareInputSizes } from './input-size.mjs';
import { compareInstructions } from './instructions.mjs';
import { driver } from './load.mjs';
import { compareServiceSizes } from './service-size.mjs';
import { compareServiceWrites } from './service-writes.mjs';
import { SMALL, VALIDATED } from './stacks.mjs';

const PARTS = {
  small: compareSmall,
  validated: compareValidated,
  instructions: compareInstructions,
  routes: compareRouteCounts,
  memory: watchMemory,
  inputs: compareInputSizes,
  service: compareServiceSizes,
  'service-writes': compareServiceWrites,
};
const STACKS = Object.keys({ ...SMALL, ...VALIDATED });

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '12' },
    seconds: { type: 'string', default: '1' },
    stack: { type: 'string', multiple: true },
    node: { type: 'string', default: NODE_24 },
  },
});
const timing = { rounds: Number(values.rounds), seconds: Number(values.seconds) };
const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);

if (
  !parts.every((part) => Object.hasOwn(PARTS, part)) ||
  values.stack?.some((key) => !STACKS.includes(key)) ||
  !Object.values(timing).every((n) => Number.isInteger(n) && n > 0)
) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(PARTS).join('] [')}] [--rounds N] [--seconds N] [--node VERSION]`,
  );
  console.error(`With instructions, each --stack chooses one to count: ${STACKS.join(', ')}`);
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
for (const part of parts) await PARTS[part]({ ...timing, stacks: values.stack });
