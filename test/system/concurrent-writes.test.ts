import { join } from 'node:path';
import { restClient } from 'restwell';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { connectTo, describeWithPostgres, runSql } from '#support/database';
import { JSON_TYPE } from '#support/http';
import { withServer } from '#support/server-process';
import { startPostgres } from '../support/postgres.mjs';

const APP = join(import.meta.dirname, 'concurrent-writes-app.mjs');

describeWithPostgres('two server processes on one PostgreSQL', () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres?.close());

  /** Sends eight PUTs to a locked row, and unlocks it once all have passed `deepEtag` and wait in their UPDATE. */
  async function race(url, servers, id, headers) {
    const lock = await connectTo(url);
    await lock.run('begin');
    await lock.run(`select * from counters where id = ${id} for update`);
    const writes = Array.from({ length: 8 }, (_, at) =>
      servers[at % 2](`PUT /counters/${id}`, { headers: { ...JSON_TYPE, ...headers }, body: `{"count":${at + 1}}` }),
    );
    const waiting = () => runSql(url, "select pid from pg_stat_activity where wait_event_type = 'Lock'");
    await expect.poll(waiting, { timeout: 60_000 }).toHaveLength(8);
    await lock.close();
    return (await Promise.all(writes)).sort((a, b) => a.status - b.status);
  }

  test.each(['drizzle', 'sequelize'])('lose no update with %s and confirmWrite', async (orm) => {
    const url = await postgres.createDatabase();
    await runSql(url, 'create table counters (id integer primary key, count integer, version integer)');
    await runSql(url, 'insert into counters values (1, 0, 0), (2, 0, 0), (3, 0, 0)');
    const stored = async (id) => (await runSql(url, `select count, version from counters where id = ${id}`))[0];
    const start = (use) => withServer(process.execPath, [APP, orm, url], {}, use);

    async function runWriters(servers) {
      const addOne = ({ origin }) =>
        restClient({ baseUrl: origin }).update('/counters/1', {}, ({ count }) => ({ count: count + 1 }));
      const results = await Promise.allSettled(Array.from({ length: 20 }, (_, at) => addOne(servers[at % 2])));
      const counts = results.flatMap(({ value }) => value?.body.count ?? []).sort((a, b) => a - b);
      expect(await stored(1)).toEqual({ count: counts.length, version: counts.length });
      expect(counts).toEqual(counts.map((_, at) => at + 1));
      // A call gives up only after it has lost ten times, each time to another call that resolved.
      expect(counts.length).toBeGreaterThanOrEqual(10);
      for (const { reason } of results) if (reason) expect(reason).toMatchObject({ status: 412 });

      const { etag } = (await servers[0]('GET /counters/2')).headers;
      const [winner, ...losers] = await race(url, servers, 2, { 'if-match': etag });
      expect([winner.status, winner.headers.etag]).toEqual([200, '"1"']);
      expect(losers).toMatchObject(Array(7).fill({ status: 412, json: { code: 'precondition.failed' } }));
      expect(await stored(2)).toEqual({ ...winner.json, version: 1 });

      const unconditional = await race(url, servers, 3, {});
      expect(unconditional.map(({ status }) => status)).toEqual([200, ...Array(7).fill(409)]);
    }
    await start((first) => start((second) => runWriters([first, second])));
  });
});
