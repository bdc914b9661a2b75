import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, printTable, ratios, verdict, whole, withSpread } from './figures.mjs';
import { launch } from './launch.mjs';
import { timeInRounds } from './rounds.mjs';
import { ask } from './works.mjs';

const CLI = new URL('../../packages/project-service/dist/cli.js', import.meta.url);
const PROJECT = '/restservice/v1/projects/Bench';
const PAGE = 100;

const taskName = (index) => `task-${String(index).padStart(6, '0')}`;

/** Through the API each task would be a transaction of its own, with a wait for the disk. */
function addTasks(file, count) {
  const database = new (createRequire(CLI)('better-sqlite3'))(file);
  const insert = database.prepare(
    "insert into tasks (project_id, name, description, status, version) select id, ?, ?, 'todo', version from projects",
  );
  database.transaction(() => {
    for (let index = 0; index < count; index++) insert.run(taskName(index), 'Write down who does what by when.');
  })();
  database.close();
}

/** The requests of each work, spread over the whole list. Every answer is checked first. */
async function checkedWorks(origin, count) {
  const works = new Map([
    ['An item', []],
    ['Its 304', []],
    [`A page of ${PAGE}`, []],
  ]);
  const [items, unchanged, pages] = works.values();
  for (let step = 0; step < 200; step++) {
    const index = Math.floor((step * (count - PAGE - 1)) / 200);
    const item = { method: 'GET', path: `${PROJECT}/tasks/${taskName(index)}`, headers: {} };
    const { body, tag } = await ask(origin, item);
    assert.equal(JSON.parse(body).name, taskName(index));
    const again = { ...item, headers: { 'if-none-match': tag } };
    assert.equal((await ask(origin, again)).status, 304);
    const page = { ...item, path: `${PROJECT}/tasks?after=${taskName(index)}` };
    const listed = JSON.parse((await ask(origin, page)).body);
    assert.deepEqual([listed.length, listed[0].name], [PAGE, taskName(index + 1)]);
    items.push(item);
    unchanged.push(again);
    pages.push(page);
  }
  return works;
}

async function start(folder, count) {
  const file = join(mkdtempSync(join(folder, 'run-')), 'service.db');
  const service = await launch(CLI, ['--port', '0', '--host', '127.0.0.1', '--database', file], { LICENCE: undefined });
  assert.equal((await ask(service.origin, { method: 'PUT', path: PROJECT })).status, 201);
  addTasks(file, count);
  return { ...service, works: await checkedWorks(service.origin, count) };
}

export async function compareServiceSizes(timing) {
  const folder = mkdtempSync(join(tmpdir(), 'restwell-bench-'));
  try {
    const servers = [1000, 100_000].map((count) => ({
      name: `${whole(count)} tasks`,
      start: () => start(folder, count),
    }));
    const services = await timeInRounds(servers, timing);
    const rows = [...services[0].samples.keys()].map((work) => {
      const samples = services.map((service) => service.samples.get(work));
      const rounds = ratios(samples[1], samples[0]);
      const rates = samples.map((each) => whole(median(each.map(({ rate }) => rate))));
      return [work, ...rates, withSpread(rounds), '0.8 or more', verdict(median(rounds) >= 0.8)];
    });
    const peaks = services.map(({ peak }) => peak);
    rows.push(['Peak MB', ...peaks.map(whole), '', 'under 200', verdict(Math.max(...peaks) < 200)]);
    printTable(
      'The service on SQLite',
      ['Requests a second', ...services.map(({ name }) => name), 'Ratio', 'Target', ''],
      rows,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
