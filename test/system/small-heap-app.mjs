// All the middlewares as built, for small-heap.test.ts to run in a process with little memory.
import { Readable } from 'node:stream';
import express from 'express';
import { z } from 'zod';
import * as restwell from '../../dist/index.js';

const MEGABYTE = Buffer.alloc(1024 * 1024, 'a');

const api = restwell.slashAgnosticRouter();
api.all('/', () => ({ ok: true }));
api.patch(
  '/resource',
  restwell.patchBody(() => ({ list: [] })),
  () => ({ ok: true }),
);
api.post('/upload', restwell.multipartBody({ nested: true }), () => ({ ok: true }));
const Rows = z.object({ row: z.array(z.object({ count: z.int().optional() })) });
api.post('/rows', { body: Rows }, restwell.multipartBody(), () => ({ ok: true }));
api.get('/offers', { produces: ['application/json', 'application/xml'] }, () => ({ ok: true }));
api.get('/gigabyte', (_req, res) =>
  Readable.from(Array(1024).fill(MEGABYTE), { objectMode: false }).map(Buffer.from).pipe(res),
);
api.get('/memory', () => {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return { live: heapUsed + external, peak: process.resourceUsage().maxRSS * 1024 };
});

const app = express().use(
  restwell.hiddenHeader(),
  restwell.hiddenMethod(),
  restwell.formBodyForPut({ nested: true }),
  restwell.jsonBody(),
  restwell.shallowEtag(),
  restwell.contentNegotiation({ converters: [restwell.jsonConverter(), restwell.xmlConverter()] }),
  api,
  restwell.problemDetails(),
);
const server = restwell.createServer(app).listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
