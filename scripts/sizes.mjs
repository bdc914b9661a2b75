// npm run sizes: prints the installed size of each library, as a Markdown table.
import { cpSync, lstatSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, LIBRARIES, pack } from './packing.mjs';

/** The bytes of the files under a project's node_modules, npm's own record aside. */
function installedBytes(project) {
  const modules = join(project, 'node_modules');
  return readdirSync(modules, { recursive: true })
    .filter((name) => name !== '.package-lock.json')
    .map((name) => lstatSync(join(modules, name)))
    .reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
}

const kB = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`;

const scratch = mkdtempSync(join(tmpdir(), 'restwell-'));
try {
  const tarballs = await pack(scratch, LIBRARIES);
  const express = await install(join(scratch, 'express'), 'express@5');
  const expressBytes = installedBytes(express);
  console.log(`Express 5 alone installs ${kB(expressBytes)}.\n`);
  console.log('| Package | With its dependencies | Added to Express 5 |\n|---|--:|--:|');
  for (const { id, manifest } of LIBRARIES) {
    cpSync(express, join(scratch, `${id}-added`), { recursive: true });
    const [alone, added] = await Promise.all([
      install(join(scratch, `${id}-alone`), '--legacy-peer-deps', tarballs[id].path),
      install(join(scratch, `${id}-added`), tarballs[id].path),
    ]);
    console.log(
      `| \`${manifest.name}\` | ${kB(installedBytes(alone))} | ${kB(installedBytes(added) - expressBytes)} |`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true });
}
