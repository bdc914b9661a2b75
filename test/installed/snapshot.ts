import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/packing.mjs';
import { run } from '../support/run.mjs';

/** A repository with the checkout's files as they are now, so that a change is tested before it is committed. */
export async function snapshot(repository) {
  const listed = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT);
  for (const name of listed.split('\0')) {
    if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(repository, name));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Snapshot']])
    await run('git', args, repository);
  return repository;
}
