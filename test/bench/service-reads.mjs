import { median, printTable, ratios, verdict, whole, withSpread } from './figures.mjs';
import { timeInRounds } from './rounds.mjs';
import { RELEASE } from './service-release.mjs';
import { itemWorks, serviceWithTasks } from './service-tasks.mjs';

async function start(release) {
  const service = await serviceWithTasks(1000, { release });
  return { ...service, works: await itemWorks(service) };
}

export async function compareServiceReads(timing) {
  const servers = [
    { name: RELEASE, start: () => start(true) },
    { name: 'This checkout', start: () => start(false) },
  ];
  const services = await timeInRounds(servers, timing);
  const rows = [...services[0].samples.keys()].map((work) => {
    const samples = services.map((service) => service.samples.get(work));
    const gains = ratios(samples[1], samples[0]);
    const rates = samples.map((each) => whole(median(each.map(({ rate }) => rate))));
    const target = work === 'A task' ? ['2 or more', verdict(median(gains) >= 2)] : ['', ''];
    return [work, ...rates, withSpread(gains), ...target];
  });
  printTable('Reads on SQLite', ['Requests a second', ...servers.map(({ name }) => name), 'Ratio', 'Target', ''], rows);
}
