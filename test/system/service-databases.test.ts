import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connectTo, describeWithPostgres, runSql } from '#support/database';
import { runCli } from '#support/service';
import { atOnce, BROWSER, PNG, tally } from '#support/service-api';
import { newSqliteFile, postgresForSuite, serviceOn } from '#support/service-processes';

const fixture = (name) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');
const startOn = (database) => runCli({ args: ['--database', database, '--port', '0'] }).exited;

function copyFile(file) {
  const copy = newSqliteFile();
  copyFileSync(file, copy);
  return copy;
}

function testsForBothDatabases(kind, newDatabase, copyDatabase) {
  test('every acknowledged write is there after kill -9 under load', async () => {
    const database = await newDatabase();
    const api = await serviceOn(database);
    await api('PUT /projects/P');
    const acknowledged = [];
    await atOnce(8, async (writer) => {
      for (let count = 0; count < 200; count++) {
        const response = await api(`PUT /projects/P/tasks/${writer}-${count}`, { description: `${count}` }).catch(
          () => {},
        );
        if (!response) return;
        expect(response.status).toBe(201);
        if (acknowledged.push(response.json) === 150) api.send.child.kill('SIGKILL');
      }
    });
    expect((await api.send.exited).signal).toBe('SIGKILL');
    const restarted = await serviceOn(database);
    expect(await restarted.all('/projects/P/tasks')).toEqual(expect.arrayContaining(acknowledged));
    expect((await restarted('PUT /projects/P/tasks/next')).status).toBe(201);
  });

  test.each([1, 2])('the stored database of format %i opens whole', async (format) => {
    const database = await newDatabase();
    for (let step = 1; step <= format; step++) await runSql(database, fixture(`format-${step}.${kind}.sql`));
    const api = await serviceOn(database);
    for (const [path, expected] of Object.entries(JSON.parse(fixture('format-1.json')))) {
      expect(await api.all(path)).toEqual(expected);
    }
    expect((await api.get('/projects/Website/logo')).bytes).toEqual(PNG);
    expect((await api.get('/users/web')).headers.etag).toBe('"1005;application/json"');
    const { etag } = (await api.get('/users/design')).headers;
    expect(etag).toBe(`"${format === 1 ? 1003 : 1_797_890_400_000_001};application/json"`);
    const change = () => api('PATCH /users/design', { email: '' }, { 'if-match': etag });
    expect([(await change()).status, (await change()).status]).toEqual([200, 412]);
    // The user `web` was renamed last, from version 1004, and assignment 3 has been deleted.
    expect((await api('PATCH /users/web', { name: 'web' }, { 'if-match': '"1004"' })).status).toBe(200);
    expect((await api('POST /projects/Website/assignments', { task: 'Launch', user: 'web' })).json.id).toBe(4);
    expect(await api.all('/projects/Website/tasks?user=web&sort=due&limit=1')).toMatchObject([
      { name: 'Café 😀' },
      { name: 'Launch' },
    ]);
    await api('DELETE /users/web');
    expect(await api.all('/projects/Website/assignments')).toMatchObject([{ id: 1 }]);
  });

  test("after a backup is restored, an old page's Unassign button does not delete another assignment", async () => {
    const database = await newDatabase();
    const first = await serviceOn(database);
    for (const path of ['/projects/P', '/projects/P/tasks/T', '/users/ann', '/users/bob']) await first(`PUT ${path}`);
    await first.send.close();
    const backup = await copyDatabase(database);
    const [lost, restored] = [await serviceOn(database), await serviceOn(backup)];
    await lost('POST /projects/P/assignments', { task: 'T', user: 'ann' });
    const { json: bobs } = await restored('POST /projects/P/assignments', { task: 'T', user: 'bob' });
    function unassign({ text }) {
      const [form] = /assignments\/1" aria-label="Unassign.*?<\/form>/s.exec(text);
      const fields = [...form.matchAll(/name="(.+?)" value="(.+?)"/g)];
      const values = fields.map(([, name, value]) => [name, value.replaceAll('&quot;', '"')]);
      return restored.form('POST /projects/P/assignments/1', values, BROWSER);
    }

    let rejected;
    for (const page of ['assignments', 'assignments/1', 'tasks/T']) {
      rejected = await unassign(await lost.get(`/projects/P/${page}`, BROWSER));
      expect(rejected).toMatchObject({ status: 412, text: expect.stringMatching(/not the assignment.*>bob</s) });
    }
    expect(await restored.all('/projects/P/assignments')).toEqual([bobs]);
    expect((await unassign(rejected)).status).toBe(303);
    expect(await restored.all('/projects/P/assignments')).toEqual([]);
  });

  test('after a backup is restored, no ETag of the lost writes is reused', async () => {
    const database = await newDatabase();
    const etagsOfWrites = async (api) =>
      (await atOnce(50, () => api('PUT /users/ann'))).map(({ headers }) => headers.etag);
    const first = await serviceOn(database);
    await first('PUT /users/ann');
    await first.send.close();
    const backup = await copyDatabase(database);
    const lost = await etagsOfWrites(await serviceOn(database));
    const restored = await serviceOn(backup);
    expect(new Set([...lost, ...(await etagsOfWrites(restored))]).size).toBe(100);
    expect((await restored('PUT /users/ann', {}, { 'if-match': lost.join(', ') })).status).toBe(412);
  });
}

describe('SQLite', () => testsForBothDatabases('sqlite', newSqliteFile, copyFile));

