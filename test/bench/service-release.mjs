import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../support/run.mjs';
import { launch } from './launch.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const CLI = 'packages/project-service/dist/cli.js';

/** The last commit whose service stores format 1. */
export const RELEASE = '81fa1cf';

/** A new folder that goes when the benchmark ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'restwell-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function buildRelease() {
  console.error(`building ${RELEASE}`);
  const scratch = scratchFolder();
  const [archive, folder] = [join(scratch, 'release.tar'), join(scratch, 'release')];
  mkdirSync(folder);
  await run('git', ['archive', '--output', archive, RELEASE], ROOT);
  await run('tar', ['-xf', archive], folder);
  const pnpm = (...args) => run('npx', ['--yes', 'pnpm@10.34.9', ...args], folder);
  await pnpm('install', '--frozen-lockfile', '--prod=false', '--ignore-scripts');
  // Its better-sqlite3 12 aborts on Node 24. Version 13 has the same interface, but needs Node 22.
  if (Number.parseInt(process.versions.node, 10) < 22) await pnpm('rebuild', '--recursive', 'better-sqlite3');
  else await pnpm('add', '--filter', '@restwell/project-service', '--ignore-scripts', 'better-sqlite3@13.2.0');
  await pnpm('run', 'build');
  return join(folder, CLI);
}

let built;

/** Starts the service of the checkout, or with `release` that of `RELEASE`, which is built from git's history once. */
export async function launchService(database, { release = false } = {}) {
  if (release) built ??= buildRelease();
  const args = ['--port', '0', '--host', '127.0.0.1', '--database', database];
  return launch(release ? await built : join(ROOT, CLI), args, { LICENCE: undefined });
}
