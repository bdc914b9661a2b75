import { geometricMean, median, printTable, ratios, whole, withSpread } from './figures.mjs';
import { load } from './load.mjs';
import { timeInRounds } from './rounds.mjs';
import { SMALL, VALIDATED } from './stacks.mjs';

/** The small workloads that every stack serves with its own code. The others need a plug-in or a stand-in. */
const AVERAGED = ['GET', 'Form PUT', 'JSON PUT'];

const workloadRatios = (stack, base, workload) => ratios(stack.samples.get(workload), base.samples.get(workload));

function meanRatios(stack, base, workloads) {
  const byWorkload = workloads.map((workload) => workloadRatios(stack, base, workload));
  return byWorkload[0].map((_, round) => geometricMean(byWorkload.map((rounds) => rounds[round])));
}

/** Prints each stack's rates and memory, and then its ratio to each of `bases` on each workload. */
async function compare(stacks, bases, timing, averaged) {
  const results = await timeInRounds(Object.values(stacks), timing);
  const workloads = [...results[0].samples.keys()];
  printTable(
    'Requests a second',
    ['Stack', ...workloads, 'Peak MB'],
    results.map(({ name, samples, peak }) => [
      name,
      ...workloads.map((workload) => whole(median(samples.get(workload).map(({ rate }) => rate)))),
      whole(peak),
    ]),
  );
  for (const base of results.filter(({ start }) => bases.some((each) => each.start === start))) {
    printTable(
      `Over ${base.name}`,
      ['Stack', ...workloads, 'Geometric mean'],
      results
        .filter((stack) => stack !== base)
        .map((stack) => [
          stack.name,
          ...workloads.map((workload) => median(workloadRatios(stack, base, workload)).toFixed(2)),
          withSpread(meanRatios(stack, base, averaged ?? workloads)),
        ]),
    );
  }
}

export const compareSmall = (timing) => compare(SMALL, [SMALL.fastify], timing, AVERAGED);

export const compareValidated = (timing) =>
  compare(VALIDATED, [VALIDATED.fastifyZod, VALIDATED.fastifyCompiled, VALIDATED.fastify], timing);

export async function compareRouteCounts(timing) {
  const servers = [12, 10_000].map((routes) => ({
    name: `${routes} routes`,
    start: () => SMALL.recommended.start({ resources: routes / 4 }),
  }));
  const [few, many] = await timeInRounds(servers, { ...timing, only: AVERAGED });
  const ratio = withSpread(meanRatios(many, few, AVERAGED));
  printTable('Many routes', ['Ratio', 'Measured'], [['10,000 routes over 12', ratio]]);
}

export async function watchMemory() {
  const rows = [];
  for (const { name, start } of [SMALL.fastify, SMALL.recommended]) {
    const { origin, workloads, memory, stop } = await start();
    let elapsed = 0;
    for (const seconds of [15, 60, 60]) {
      console.error(`${name}: all workloads mixed, for ${seconds} s`);
      await load(origin, [...workloads.values()].flat(), seconds);
      elapsed += seconds;
      const { live, young, peak } = await memory({ collect: true });
      rows.push([name, elapsed, live.toFixed(1), whole(young), whole(peak)]);
    }
    await stop();
  }
  printTable('Memory under load', ['Stack', 'Seconds', 'Live MB', 'Young generation MB', 'Peak MB'], rows);
}