test('after a clean stop, the SQLite file is all there is', async () => {
  const file = newSqliteFile();
  const api = await serviceOn(file);
  await api('PUT /users/ann');
  await api.get('/users');
  expect(await api.send.close()).toMatchObject({ code: 0, stderr: '' });
  expect(readdirSync(dirname(file))).toEqual(['restwell.db']);
});

test('an SQLite file of a newer format is rejected, untouched', async () => {
  const file = newSqliteFile();
  await runSql(file, `${fixture('format-1.sqlite.sql')}; update restwell set format = 3`);
  const before = readFileSync(file);
  expect(await startOn(file)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^.*has format 3.*Upgrade.*\n$/),
  });
  expect([readFileSync(file).equals(before), readdirSync(dirname(file))]).toEqual([true, ['restwell.db']]);
});

describeWithPostgres('PostgreSQL', () => {
  const postgres = postgresForSuite();
  const copyDatabase = (url) => postgres.createDatabase(`template ${url.split('/').at(-1)}`);
  testsForBothDatabases('postgres', () => postgres.createDatabase(), copyDatabase);

  test('a newer format is rejected, untouched', async () => {
    const url = await postgres.createDatabase();
    await runSql(url, 'create table restwell (format integer); insert into restwell values (3)');
    expect(await startOn(url)).toMatchObject({ code: 1, stderr: expect.stringContaining('has format 3') });
    expect(await runSql(url, "select tablename from pg_tables where schemaname = 'public'")).toHaveLength(1);
    expect(await runSql(url, 'select * from restwell')).toEqual([{ format: 3 }]);
  });

  test('a database that cannot hold all text is rejected', async () => {
    const url = await postgres.createDatabase("template template0 encoding 'LATIN1' locale_provider libc locale 'C'");
    expect(await startOn(url)).toMatchObject({ code: 1, stderr: expect.stringContaining("ENCODING 'UTF8'") });
  });

  test('a database that does not exist is named, and the password is not', async () => {
    const { code, stderr } = await startOn(`${postgres.url.replace('@', ':sesame@')}_none`);
    expect([code, stderr.includes('"postgres_none" does not exist'), stderr.includes('sesame')]).toEqual([
      1,
      true,
      false,
    ]);
  });

  test('two instances that start at once migrate once, and their writers have one winner', async () => {
    const url = await postgres.createDatabase();
    await runSql(
      url,
      `alter database ${new URL(url).pathname.slice(1)} set default_transaction_isolation = serializable`,
    );
    const instances = await atOnce(2, () => serviceOn(url));
    expect(await runSql(url, 'select format from restwell')).toEqual([{ format: 2 }]);
    const spread = (request) => atOnce(30, (index) => request(instances[index % 2], index)).then(tally);

    expect(await spread((api) => api('PUT /projects/P'))).toEqual({ 201: 1, 200: 29 });
    const { etag } = (await instances[0].get('/projects/P')).headers;
    expect(await spread((api) => api('PUT /projects/P', {}, { 'if-match': etag }))).toEqual({ 200: 1, 412: 29 });
    expect(await spread((api) => api('POST /users', { name: 'ann' }))).toEqual({ 201: 1, 409: 29 });
    expect(await spread((api, index) => api(`PUT /projects/P/tasks/${index}`))).toEqual({ 201: 30 });
    const renames = await spread((api, index) => api(`PUT /projects/P/tasks/${index}`, { name: `new ${index % 3}` }));
    expect(renames).toEqual({ 301: 3, 409: 27 });
  });

  test("a migration gives way to an older instance's read that takes its tables in another order", async () => {
    const url = await postgres.createDatabase();
    await runSql(url, fixture('format-1.postgres.sql'));
    const older = await connectTo(url);
    onTestFinished(older.close);
    await older.run('begin; select from assignments');
    const starting = serviceOn(url);
    const waits = () => runSql(url, 'select from pg_locks where not granted');
    await expect.poll(waits, { timeout: 60_000 }).toHaveLength(1);
    // A waiter looks for a deadlock once, after a second. From then on it would be the read that fails.
    await older.run('select pg_sleep(1.2)');
    expect(await older.run("select distinct name from tasks where name = 'Launch'")).toEqual([{ name: 'Launch' }]);
    await older.run('commit');
    expect((await (await starting).get('/projects/Website/tasks?sort=due')).status).toBe(200);
  });

  test('while it is stopped requests get 503, and they succeed again once it is back', async () => {
    const api = await serviceOn(await postgres.createDatabase());
    await atOnce(5, (index) => api(`PUT /users/u${index}`));
    // Some of these are in mid-transaction when the server goes.
    const interrupted = atOnce(40, (index) => api(`PUT /projects/p${index}`));
    await api.get('/projects');
    await postgres.stop();
    try {
      expect((await interrupted).filter(({ status }) => status !== 201 && status !== 503)).toEqual([]);
      for (const response of [await api.get('/users'), await api('PUT /users/ann'), await api.send('GET /health')]) {
        expect(response).toMatchObject({ status: 503, headers: { 'retry-after': '5' } });
        expect(response.json.code).toBe('database.unavailable');
      }
      const page = await api.form('POST /users', { name: 'Long work' }, BROWSER);
      expect(page).toMatchObject({ status: 503, text: expect.stringContaining('value="Long work"') });
    } finally {
      await postgres.start();
    }
    expect((await api.send('GET /health')).status).toBe(200);
    expect((await api('PUT /users/ann')).status).toBe(201);
    const created = (await interrupted).filter(({ status }) => status === 201).map(({ json }) => json);
    expect(await api.all('/projects')).toEqual(expect.arrayContaining(created));
    expect((await api.send.close()).stderr).toMatch(/^(The database is unavailable: .+\n)+$/);
  });
});
