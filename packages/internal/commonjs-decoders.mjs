// A part of the build. @exodus/bytes is ES modules only, which Jest cannot require, so a CommonJS bundle that decodes
// gets that code as `decoders.cjs`. The tables, five sixths of the whole, are JSON, and are read from the installed
// package. Their form is private to it, which is why the manifests pin its version.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Rolldown } from 'tsdown';

const SPECIFIER = '@exodus/bytes/encoding-browser.js';
const FILE = 'decoders.cjs';

// The package's `exports` leave the tables out, so they are found by path.
const TABLES = `module.exports = () => {
  const { dirname, join } = require('node:path');
  return require(join(dirname(require.resolve('@exodus/bytes')), 'fallback/multi-byte.encodings.json'));
};`;

async function buildDecoders() {
  const source = createRequire(import.meta.filename).resolve(SPECIFIER);
  const entry = `export { TextDecoder } from ${JSON.stringify(source)};`;
  const sources = {
    name: 'sources',
    resolveId: (id) => (id === FILE ? '\0entry' : null),
    load: (id) => (id === '\0entry' ? entry : id.endsWith('multi-byte.encodings.cjs') ? TABLES : null),
  };
  const licence = readFileSync(join(dirname(source), 'LICENSE'), 'utf8');
  const { output } = await Rolldown.build({
    input: FILE,
    platform: 'node',
    plugins: [sources],
    write: false,
    output: { format: 'cjs', strict: true, minify: true, postBanner: `/*! From @exodus/bytes.\n\n${licence}*/` },
  });
  return output[0].code;
}

let decoders;

export const commonJsDecoders = {
  name: 'commonjs-decoders',
  outputOptions: (options) => ({ ...options, paths: { [SPECIFIER]: `./${FILE}` } }),
  async generateBundle(_options, files) {
    if (!Object.values(files).some(({ code }) => code?.includes(`./${FILE}`))) return;
    decoders ??= buildDecoders();
    this.emitFile({ type: 'asset', fileName: FILE, source: await decoders });
  },
};
