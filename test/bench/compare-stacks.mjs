import { geometricMean, median, printTable, ratios, verdict, whole, withSpread } from './figures.mjs';
import { launch } from './launch.mjs';
import { load } from './load.mjs';
import { timeInRounds } from './rounds.mjs';
import { checkedWorks } from './works.mjs';

const MAIN_WORKS = ['GET', 'form', 'JSON'];

function serverFor(name, module, server = 'listen', resources = 50, only = undefined) {
  async function start() {
    const launched = await launch(new URL('stack-process.mjs', import.meta.url), [module, resources, server]);
    const works = [...(await checkedWorks(launched.origin, resources))];
    return { ...launched, works: new Map(works.filter(([work]) => only?.includes(work) ?? true)) };
  }
  return { name, start };
}

const workRatios = (stack, other, work) => ratios(stack.samples.get(work), other.samples.get(work));

function meanRatios(stack, other) {
  const byWork = MAIN_WORKS.map((work) => workRatios(stack, other, work));
  return byWork[0].map((_, round) => geometricMean(byWork.map((rounds) => rounds[round])));
}

const target = (title, values, least) => [
  title,
  withSpread(values),
  `${least} or more`,
  verdict(median(values) >= least),
];
const TARGET_HEAD = ['Ratio', 'Measured', 'Target', ''];

export async function compareStacks(timing) {
  // Those that are compared with each other run next to each other.
  const servers = [
    serverFor('node:http', 'node'),
    serverFor('Hono', 'hono'),
    serverFor('Fastify', 'fastify'),
    serverFor('The seven, `createServer`', 'restwell', 'createServer'),
    serverFor('Express, `app.listen`', 'express'),
    serverFor('The seven, `app.listen`', 'restwell'),
    serverFor('Express, `createServer`', 'express', 'createServer'),
  ];
  const stacks = await timeInRounds(servers, timing);
  const [, , fastify, seven, express, sevenOnListen] = stacks;

  const works = [...seven.samples.keys()];
  const cell = (samples) =>
    `${whole(median(samples.map(({ rate }) => rate)))} (${median(samples.map(({ p99 }) => p99)).toFixed(1)})`;
  printTable(
    'Requests a second (p99 in ms)',
    ['Stack', ...works, 'Over Fastify', 'Peak MB'],
    stacks.map((stack) => [
      stack.name,
      ...[...stack.samples.values()].map(cell),
      withSpread(meanRatios(stack, fastify)),
      whole(stack.peak),
    ]),
  );
  printTable('Targets', TARGET_HEAD, [
    target('The seven on `createServer`, over Fastify', meanRatios(seven, fastify), 1),
    ...works.map((work) => target(`… ${work} alone`, workRatios(seven, fastify, work), 0.9)),
    target('The same, over Express on `app.listen`', meanRatios(seven, express), 3.5),
    target('The seven on `app.listen`, over Express on `app.listen`', meanRatios(sevenOnListen, express), 1.1),
    [
      "Peak memory over Fastify's",
      (seven.peak / fastify.peak).toFixed(2),
      '1.2 or less',
      verdict(seven.peak <= 1.2 * fastify.peak),
    ],
  ]);
}

export async function compareLayers(timing) {
  const servers = [
    serverFor('node:http', 'node', 'listen', 50, ['GET']),
    serverFor('Express with empty layers', 'empty-layers', 'createServer', 50, ['GET']),
    serverFor('Fastify', 'fastify', 'listen', 50, ['GET']),
    serverFor('The seven', 'restwell', 'createServer', 50, ['GET']),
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
    serverFor(`${routes} routes`, 'restwell', 'createServer', routes / 4, MAIN_WORKS),
  );
  const [few, many] = await timeInRounds(servers, timing);
  printTable('Many routes', TARGET_HEAD, [target('10,000 routes over 12', meanRatios(many, few), 0.9)]);
}

export async function watchMemory() {
  const servers = [serverFor('Fastify', 'fastify'), serverFor('The seven, `createServer`', 'restwell', 'createServer')];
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
