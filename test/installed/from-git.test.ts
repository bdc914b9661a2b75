import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { install } from '../../scripts/packing.mjs';
import { responseFrom, scratchFolder } from './projects.ts';
import { REQUESTS } from './requests.ts';
import { snapshot } from './snapshot.ts';

const scratch = scratchFolder();

test('npm install git+file://… builds a working restwell', { timeout: 600_000 }, async () => {
  const repository = await snapshot(join(scratch, 'repository'));
  const project = await install(join(scratch, 'project'), 'express@5', `git+${pathToFileURL(repository)}`);
  expect(existsSync(join(project, 'node_modules/restwell/dist/index.d.ts'))).toBe(true);
  const [line, request, response] = REQUESTS.restwell;
  for (const format of ['import', 'require']) {
    expect(await responseFrom(project, 'restwell', format, line, request), format).toMatchObject(response);
  }
});
