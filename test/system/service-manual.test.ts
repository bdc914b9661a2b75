// Runs the commands and the configuration that the service's manual shows.
import { execFile } from 'node:child_process';
import { chmodSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { describeWithPostgres, runSql, temporaryFolder } from '#support/database';
import { runProgram } from '#support/example-runner';
import { blocksIn, examplesIn, ROOT, read } from '#support/manual';
import { describeWithProgram } from '#support/programs';
import { seedTasks } from '#support/seed';
import { atOnce, BASE, JPEG, PNG } from '#support/service-api';
import { describeWithServer, postgresForSuite, runningService, runServer, serviceOn } from '#support/service-processes';
import { freePort } from '../support/free-port.mjs';
import { findPostgres } from '../support/postgres-programs.mjs';

const run = promisify(execFile);

function newFolder() {
  const { path, remove } = temporaryFolder();
  onTestFinished(remove);
  return path;
}

/** The example runner starts the file that mentions `listen(3000`, and replaces the port in its URL. */
const SERVICE = `// service.js stands for app.listen(3000)
import { writeFileSync } from 'node:fs';
writeFileSync('logo.png', '${PNG.toString('base64')}', 'base64');
process.argv.push('--port', new URL('http://127.0.0.1:3000').port, '--database', 'restwell.db');
await import('${pathToFileURL(join(ROOT, 'packages/project-service/dist/cli.js'))}');
`;

describeWithProgram('curl')('the examples', () => {
  test.each(['docs/service.md', 'packages/project-service/README.md'])(
    'of %s give the responses shown',
    async (page) => {
      const requests = read(page).replace(/```sh\n.*?```/gs, (block) => (block.includes('$api') ? block : ''));
      const [program] = examplesIn(`\`\`\`js\n${SERVICE}\`\`\`\n${requests}`).programs;
      expect(program.commands.length).toBeGreaterThan(4);
      await runProgram(program, newFolder());
    },
  );
});

/** Runs the shell block of docs/storage.md that contains `text`. */
function runDocumented(text, cwd, DATABASE_URL) {
  const { code } = blocksIn(read('docs/storage.md')).find((block) => block.code.includes(text));
  const PATH = [findPostgres() ?? [], process.env.PATH].flat().join(delimiter);
  return run('sh', ['-ec', code], { cwd, env: { ...process.env, PATH, DATABASE_URL }, timeout: 60_000 });
}

/** Backs up 20,000 tasks while four clients write without a pause, then kills the service and restores. */
async function expectBackupUnderLoad(database, backUp, restore) {
  const api = await serviceOn(database);
  for (const path of ['/projects/P', '/projects/Large', '/users/ann']) await api(`PUT ${path}`);
  await seedTasks(database, 'Large', 20_000, 'ann');
  const written = [];
  let isDone = false;
  const writing = atOnce(4, async (writer) => {
    for (let count = 0; !isDone; count++) {
      const { status, json } = await api(`PUT /projects/P/tasks/${writer}-${count}`);
      expect(status).toBe(201);
      written.push(json);
    }
  });
  await expect.poll(() => written.length, { timeout: 30_000 }).toBeGreaterThan(20);
  const before = [...written];
  await backUp().finally(() => (isDone = true));
  await writing;
  await api('PUT /users/later');
  await api.send.close('SIGKILL');

  const location = await restore();
  const restored = await serviceOn(location);
  expect(await restored.all('/projects/P/tasks?limit=1000')).toEqual(expect.arrayContaining(before));
  expect(await runSql(location, 'select cast(count(*) as integer) as n from assignments')).toEqual([{ n: 20_000 }]);
  expect((await restored('PUT /users/later')).status).toBe(201);
  expect((await restored('POST /projects/P/assignments', { task: before[0].name, user: 'later' })).status).toBe(201);
}

describeWithProgram('sqlite3')('the SQLite backup', () => {
  test('finishes under steady writes, and can be restored', async () => {
    const folder = newFolder();
    const file = join(folder, 'data/restwell.db');
    const restore = () => runDocumented('cp backup.db', folder).then(() => file);
    await expectBackupUnderLoad(file, () => runDocumented('sqlite3 ', folder), restore);
  });
});

describeWithPostgres('the PostgreSQL backup', () => {
  const postgres = postgresForSuite();

  test('finishes under steady writes, and can be restored', async () => {
    const [folder, url, empty] = [newFolder(), await postgres.createDatabase(), await postgres.createDatabase()];
    const restore = () => runDocumented('psql ', folder, empty).then(() => empty);
    await expectBackupUnderLoad(url, () => runDocumented('pg_dump ', folder, url), restore);
  });
});

/** Puts nginx in front of a service, and resolves to `curl(path, ...args)` for it. */
async function throughNginx({ send }, edit = (server) => server) {
  const [folder, port] = [newFolder(), await freePort()];
  chmodSync(folder, 0o755);
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=127.0.0.1';
  const files = '-addext subjectAltName=IP:127.0.0.1 -keyout projects.key -out projects.crt';
  await run('openssl', `${request} ${files}`.split(' '), { cwd: folder });
  writeFileSync(join(folder, 'logo.jpg'), Buffer.concat([JPEG], 1024 * 1024));

  const server = blocksIn(read('docs/service.md'))
    .find(({ language }) => language === 'nginx')
    .code.replace('listen 443', `listen 127.0.0.1:${port}`)
    .replaceAll('/etc/ssl', folder)
    .replace('http://127.0.0.1:3000', send.origin);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((each) => `${each}_temp_path ${each};`);
  const http = `access_log off; gzip_types application/json; ${temporary.join(' ')} ${edit(server)}`;
  writeFileSync(join(folder, 'nginx.conf'), `daemon off; pid nginx.pid; events {} http { ${http} }`);
  await runServer('nginx', ['-e', 'stderr', '-p', folder, '-c', 'nginx.conf'], port);

  return async (path, ...args) => {
    const options = ['-qisS', '--noproxy', '*', '--compressed', '--cacert', 'projects.crt', '-H', 'Expect:'];
    const { stdout } = await run('curl', [...options, ...args, `https://127.0.0.1:${port}${path}`], { cwd: folder });
    const [headers, body] = stdout.split('\r\n\r\n');
    const header = (name) => new RegExp(`^${name}: (.*)`, 'im').exec(headers)?.[1];
    return { status: Number(headers.split(' ')[1]), header, body };
  };
}

const describeWithNginx = (title, define) =>
  describeWithServer('nginx')(title, () =>
    describeWithProgram('openssl')('over TLS', () => describeWithProgram('curl')('with curl', define)),
  );

describeWithNginx('the nginx configuration', () => {
  const PROJECT = `${BASE}/projects/P`;

  test('passes ETags, a name with a slash, long Chinese names and the largest logo', async () => {
    const proxied = await throughNginx(await runningService({ env: { LICENCE: 'sesame' } }));
    const curl = (...args) => proxied(...args, '-H', 'licence: sesame');
    const put = (path, ...args) => curl(path, '-X', 'PUT', ...args);
    await put(PROJECT, '-d', `description=${'long '.repeat(200)}`);
    expect((await curl(PROJECT, '-H', 'Accept: text/html')).header('Content-Encoding')).toBe('gzip');
    expect((await put(PROJECT, '-H', `If-Match: ${(await curl(PROJECT)).header('ETag')}`)).status).toBe(200);
    expect(JSON.parse((await put(`${PROJECT}/tasks/CI%2FCD`)).body).name).toBe('CI/CD');
    expect((await put(`${PROJECT}/logo`, '-F', 'logo=@logo.jpg')).status).toBe(201);
    expect((await curl(`${PROJECT}?format=pdf`)).body).toMatch(/%%EOF\n$/);

    const long = (last) => encodeURIComponent('计'.repeat(199) + last);
    const tasks = `${BASE}/projects/${long('划')}/tasks`;
    await put(`${BASE}/projects/${long('划')}`);
    for (const last of '一二') {
      const created = await put(`${tasks}/${long(last)}`, '-d', `description=${'计'.repeat(500)}`);
      expect(created.header('Location')).toBe(`${tasks}/${long(last)}`);
    }
    const first = await curl(`${tasks}?limit=1&q=${encodeURIComponent('计'.repeat(500))}`);
    const second = await curl(/<(.+)>/.exec(first.header('Link'))[1]);
    expect(JSON.parse(second.body)).toMatchObject([{ name: `${'计'.repeat(199)}二` }]);
  });

  test('does not share a service that has no licence', async () => {
    const curl = await throughNginx(await runningService());
    expect((await curl(`${BASE}/projects`, '-H', 'Host: projects.example.com')).status).toBe(403);
  });

  test('with gzip for JSON added, the 412 names the weak ETag and a way around it', async () => {
    const curl = await throughNginx(await runningService(), (text) => text.replace('text/javascript', '*'));
    await curl(PROJECT, '-X', 'PUT');
    const update = ({ header }) => curl(PROJECT, '-X', 'PUT', '-H', `If-Match: ${header('ETag')}`);
    expect(await update(await curl(PROJECT))).toMatchObject({
      status: 412,
      body: expect.stringContaining('weak ETag'),
    });
    expect((await update(await curl(PROJECT, '-H', 'Accept-Encoding: identity'))).status).toBe(200);
  });
});
