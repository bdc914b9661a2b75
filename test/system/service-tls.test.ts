import { execFileSync } from 'node:child_process';
import { chownSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { describeWithPostgres, runSql } from '#support/database';
import { describeWithProgram } from '#support/programs';
import { runCli } from '#support/service';
import { postgresForSuite, serviceOn } from '#support/service-processes';

/** The one line that the service prints when it fails to start. */
async function startupError(url) {
  const { code, stderr } = await runCli({ args: ['--database', url, '--port', '0'] }).exited;
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^restwell-service: Cannot use the PostgreSQL.*\n$/)]);
  return stderr;
}

describeWithPostgres('TLS to PostgreSQL', () => {
  const postgres = postgresForSuite();
  const trusted = () => `sslrootcert=${encodeURIComponent(join(postgres.folder, 'server.crt'))}`;

  test('a server without TLS is rejected for sslmode=prefer, with what to write instead', async () => {
    expect(await startupError(`${postgres.url}?sslmode=prefer`)).toMatch(/does not support SSL.*sslmode=disable/);
  });

  describeWithProgram('openssl')('a server that insists on TLS, with a self-signed certificate for localhost', () => {
    beforeAll(async () => {
      const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost';
      const args = `${request} -addext subjectAltName=DNS:localhost -keyout server.key -out server.crt`.split(' ');
      execFileSync('openssl', args, { cwd: postgres.folder, stdio: 'pipe' });
      const { uid, gid } = statSync(postgres.folder);
      chownSync(join(postgres.folder, 'server.key'), uid, gid);
      await runSql(postgres.url, 'alter system set ssl = on');
      writeFileSync(join(postgres.folder, 'pg_hba.conf'), 'hostssl all all 127.0.0.1/32 trust\n');
      await postgres.stop();
      await postgres.start();
    });

    test.each(['require', 'prefer'])('is rejected for sslmode=%s, with the cause and what to write', async (mode) => {
      const failure = await startupError(`${postgres.url}?sslmode=${mode}`);
      expect(failure).toMatch(/self.signed certificate.*Unlike in psql.*sslrootcert=FILE.*sslmode=no-verify/);
    });

    test('is rejected without sslmode, with what to write', async () => {
      expect(await startupError(postgres.url)).toMatch(/no encryption.*sslmode=verify-full/);
    });

    test('is rejected under a name that the certificate lacks', async () => {
      const failure = await startupError(`${postgres.url}?sslmode=verify-full&${trusted()}`);
      expect(failure).toContain('Use a host name that the certificate lists');
    });

    test.each([
      ['no-verify', () => `${postgres.url}?sslmode=no-verify`],
      ['verify-full', () => `${postgres.url.replace('127.0.0.1', 'localhost')}?sslmode=verify-full&${trusted()}`],
    ])('works with the advice for %s', async (mode, url) => {
      const api = await serviceOn(url());
      expect((await api('POST /users', { name: mode })).status).toBe(201);
      expect((await api.send.close()).stderr).toBe('');
    });
  });
});
