// npm run tarballs: replaces what is in tarballs/ with every package's tarball.
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pack, ROOT } from './packing.mjs';

const folder = join(ROOT, 'tarballs');
rmSync(folder, { recursive: true, force: true });
for (const { path } of Object.values(await pack(folder))) console.log(relative(ROOT, path));
