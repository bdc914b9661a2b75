import { load } from './load.mjs';

/** Two processes of one program differ by up to a tenth for as long as they live, so no figure rests on one. */
const ROUNDS_PER_LAUNCH = 3;
const WARM_UP_SECONDS = 3;

/**
 * Times each workload on each server in turn, round after round. A server is `{ name, start }`, where `start` resolves to
 * a launched process with its `workloads`. Resolves to `{ name, samples, peak }` for each: for every workload one
 * `{ rate, p99 }` a round, and the highest resident memory in MB.
 */
export async function timeInRounds(servers, { rounds, seconds, only }) {
  const results = servers.map((server) => ({ ...server, samples: new Map(), peak: 0 }));
  for (let first = 1; first <= rounds; first += ROUNDS_PER_LAUNCH) {
    const running = [];
    for (const result of first % 2 ? results : results.toReversed()) {
      console.error(`warming up ${result.name}`);
      const server = await result.start();
      await load(server.origin, [...server.workloads.values()].flat(), WARM_UP_SECONDS);
      running.push({ ...server, result });
    }
    for (let round = first; round < first + ROUNDS_PER_LAUNCH && round <= rounds; round++) {
      for (const workload of only ?? running[0].workloads.keys()) {
        console.error(`round ${round} of ${rounds}: ${workload}`);
        for (const { origin, workloads, result } of running) {
          result.samples.set(workload, [
            ...(result.samples.get(workload) ?? []),
            await load(origin, workloads.get(workload), seconds),
          ]);
        }
      }
      running.reverse();
    }
    for (const { memory, stop, result } of running) {
      result.peak = Math.max(result.peak, (await memory()).peak);
      await stop();
    }
  }
  return results;
}
