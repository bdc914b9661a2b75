import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, LIBRARIES, pack } from '../../scripts/packing.mjs';

/** Packs every package once for all the tests of this folder, and installs the libraries beside Express 5. */
export default async function setup(project) {
  const scratch = mkdtempSync(join(tmpdir(), 'restwell-'));
  const remove = () => rmSync(scratch, { recursive: true, force: true });
  try {
    const tarballs = await pack(scratch);
    const libraries = LIBRARIES.map(({ id }) => tarballs[id].path);
    const installation = join(scratch, 'installation');
    await install(installation, 'express@5', '@types/express@5', '@types/node@20', ...libraries);
    project.provide('tarballs', tarballs);
    project.provide('installation', installation);
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
