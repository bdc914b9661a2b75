import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../test/support/run.mjs';

export const ROOT = join(import.meta.dirname, '..');

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The root package, then every other that is published. `id` is a name without its scope. */
export const PACKAGES = [ROOT, ...readdirSync(join(ROOT, 'packages')).map((name) => join(ROOT, 'packages', name))]
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map((folder) => ({ folder, manifest: manifestOf(folder) }))
  .filter(({ manifest }) => !manifest.private)
  .map(({ folder, manifest }) => ({ id: manifest.name.replace('@restwell/', ''), folder, manifest }));

export const LIBRARIES = PACKAGES.filter(({ manifest }) => !manifest.bin);

/** Runs `npm install` in a folder, which is made an empty project if it is none yet. */
export async function install(folder, ...args) {
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, 'package.json'))) writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', ...args], folder);
  return folder;
}

/**
 * Packs a copy of each package. That gives all the one LICENSE, and leaves out the scripts that only work in a
 * checkout: packing the root in place would run `prepare`, and rebuild what other tests are running from.
 */
function stage({ id, folder, manifest }, staging) {
  if (!existsSync(join(folder, 'dist'))) throw new Error(`${manifest.name} is not built. Run npm run build.`);
  const copy = join(staging, id);
  for (const name of [...manifest.files, 'README.md']) {
    if (existsSync(join(folder, name))) cpSync(join(folder, name), join(copy, name), { recursive: true });
  }
  cpSync(join(ROOT, 'LICENSE'), join(copy, 'LICENSE'));
  const { scripts, devDependencies, ...published } = manifest;
  writeFileSync(join(copy, 'package.json'), `${JSON.stringify(published, null, 2)}\n`);
  return copy;
}

/** Writes the tarballs of what is built into a folder. Resolves to each one's `path` and `files`, by package id. */
export async function pack(destination, packages = PACKAGES) {
  const staging = mkdtempSync(join(tmpdir(), 'restwell-'));
  try {
    mkdirSync(destination, { recursive: true });
    const copies = packages.map((each) => stage(each, staging));
    const report = JSON.parse(
      await run('npm', ['pack', '--json', '--pack-destination', destination, ...copies], staging),
    );
    const tarballs = Object.values(report).map(({ name, filename, files }) => [
      name.replace('@restwell/', ''),
      { path: join(destination, filename), files: files.map(({ path }) => path) },
    ]);
    return Object.fromEntries(tarballs);
  } finally {
    rmSync(staging, { recursive: true });
  }
}
