import { checkedWorks } from './checked-works.mjs';
import { geometricMean, median, printTable, ratios, whole, withSpread } from './figures.mjs';
import { launch } from './launch.mjs';
import { load } from './load.mjs';
import { timeInRounds } from './rounds.mjs';
import { smallWorks } from './works.mjs';

const MAIN_WORKS = ['GET', 'form', 'JSON'];

function serverFor(name, module, { server = 'listen', resources = 50, only, worksOf = smallWorks } = {}) {
  async function start() {
    const launched = await launch(new URL('stack-process.mjs', import.meta.url), [module, resources, server]);
    const works = [...(await worksOf(launched.origin, resources))];
    return { ...launched, works: new Map(works.filter(([work]) => only?.includes(work) ?? true)) };
  }
  return { name, start };
}

const FAST = { server: 'createServer' };
const workRatios = (stack, other, work) => ratios(stack.samples.get(work), other.samples.get(work));

function meanRatios(stack, other, works = MAIN_WORKS) {
  const byWork = works.map((work) => workRatios(stack, other, work));
  return byWork[0].map((_, round) => geometricMean(byWork.map((rounds) => rounds[round])));
}

/** A row for each stack: its rates, its geometric mean over each of `bases`, and its memory. */
function printRates(stacks, bases, averaged) {
  printTable(
    'Requests a second',
    ['Stack', ...stacks[0].samples.keys(), ...bases.map(({ name }) => `Over ${name}`), 'Peak MB'],
    stacks.map((stack) => [
      stack.name,
      ...[...stack.samples.values()].map((samples) => whole(median(samples.map(({ rate }) => rate)))),
      ...bases.map((base) => (base === stack ? '1' : withSpread(meanRatios(stack, base, averaged)))),
      whole(stack.peak),
    ]),
  );
}

export async function compareStacks(timing) {
  // Those that are compared with each other run next to each other.
  const servers = [
    serverFor('node:http', 'node'),
    serverFor('Hono', 'hono'),
    serverFor('Fastify', 'fastify'),
    serverFor('The seven, `createServer`', 'restwell', FAST),
    serverFor('Express', 'express'),
    serverFor('The seven, `app.listen`', 'restwell'),
    serverFor('Express, `createServer`', 'express', FAST),
  ];
  const stacks = await timeInRounds(servers, timing);
  printRates(stacks, [stacks[2], stacks[4]], MAIN_WORKS);
}

export async function compareChecked(timing) {
  const worksOf = checkedWorks;
  const servers = [
    serverFor('Fastify with zod', 'fastify-zod', { worksOf }),
    serverFor('The seven, `createServer`', 'restwell-zod', { ...FAST, worksOf }),
    serverFor('Fastify with its own schemas', 'fastify-schemas', { worksOf }),
    serverFor('The seven, with `zod/compile`', 'restwell-compiled', { ...FAST, worksOf }),
    serverFor('Fastify with `zod/compile`', 'fastify-compiled', { worksOf }),
    serverFor('Express with zod by hand', 'express-zod', { worksOf }),
  ];
  const stacks = await timeInRounds(servers, timing);
  printRates(stacks, [stacks[0], stacks[2]], [...stacks[0].samples.keys()]);
}

export async function compareLayers(timing) {
  const only = ['GET'];
  const servers = [
    serverFor('node:http', 'node', { only }),
    serverFor('Express with empty layers', 'empty-layers', { ...FAST, only }),
    serverFor('Fastify', 'fastify', { only }),
    serverFor('The seven', 'restwell', { ...FAST, only }),
  ];
  const stacks = await timeInRounds(servers, timing);
  printTable(
    'Where the time of a GET goes',
    ['Stack', 'µs a request', 'Over Fastify'],
    stacks.map((stack) => [
      stack.name,
      whole(median(stack.samples.get('GET').map(({ rate }) => 1e6 / rate))),
      withSpread(workRatios(stack, stacks[2], 'GET')),
    ]),
  );
}

export async function compareRouteCounts(timing) {
  const servers = [12, 10_000].map((routes) =>
    serverFor(`${routes} routes`, 'restwell', { ...FAST, resources: routes / 4, only: MAIN_WORKS }),
  );
  const [few, many] = await timeInRounds(servers, timing);
  printTable('Many routes', ['Ratio', 'Measured'], [['10,000 routes over 12', withSpread(meanRatios(many, few))]]);
}

export async function watchMemory() {
  const servers = [serverFor('Fastify', 'fastify'), serverFor('The seven, `createServer`', 'restwell', FAST)];
  const rows = [];
  for (const { name, start } of servers) {
    const { origin, works, memory, stop } = await start();
    let elapsed = 0;
    for (const seconds of [15, 60, 60]) {
      console.error(`${name}: all works mixed, for ${seconds} s`);
      await load(origin, [...works.values()].flat(), seconds);
      elapsed += seconds;
      const { live, young, peak } = await memory({ collect: true });
      rows.push([name, elapsed, live.toFixed(1), whole(young), whole(peak)]);
    }
    await stop();
  }
  printTable('Memory under load', ['Stack', 'Seconds', 'Live MB', 'Young generation MB', 'Peak MB'], rows);
}
