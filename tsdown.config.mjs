import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'tsdown';

const root = import.meta.dirname;
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Workspace packages are bundled from source, through tsconfig `paths`. Every other import stays an import. */
function bundle(folder, entry) {
  const { name, bin } = manifestOf(folder);
  return {
    name,
    cwd: folder,
    entry,
    tsconfig: join(root, 'tsconfig.json'),
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    // Or a private package's unused export would leave its dependency behind as a bare import.
    treeshake: { moduleSideEffects: false },
    dts: bin ? false : { oxc: true },
    deps: { neverBundle: /^(?!@restwell\/)[@a-z][\w@/.:-]*$/ },
  };
}

const published = readdirSync(join(root, 'packages'))
  .map((name) => join(root, 'packages', name))
  .filter((folder) => existsSync(join(folder, 'package.json')) && !manifestOf(folder).private);

export default defineConfig([
  bundle(root, 'packages/internal/suite/src/index.ts'),
  ...published.map((folder) => bundle(folder, manifestOf(folder).bin ? 'src/cli.ts' : 'src/index.ts')),
]);
