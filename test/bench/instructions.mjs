// Counts the instructions that a server runs for one request. Unlike a rate, the count hardly varies from run to run.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Agent } from 'node:http';
import { join } from 'node:path';
import { run } from '../support/run.mjs';
import { printTable } from './figures.mjs';
import { scratchFolder } from './launch.mjs';
import { send } from './small-workloads.mjs';
import { SMALL, VALIDATED } from './stacks.mjs';

const WARM_UP_REQUESTS = 3000;
const SAMPLES = 4;
const REQUESTS_PER_SAMPLE = 100;

const NODE_FLAGS = [
  // No background threads and no randomness, so that two runs do the same.
  ...['--single-threaded', '--no-memory-reducer', '--hash-seed=1', '--random-seed=1', '--min-semi-space-size=16'],
  // Hot code reaches the optimizing compiler during the warm-up, which would otherwise have to be ten times as long.
  ...['--no-maglev', '--invocation-count-for-turbofan=250', '--minimum-invocations-after-ic-update=100'],
];

/** Resolves to the instructions for one request of each workload. */
async function countInstructions(stack) {
  const output = join(scratchFolder(), 'callgrind');
  const valgrind = ['valgrind', '--quiet', '--tool=callgrind', '--instr-atstart=no', `--callgrind-out-file=${output}`];
  const { origin, pid, workloads, stop } = await stack.start({
    command: [...valgrind, process.execPath, ...NODE_FLAGS],
  });
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const callgrind = (action) => run('callgrind_control', [action, String(pid)]);

  async function sendInTurn(requests, count) {
    for (let sent = 0; sent < count; sent++) {
      assert.ok((await send(origin, requests[sent % requests.length], agent)).status < 400);
    }
  }

  console.error(`warming up ${stack.name}`);
  const mixed = [...workloads.values()][0].flatMap((_, at) => [...workloads.values()].map((requests) => requests[at]));
  await sendInTurn(mixed, WARM_UP_REQUESTS * workloads.size);
  await callgrind('--instr=on');

  const counts = new Map();
  let dumps = 0;
  for (const [workload, requests] of workloads) {
    console.error(`counting ${workload}`);
    const samples = [];
    while (samples.length < SAMPLES) {
      await sendInTurn(requests, REQUESTS_PER_SAMPLE);
      await callgrind('--dump');
      samples.push(Number(/^totals: (\d+)/m.exec(readFileSync(`${output}.${++dumps}`, 'utf8'))[1]));
    }
    // Compilation and garbage collection can only add to a sample, so the smallest is the request's own cost.
    counts.set(workload, Math.min(...samples) / REQUESTS_PER_SAMPLE);
  }
  agent.destroy();
  await stop();
  return counts;
}

/** Counts the stacks with the given keys, on the small and on the validated workloads. */
export async function compareInstructions({ stacks = ['recommended', 'separate', 'fastify'] }) {
  if (spawnSync('valgrind', ['--version']).error) throw new Error('Counting instructions needs valgrind on the PATH.');
  for (const group of [SMALL, VALIDATED]) {
    const rows = [];
    let workloads;
    for (const stack of stacks.flatMap((key) => group[key] ?? [])) {
      const counts = await countInstructions(stack);
      workloads = [...counts.keys()];
      rows.push([stack.name, ...Array.from(counts.values(), (count) => (count / 1000).toFixed(1))]);
    }
    if (workloads) printTable('Thousands of instructions a request', ['Stack', ...workloads], rows);
  }
}
