import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const namesIn = (folder) => (existsSync(join(ROOT, folder)) ? readdirSync(join(ROOT, folder)) : []);

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...namesIn('docs').map((name) => `docs/${name}`),
  ...['packages', 'test'].flatMap((folder) => namesIn(folder).map((name) => `${folder}/${name}/README.md`)),
]
  // The tutorial's examples import one another, so it has a test of its own.
  .filter((page) => page.endsWith('.md') && page !== 'docs/tutorial.md' && existsSync(join(ROOT, page)));

/** The TypeScript blocks of a page. Blank lines stand for all before one, so the compiler names the page's lines. */
function examplesIn(page, markdown) {
  return Array.from(markdown.matchAll(/^ *```(?:ts|typescript)\b.*\n([\s\S]*?)^ *```/gm), ({ 1: code, index }) => {
    const line = markdown.slice(0, index).split('\n').length;
    return {
      place: `${page}:${line}`,
      file: `${page.replaceAll('/', '-')}-${line}.ts`,
      code: '\n'.repeat(line) + code,
    };
  });
}

/** Compiles each example as a strict module, against the built packages. Gives the compiler's complaints. */
function compile(examples) {
  // From here, the dependencies of the tests and of the root both resolve.
  const cache = join(ROOT, 'test/node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'examples-'));
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    moduleDetection: 'force',
    target: 'es2023',
    lib: ['es2023'],
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
    paths: { restwell: [join(ROOT, 'dist/index.d.ts')], '@restwell/*': [join(ROOT, 'packages/*/dist/index.d.ts')] },
  };
  try {
    for (const { file, code } of examples) writeFileSync(join(folder, file), code);
    writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
    const files = examples.map(({ file }) => file);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    const tsc = join(ROOT, 'node_modules/.bin/tsc');
    const { stdout, stderr } = spawnSync(tsc, ['--pretty', 'false'], { cwd: folder, encoding: 'utf8' });
    return `${stdout}${stderr}`.split(/\n(?! )/).filter(Boolean);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const examples = PAGES.flatMap((page) => examplesIn(page, readFileSync(join(ROOT, page), 'utf8')));
const [wrong] = examplesIn(
  'wrong',
  "# Wrong\n```ts\nimport { jsonBody } from 'restwell';\njsonBody({ limit: true });\n```",
);

let complaints;
beforeAll(() => {
  complaints = compile([...examples, wrong]);
});
const complaintsAbout = ({ file }) => complaints.filter((complaint) => complaint.startsWith(`${file}(`));

test.each(examples)('the example at $place compiles', (example) => {
  expect(complaintsAbout(example)).toEqual([]);
});

// One syntax error anywhere would keep the compiler from checking any types, and so hide this one.
test('a wrong example is found, at its line, and the compiler has no other complaint', () => {
  expect(complaintsAbout(wrong)).toEqual([expect.stringMatching(/\(4,\d+\): error TS2322/)]);
  expect([...examples, wrong].flatMap(complaintsAbout)).toHaveLength(complaints.length);
});
