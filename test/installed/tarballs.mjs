// npm run tarballs: writes every package's tarball into tarballs/.
import { join, relative } from 'node:path';
import { pack, ROOT } from './packing.mjs';

for (const { path } of Object.values(await pack(join(ROOT, 'tarballs')))) console.log(relative(ROOT, path));
