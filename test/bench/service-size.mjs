import assert from 'node:assert/strict';
import { median, printTable, ratios, whole, withSpread } from './figures.mjs';
import { timeInRounds } from './rounds.mjs';
import { itemWorkloads, PROJECT, serviceWithTasks, spreadOver } from './service-tasks.mjs';
import { send } from './small-workloads.mjs';

const PAGE = 100;

const LISTS = {
  [`A page of ${PAGE}`]: {},
  'A page by status': { status: 'doing' },
  'A page by user': { user: 'ann' },
  'A page by date': { sort: 'due' },
  'A page by all three': { status: 'doing', user: 'ann', sort: 'due' },
};

const compare = (a, b) => Number(a > b) - Number(a < b);

/** The requests for full pages, from all over the list. Every response is verified first. */
async function verifiedPages({ origin, tasks }, query) {
  const { status, user, sort } = query;
  const listed = tasks.filter((task) => (!status || task.status === status) && (!user || task.user === user));
  if (sort) listed.sort((a, b) => compare(a.due ?? 'last', b.due ?? 'last'));
  const pages = [];
  for (const index of spreadOver(listed.length - PAGE - 1)) {
    const { name, due } = listed[index];
    const search = new URLSearchParams({ ...query, after: name, ...(sort && { afterDue: due ?? 'none' }) });
    const page = { method: 'GET', path: `${PROJECT}/tasks?${search}`, headers: {} };
    const received = JSON.parse((await send(origin, page)).body);
    const expected = listed.slice(index + 1, index + 1 + PAGE);
    assert.deepEqual(...[received, expected].map((each) => each.map((task) => task.name)));
    pages.push(page);
  }
  return pages;
}

async function start(count) {
  const service = await serviceWithTasks(count);
  const workloads = await itemWorkloads(service);
  for (const [workload, query] of Object.entries(LISTS)) workloads.set(workload, await verifiedPages(service, query));
  return { ...service, workloads };
}

export async function compareServiceSizes(timing) {
  const servers = [1000, 100_000].map((count) => ({ name: `${whole(count)} tasks`, start: () => start(count) }));
  const services = await timeInRounds(servers, timing);
  const rows = [...services[0].samples.keys()].map((workload) => {
    const samples = services.map((service) => service.samples.get(workload));
    const rounds = ratios(samples[1], samples[0]);
    const rates = samples.map((each) => whole(median(each.map(({ rate }) => rate))));
    return [workload, ...rates, withSpread(rounds)];
  });
  const peaks = services.map(({ peak }) => peak);
  rows.push(['Peak MB', ...peaks.map(whole), '']);
  const columns = ['Requests a second', ...services.map(({ name }) => name), 'Ratio'];
  printTable('The service on SQLite', columns, rows);
}
