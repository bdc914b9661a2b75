import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '#support/service';
import { BASE } from '#support/service-api';
import { newSqliteFile, runningService } from '#support/service-processes';
import manifest from '../../packages/project-service/package.json' with { type: 'json' };

const POLL = { timeout: 30_000 };

async function failure(options) {
  const { code, stdout, stderr } = await runCli(options).exited;
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(/^restwell-service: .+\n$/);
  return stderr;
}

test('--help and --version print, and start nothing', async () => {
  const help = await runCli({ args: ['--help'] }).exited;
  expect(help).toMatchObject({ code: 0, stdout: expect.stringMatching(/--port.*--host.*--database.*LICENCE/s) });
  expect(await runCli({ args: ['--version'] }).exited).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
});

test('it prints its URL, keeps its data in data/restwell.db, and logs a line a request', async () => {
  const api = await runningService({ env: { LICENCE: 'sesame' } });
  await api.form('POST /projects/P?licence=sesame', { _method: 'PUT', _header: 'sesame' });
  await api.get('/projects');
  expect(existsSync(join(api.send.folder, 'data/restwell.db'))).toBe(true);
  const { code, stdout, stderr } = await api.send.close('SIGINT');
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout.split('\n')).toEqual([
    `Listening on ${api.send.origin}`,
    expect.stringMatching(/^\S+Z PUT \/restservice\/v1\/projects\/P 201 [\d.]+ms$/),
    expect.stringMatching(/^\S+Z GET \/restservice\/v1\/projects 401 [\d.]+ms$/),
    '',
  ]);
});

test('it goes on serving when nothing reads its log', async () => {
  const api = await runningService();
  api.send.child.stdout.destroy();
  for (let count = 0; count < 3; count++) expect((await api.get('/projects')).status).toBe(200);
});

test('a port that is taken gives one line', async () => {
  const { send } = await runningService();
  expect(await failure({ args: ['--port', String(send.port)] })).toContain(
    `port ${send.port} of 127.0.0.1: it is in use`,
  );
});

test.each([
  [{ args: ['--host', '0.0.0.0', '--port', '0'] }, 'Set LICENCE'],
  [{ args: ['--colour'] }, '--colour'],
  [{ env: { PDF_FONT: 'none.ttf', PORT: '0' } }, 'PDF_FONT'],
])('%j gives one line', async (options, cause) => {
  expect(await failure(options)).toContain(cause);
});

test('a file that is no database is rejected, untouched', async () => {
  const file = newSqliteFile();
  const notes = 'Notes that must not be lost.\n'.repeat(50);
  writeFileSync(file, notes);
  expect(await failure({ args: ['--database', file, '--port', '0'] })).toContain(`${file}: file is not a database`);
  expect(readFileSync(file, 'utf8')).toBe(notes);
});

test('on SIGTERM it finishes the open request, takes no new one, and closes idle connections', async () => {
  const { send } = await runningService();
  const open = () => connect(send.port, '127.0.0.1').setEncoding('utf8');
  const idle = open().resume();
  const busy = open();
  const headers = ['Host: localhost', 'Content-Type: application/json', 'Content-Length: 2', 'Expect: 100-continue'];
  busy.write(`PUT ${BASE}/projects/P HTTP/1.1\r\n${headers.join('\r\n')}\r\n\r\n`);
  expect(await once(busy, 'data')).toEqual([expect.stringContaining('100 Continue')]);

  send.child.kill('SIGTERM');
  await once(idle, 'close');
  await expect.poll(() => send('GET /health').catch(({ code }) => code), POLL).toBe('ECONNREFUSED');
  busy.write('{}');
  expect((await busy.toArray()).join('')).toMatch(/^HTTP\/1.1 201 /);
  expect(await send.exited).toMatchObject({ code: 0, stderr: '' });
});
