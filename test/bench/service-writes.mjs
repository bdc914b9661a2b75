import assert from 'node:assert/strict';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { startPostgres } from '../support/postgres.mjs';
import { median, printTable, ratios, verdict, whole, withSpread } from './figures.mjs';
import { launch } from './launch.mjs';
import { launchService, RELEASE } from './service-release.mjs';

const WRITERS = 16;
const WARM_UP_SECONDS = 5;
const READ_PAUSE_MS = 20;

const agent = new Agent({ keepAlive: true });

function call(url, method, value, headers) {
  return new Promise((resolve, reject) => {
    request(url, { method, agent, headers: { ...(value && { 'content-type': 'application/json' }), ...headers } })
      .on('response', async (res) => resolve({ status: res.statusCode, tag: res.headers.etag, body: await text(res) }))
      .on('error', reject)
      .end(value && JSON.stringify(value));
  });
}

async function start(database, release) {
  const service = await launchService(database, { release });
  const writers = [];
  for (let index = 0; index < WRITERS; index++) {
    const project = `${service.origin}/restservice/v1/projects/P${index}`;
    await call(project, 'PUT', {});
    const { status, tag } = await call(`${project}/tasks/T`, 'PUT', {});
    assert.equal(status, 201);
    writers.push({ url: `${project}/tasks/T`, tag, count: 0 });
  }
  return { ...service, writers, samples: [] };
}

/** Each writer replaces a task of its own project, with the tag of its last write. One reader looks on. */
async function timeWrites({ writers }, seconds) {
  const started = performance.now();
  const running = () => performance.now() - started < seconds * 1000;
  const reads = [];
  let writes = 0;
  async function keepWriting(writer) {
    for (; running(); writes++) {
      const answer = await call(writer.url, 'PUT', { description: `${++writer.count}` }, { 'if-match': writer.tag });
      assert.equal(answer.status, 200);
      writer.tag = answer.tag;
    }
  }
  async function keepReading() {
    for (; running(); await sleep(READ_PAUSE_MS)) {
      const asked = performance.now();
      assert.equal((await call(writers[0].url, 'GET')).status, 200);
      reads.push(performance.now() - asked);
    }
  }
  const [ended] = await Promise.all([
    Promise.all(writers.map(keepWriting)).then(() => performance.now()),
    keepReading(),
  ]);
  for (const { url, count } of writers) assert.equal(JSON.parse((await call(url, 'GET')).body).description, `${count}`);
  return { rate: (1000 * writes) / (ended - started), read: median(reads) };
}

async function roundTripMs(url) {
  const client = new pg.Client(url);
  await client.connect();
  const times = [];
  while (times.length < 100) {
    const asked = performance.now();
    await client.query('select 1');
    times.push(performance.now() - asked);
  }
  await client.end();
  return median(times);
}

export async function compareServiceWrites({ rounds, seconds }) {
  const postgres = await startPostgres({ fsync: 'on' });
  const running = [];
  try {
    const { port } = new URL(postgres.url);
    const proxy = await launch(new URL('service-delay.mjs', import.meta.url), [port]);
    running.push(proxy);
    const delayed = (url) => url.replace(`:${port}/`, `:${new URL(proxy.origin).port}/`);
    for (const release of [true, false]) running.push(await start(delayed(await postgres.createDatabase()), release));
    const services = running.slice(1);
    for (const service of services) await timeWrites(service, WARM_UP_SECONDS);
    for (let round = 1; round <= rounds; round++) {
      console.error(`round ${round} of ${rounds}: writes`);
      for (const service of round % 2 ? services : services.toReversed()) {
        service.samples.push(await timeWrites(service, seconds));
      }
    }
    const medians = (key) => services.map(({ samples }) => whole(median(samples.map((sample) => sample[key]))));
    const gains = ratios(services[1].samples, services[0].samples);
    printTable(
      `${WRITERS} writers on PostgreSQL, ${(await roundTripMs(delayed(postgres.url))).toFixed(1)} ms a round trip away`,
      ['', RELEASE, 'This checkout', 'Ratio', 'Target', ''],
      [
        ['Writes a second', ...medians('rate'), withSpread(gains), '4 or more', verdict(median(gains) >= 4)],
        ['A read meanwhile, ms', ...medians('read'), '', '', ''],
      ],
    );
  } finally {
    agent.destroy();
    for (const { stop } of running.toReversed()) await stop();
    await postgres.close();
  }
}
