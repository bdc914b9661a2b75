import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defineConfig } from 'tsdown';
import { commonJsDecoders } from './packages/internal/commonjs-decoders.mjs';

const root = import.meta.dirname;
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Workspace packages are bundled from source, through tsconfig `paths`. Every other import stays an import. */
function bundle(folder, entry, settings) {
  return {
    name: manifestOf(folder).name,
    cwd: folder,
    entry,
    tsconfig: join(root, 'tsconfig.json'),
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    // Or a private package's unused export would leave its dependency behind as a bare import.
    treeshake: { moduleSideEffects: false },
    dts: false,
    report: false,
    deps: { neverBundle: /^(?!@restwell\/)[@a-z][\w@/.:-]*$/ },
    checks: { legacyCjs: false, pluginTimings: false },
    inputOptions: { experimental: { attachDebugInfo: 'none' }, preserveEntrySignatures: 'allow-extension' },
    // Editors read the doc comments from the declarations.
    outputOptions: { comments: { jsdoc: false }, strict: true, chunkFileNames: 'shared/[name].js' },
    ...settings,
  };
}

/** Both formats share the declarations in `index.d.cts`, so a program that loads both sees each type once. */
const sharedDeclarations = {
  name: 'shared-declarations',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: "export * from './index.cjs';\n" });
  },
};

/** The ES module, the CommonJS module and the declarations of a library. */
const library = (folder, entry, esEntries = entry) => [
  bundle(folder, esEntries),
  bundle(folder, entry, { format: 'cjs', plugins: [commonJsDecoders] }),
  bundle(folder, entry, {
    dts: { oxc: true, emitDtsOnly: true },
    outExtensions: () => ({ js: '.cjs', dts: '.d.cts' }),
    outputOptions: {},
    plugins: [sharedDeclarations],
  }),
];

const published = readdirSync(join(root, 'packages'))
  .map((name) => join(root, 'packages', name))
  .filter((folder) => existsSync(join(folder, 'package.json')) && !manifestOf(folder).private);
const programs = published.filter((folder) => manifestOf(folder).bin);
const libraries = published.filter((folder) => !manifestOf(folder).bin);

/** Bundlers drop whole files more surely than statements, so in `restwell` each library is a file of its own. */
const suiteEntries = {
  index: 'src/index.ts',
  browser: 'src/browser.ts',
  ...Object.fromEntries(libraries.map((folder) => [basename(folder), join(folder, 'src/index.ts')])),
};

export default defineConfig([
  ...library(root, suiteEntries.index, suiteEntries),
  ...libraries.flatMap((folder) => library(folder, 'src/index.ts')),
  ...programs.map((folder) => bundle(folder, 'src/cli.ts')),
]);
