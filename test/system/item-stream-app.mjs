// A stream of items behind the usual middleware, as built, for item-stream.test.ts to run with little memory.
import compression from 'compression';
import express from 'express';
import { z } from 'zod';
import { createServer, int, shallowEtag, slashAgnosticRouter } from '../../dist/index.js';

const state = { made: 0, isClosed: false };

async function* rows(count) {
  try {
    while (state.made < count) yield { id: state.made++, text: 'x'.repeat(200), hash: 'secret' };
  } finally {
    state.isClosed = true;
  }
}

const api = slashAgnosticRouter();
const mapping = {
  params: { count: int() },
  produces: ['application/json', 'application/jsonl', 'text/event-stream'],
  yields: z.object({ id: z.int(), text: z.string() }),
};
api.get('/rows/:count', mapping, (req) => rows(req.input.params.count));
api.get('/state', () => ({ ...state, peak: process.resourceUsage().maxRSS * 1024 }));

const app = express().use(shallowEtag(), compression(), api);
const server = createServer(app).listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
