import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const sources = readdirSync(import.meta.dirname, { recursive: true })
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
  .map((file) => ({ file, text: readFileSync(join(import.meta.dirname, file), 'utf8') }));

const folderOf = (file) => file.split(sep)[0];

test.each([
  ['api', ['pages', 'errors']],
  ['pages', ['api', 'errors']],
  ['errors', ['api']],
  ['http', ['api', 'pages', 'errors']],
  ['store', ['api', 'pages', 'errors', 'http']],
])('%s imports none of %j', (folder, others) => {
  const imported = sources
    .filter(({ file }) => folderOf(file) === folder)
    .flatMap(({ file, text }) => [...text.matchAll(/from '(\.[^']+)'/g)].map(([, path]) => join(dirname(file), path)));
  expect(imported).not.toEqual([]);
  expect(imported.filter((file) => others.includes(folderOf(file)))).toEqual([]);
});

test('the service imports only public packages', () => {
  expect(sources.filter(({ text }) => text.includes('@restwell/internal')).map(({ file }) => file)).toEqual([]);
});
