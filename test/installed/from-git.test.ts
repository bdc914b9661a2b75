import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run } from '../support/run.mjs';
import { install, ROOT } from './packing.mjs';
import { answerOf, scratchFolder } from './projects.ts';
import { REQUESTS } from './requests.ts';

const scratch = scratchFolder();

/** A repository with the checkout's files as they are now, so that a change is tested before it is committed. */
async function snapshot(repository) {
  const listed = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT);
  for (const name of listed.split('\0')) {
    if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(repository, name));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Snapshot']])
    await run('git', args, repository);
  return repository;
}

test('npm install git+file://… builds a working restwell', { timeout: 600_000 }, async () => {
  const repository = await snapshot(join(scratch, 'repository'));
  const project = await install(join(scratch, 'project'), 'express@5', `git+${pathToFileURL(repository)}`);
  expect(existsSync(join(project, 'node_modules/restwell/dist/index.d.ts'))).toBe(true);
  const [line, request, answer] = REQUESTS.restwell;
  for (const format of ['import', 'require']) {
    expect(await answerOf(project, 'restwell', format, line, request), format).toMatchObject(answer);
  }
});
