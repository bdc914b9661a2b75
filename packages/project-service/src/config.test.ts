import { expect, test } from 'vitest';
import { readCommand } from './config.ts';

test('the defaults serve this machine from a file, and blank environment variables count as unset', () => {
  const defaults = { port: 3000, host: '127.0.0.1', database: 'data/restwell.db' };
  expect(readCommand([], {})).toEqual(defaults);
  expect(readCommand([], { PORT: '', HOST: ' ', DATABASE_URL: '', LICENCE: '', PDF_FONT: '' })).toEqual(defaults);
});

test('a flag wins over its environment variable', () => {
  const env = { PORT: '1', HOST: '0.0.0.0', DATABASE_URL: 'postgresql://db/work', LICENCE: 'key\n', PDF_FONT: 'a.ttf' };
  const secrets = { licence: 'key', pdfFont: 'a.ttf' };
  expect(readCommand([], env)).toEqual({ port: 1, host: '0.0.0.0', database: 'postgresql://db/work', ...secrets });
  const flags = ['--port', '0', '--host=[::1]', '--database', 'C:\\work.db'];
  expect(readCommand(flags, env)).toEqual({ port: 0, host: '::1', database: 'C:\\work.db', ...secrets });
});

test.each([
  [['--port', 'http'], {}, 'from 0 to 65535, not "http"'],
  [[], { PORT: '65536' }, 'from 0 to 65535'],
  [['--host', '0.0.0.0'], {}, 'Set LICENCE'],
  [['--host', '::'], {}, 'Set LICENCE'],
  [['--host='], {}, 'Set LICENCE'],
  [['--database', 'mysql://db/work'], {}, 'SQLite file, or a postgres:// URL'],
  [['--database', ':memory:'], {}, 'SQLite file'],
  [['--database='], {}, 'SQLite file'],
  [[], { LICENCE: 'clé' }, 'ASCII'],
  [['--prot', '1'], {}, "'--prot'. See --help."],
  [['--port'], {}, '--port'],
  [['serve'], {}, "'serve'"],
])('%j with %j is rejected', (args, env, cause) => {
  expect(() => readCommand(args, env)).toThrow(cause);
});
