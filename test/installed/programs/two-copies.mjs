// A server made of the ES module and the CommonJS module. The argument names the copy that is on the outside.
import { createRequire } from 'node:module';
import express from 'express';
import * as imported from 'restwell';

const required = createRequire(import.meta.url)('restwell');
const [outer, inner] = process.argv[2] === 'import' ? [imported, required] : [required, imported];

const orders = inner.slashAgnosticRouter();
orders.get('/:id', { params: { id: outer.int() } }, (req) => outer.reply(202, { next: req.input.params.id + 1 }));

const api = outer.slashAgnosticRouter();
api.use('/orders', orders);
api.get('/copies', () => ({ distinct: outer.reply !== inner.reply }));
api.put('/echo', (req) => inner.reply(201, req.body, { location: '/echo' }));
api.get(
  '/tagged',
  inner.deepEtag(() => ({ version: 'v1' })),
  () => ({}),
);
api.get('/events', { produces: 'text/event-stream' }, async function* () {
  yield inner.event({ n: 1 }, { id: 'first' });
});
api.get('/document', () => inner.openApi(api));
api.get('/failure', async (req) => {
  const client = inner.restClient({ baseUrl: `http://127.0.0.1:${req.socket.localPort}` });
  const error = await client.getForObject('/missing').catch((caught) => caught);
  return ['ResponseError', 'NetworkError', 'TimeoutError'].filter((name) => error instanceof outer[name]);
});

const app = express().use(outer.hiddenMethod(), inner.formBodyForPut(), outer.formBodyForPut(), inner.jsonBody());
app.use(outer.shallowEtag(), inner.contentNegotiation({ converters: [outer.jsonConverter(), outer.xmlConverter()] }));
app.use(api, outer.notFound(), inner.problemDetails());
const server = inner.createServer(app).listen(0, '127.0.0.1', () => console.log('%s', server.address().port));
