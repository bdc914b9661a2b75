import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, inject, test } from 'vitest';
import { install, LIBRARIES } from '../../scripts/packing.mjs';
import { responseFrom, scratchFolder } from './projects.ts';
import { REQUESTS } from './requests.ts';

const scratch = scratchFolder();
const tarballs = inject('tarballs');
let express;
beforeAll(async () => {
  express = await install(join(scratch, 'express'), 'express@5');
});

test.concurrent.for(LIBRARIES)(
  '$id, installed with nothing but Express, serves a request by import and by require',
  async ({ id, manifest }, { expect }) => {
    const project = join(scratch, id);
    cpSync(express, project, { recursive: true });
    await install(project, tarballs[id].path);
    const installed = readdirSync(join(project, 'node_modules'), { recursive: true });
    expect(installed.filter((name) => /^(@restwell\/[^/]+|restwell)$/.test(name))).toEqual([manifest.name]);

    const [line, request, response] = REQUESTS[id];
    for (const format of ['import', 'require']) {
      expect(await responseFrom(project, id, format, line, request), format).toMatchObject(response);
    }
  },
);
