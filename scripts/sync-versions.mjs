// Run by `npm version`: gives every published package the version of the root package.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES } from './packing.mjs';

const [root, ...others] = PACKAGES;
for (const { folder, manifest } of others) {
  const versioned = { ...manifest, version: root.manifest.version };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(versioned, null, 2)}\n`);
}
