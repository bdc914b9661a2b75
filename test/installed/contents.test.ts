import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, inject, test } from 'vitest';
import { LIBRARIES, manifestOf, PACKAGES, ROOT } from '../../scripts/packing.mjs';
import { run } from '../support/run.mjs';
import { importsOf } from './imports.ts';
import { scratchFolder } from './projects.ts';

const scratch = scratchFolder();
const tarballs = inject('tarballs');

const DECODING = [
  'restwell',
  'form-body-for-put',
  'hidden-header',
  'json-body',
  'multipart-body',
  'patch-body',
  'project-service',
  'rest-client',
  'xml-converter',
];
const DECODERS_VERSION = manifestOf(join(ROOT, 'packages/internal/node_modules/@exodus/bytes')).version;

describe.each(PACKAGES)('$id', ({ id, folder, manifest }) => {
  test('carries its build, its README and the LICENSE, and nothing else', () => {
    const { files } = tarballs[id];
    expect(files.filter((path) => !path.startsWith('dist/')).sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
    expect(files).toContain(manifest.bin ? 'dist/cli.js' : 'dist/index.js');
  });

  test('depends on exactly the packages that it uses', () => {
    const { '@types/express': _types, ...declared } = { ...manifest.dependencies, ...manifest.peerDependencies };
    expect(Object.keys(declared).sort()).toEqual(importsOf(folder).filter((name) => !name.startsWith('node:')));
    expect(Object.keys(declared).filter((name) => name.includes('restwell'))).toEqual([]);
  });

  test('has a decoder, and the tables behind it, only if it decodes text', () => {
    const decodes = DECODING.includes(id);
    expect(tarballs[id].files.includes('dist/decoders.cjs')).toBe(decodes && !manifest.bin);
    // `decoders.cjs` reads tables that only the version it was made from is sure to have.
    expect(manifest.dependencies?.['@exodus/bytes']).toBe(decodes ? DECODERS_VERSION : undefined);
  });

  test('carries no charset table and no path of the workspace', () => {
    for (const path of tarballs[id].files.filter((each) => /\.c?js$/.test(each))) {
      expect(
        /#region|"jis0208":|\bjis0208: ?\[/.exec(readFileSync(join(folder, path), 'utf8'))?.[0],
        path,
      ).toBeUndefined();
    }
  });

  test('passes publint', async () => {
    const tarball = new Uint8Array(readFileSync(tarballs[id].path)).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });
});

test.each(LIBRARIES)('$id leaves the choice of Express to the app', ({ manifest }) => {
  expect(manifest.dependencies?.express).toBeUndefined();
});

test.each(['rest-client', 'xml-converter'])('%s imports nothing from Node or Express', (id) => {
  expect(importsOf(join(ROOT, 'packages', id)).filter((name) => /^(node:|express$)/.test(name))).toEqual([]);
});

test.concurrent.for(LIBRARIES)('$id passes attw in every mode of resolution', async ({ id }, { expect }) => {
  const attw = join(ROOT, 'test/node_modules/.bin/attw');
  const args = [tarballs[id].path, '--no-definitely-typed', '--format', 'json'];
  // It fails on a problem, but passes a package that has no types at all.
  expect(JSON.parse(await run(attw, args, scratch)).analysis.types).toEqual({ kind: 'included' });
});
