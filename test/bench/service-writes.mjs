import assert from 'node:assert/strict';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { startPostgres } from '../support/postgres.mjs';
import { median, printTable, ratios, whole, withSpread } from './figures.mjs';
import { launch, launchService } from './launch.mjs';

const WRITERS = 16;
const WARM_UP_SECONDS = 5;
const READ_PAUSE_MS = 20;

const agent = new Agent({ keepAlive: true });

function call(url, method, value, headers) {
  return new Promise((resolve, reject) => {
    request(url, { method, agent, headers: { ...(value && { 'content-type': 'application/json' }), ...headers } })
      .on('response', async (res) => resolve({ status: res.statusCode, etag: res.headers.etag, body: await text(res) }))
      .on('error', reject)
      .end(value && JSON.stringify(value));
  });
}

async function start(database) {
  const service = await launchService(database);
  const writers = [];
  for (let index = 0; index < WRITERS; index++) {
    const project = `${service.origin}/restservice/v1/projects/P${index}`;
    await call(project, 'PUT', {});
    const { status, etag } = await call(`${project}/tasks/T`, 'PUT', {});
    assert.equal(status, 201);
    writers.push({ url: `${project}/tasks/T`, etag, count: 0 });
  }
  return { ...service, writers };
}

/** Each writer replaces a task of its own project, with the ETag of its last write. One reader looks on. */
async function timeWrites(writers, seconds) {
  const started = performance.now();
  const running = () => performance.now() - started < seconds * 1000;
  const reads = [];
  let writes = 0;
  async function keepWriting(writer) {
    for (; running(); writes++) {
      const response = await call(writer.url, 'PUT', { description: `${++writer.count}` }, { 'if-match': writer.etag });
      assert.equal(response.status, 200);
      writer.etag = response.etag;
    }
  }
  async function keepReading() {
    for (; running(); await sleep(READ_PAUSE_MS)) {
      const sentAt = performance.now();
      assert.equal((await call(writers[0].url, 'GET')).status, 200);
      reads.push(performance.now() - sentAt);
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
    const sentAt = performance.now();
    await client.query('select 1');
    times.push(performance.now() - sentAt);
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
    const service = await start(delayed(await postgres.createDatabase()));
    running.push(service);
    await timeWrites(service.writers, WARM_UP_SECONDS);
    const [alone, together] = [[], []];
    for (let round = 1; round <= rounds; round++) {
      console.error(`round ${round} of ${rounds}: writes`);
      alone.push(await timeWrites(service.writers.slice(0, 1), seconds));
      together.push(await timeWrites(service.writers, seconds));
    }
    const medians = (key) => [alone, together].map((samples) => whole(median(samples.map((sample) => sample[key]))));
    printTable(
      `Writes on PostgreSQL, ${(await roundTripMs(delayed(postgres.url))).toFixed(1)} ms a round trip away`,
      ['', 'One writer', `${WRITERS} writers`, 'Ratio'],
      [
        ['Writes a second', ...medians('rate'), withSpread(ratios(together, alone))],
        ['A read meanwhile, ms', ...medians('read'), ''],
      ],
    );
  } finally {
    agent.destroy();
    for (const { stop } of running.toReversed()) await stop();
    await postgres.close();
  }
}
