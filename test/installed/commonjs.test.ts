import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FORM, JSON_TYPE } from '#support/http';
import { describeOnNode24 } from '#support/programs';
import { withServer } from '#support/server-process';
import { LIBRARIES, ROOT } from '../../scripts/packing.mjs';
import { nodeBinary } from '../support/nodes.mjs';
import { run } from '../support/run.mjs';
import { addProgram, consumerOf, installedProject, transpiled } from './projects.ts';
import { REQUESTS } from './requests.ts';

const JEST = join(ROOT, 'test/node_modules/jest/bin/jest.js');

async function expectServedUnderJest(node) {
  const project = installedProject();
  writeFileSync(join(project, 'package.json'), '{}');
  for (const { id } of LIBRARIES) writeFileSync(join(project, `${id}.js`), transpiled(consumerOf(id), 'require'));
  const requests = LIBRARIES.map(({ id }) => [id, ...REQUESTS[id].slice(0, 2)]);
  writeFileSync(join(project, 'requests.json'), JSON.stringify(requests));
  addProgram(project, 'in-jest.cjs', 'consumers.test.js');

  await run(node, [JEST, '--cacheDirectory', join(project, 'cache')], project);
  const responses = JSON.parse(readFileSync(join(project, 'responses.json'), 'utf8'));
  for (const { id } of LIBRARIES) expect.soft(responses[id], id).toMatchObject(REQUESTS[id][2]);
}

test('under Jest with no configuration, every package serves a request', () => expectServedUnderJest(process.execPath));

describeOnNode24('on Node 24', () => {
  test('under Jest, every package serves a request', async () => expectServedUnderJest(await nodeBinary()));
});

/** For each library, the names that `require` gives, and whether they are the very values that `import` gives. */
async function requiredWith(...flags) {
  const script = `Promise.all(process.argv.slice(1).map(async (name) => {
    const [required, imported] = [require(name), await import(name)];
    const same = Object.keys(imported).every((key) => required[key] === imported[key]);
    return { required: Object.keys(required).sort(), imported: Object.keys(imported), same };
  })).then((all) => console.log(JSON.stringify(all)))`;
  const names = LIBRARIES.map(({ manifest }) => manifest.name);
  const args = [...flags, '--input-type=commonjs', '--eval', script, ...names];
  return JSON.parse(await run(process.execPath, args, installedProject()));
}

test('a Node that can require an ES module loads one copy for both', async () => {
  expect((await requiredWith()).map(({ same }) => same)).toEqual(LIBRARIES.map(() => true));
});

test('the CommonJS modules have the names of the ES modules, and restwell has those of every package', async () => {
  const [suite, ...others] = await requiredWith('--no-experimental-require-module');
  for (const { required, imported, same } of [suite, ...others]) expect([required, same]).toEqual([imported, false]);
  expect(suite.imported).toEqual(['restwell', ...others.flatMap(({ imported }) => imported)].sort());
});

describe.each(['import', 'require'])('with both copies in one process, and that of %s outside', (outer) => {
  test('replies, routers, schemas and errors of one work with the other', async () => {
    const project = installedProject();
    addProgram(project, 'two-copies.mjs');
    const args = ['--no-experimental-require-module', 'two-copies.mjs', outer];
    await withServer(process.execPath, args, { cwd: project }, async (send) => {
      const check = async (line, request, response) =>
        expect.soft(await send(line, request), line).toMatchObject(response);
      await check('GET /copies', {}, { json: { distinct: true } });
      await check('GET /orders/7', {}, { status: 202, json: { next: 8 } });
      await check('GET /orders/x', {}, { status: 400, json: { errors: [expect.anything()] } });
      await check('DELETE /orders/7', {}, { status: 405, headers: { allow: expect.stringContaining('GET') } });
      await check('POST /echo', { headers: FORM, body: '_method=put&a=1' }, { status: 201, json: { a: '1' } });
      const xml = { headers: { ...JSON_TYPE, accept: 'application/xml' }, body: '{"a":1}' };
      await check('PUT /echo', xml, { text: expect.stringContaining('<a>1</a>'), headers: { location: '/echo' } });
      const { etag } = (await send('GET /tagged')).headers;
      expect(etag).toContain('v1');
      await check('GET /tagged', { headers: { 'if-none-match': etag } }, { status: 304 });
      await check('GET /events', {}, { text: expect.stringMatching(/^id: ?first$/m) });
      const paths = { '/orders/{id}': { get: { parameters: [{ schema: { type: 'integer' } }] } } };
      await check('GET /document', {}, { json: { paths } });
      await check('GET /failure', {}, { json: ['ResponseError'] });
    });
  });
});
