// node traced-app.cjs <tracer> <express module> <listen or createServer> <request line>…   Prints what the tracer recorded of each request.
const { once } = require('node:events');

const [tracerName, expressName, serverName, ...lines] = process.argv.slice(2);
const tracer = require('./tracers.cjs')[tracerName]();
const express = require(expressName);
const { createServer, hiddenMethod, jsonBody, notFound, problemDetails, slashAgnosticRouter } = require('restwell');

const api = slashAgnosticRouter();
api.get('/', () => ({}));
api.get('/users/:id', () => ({}));
api.put('/users/:id', async (req) => req.body);
api.get('/broken/:id', async () => {
  throw new Error('broken');
});
api.get('/missing/:id', (_req) => undefined);
api.get('/passed/first', (_req, _res, next) => setTimeout(next, 1, 'route'));
api.get('/passed/:second', () => ({}));

const parent = slashAgnosticRouter();
parent.use('/projects/:project', api);

const app = express().use(hiddenMethod(), jsonBody());
app.use('/nested/:org', parent);
app.use(
  '/plain/:org',
  express.Router().get('/users/:id', (_req, res) => res.end()),
);
app.use('/v1', api);
app.use('/orgs/:org', api);
app.use('/outer/:a', express.Router().use('/inner/:b', api));
app.use('/sub/:a', express().use('/app', api));
app.use('/pair/:org', api, (_req, _res, next) => next());
app.use('/users', (_req, _res, next) => next());
app.use(api);
app.use(notFound(), problemDetails({ onError() {} }));

async function main() {
  const server = (serverName === 'createServer' ? createServer(app) : app).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const records = {};
  for (const line of lines) {
    const [method, path] = line.split(' ');
    const closed = new Promise((resolve) =>
      server.prependOnceListener('request', (_, res) => res.on('close', resolve)),
    );
    const content = method === 'GET' ? {} : { body: '{}', headers: { 'content-type': 'application/json' } };
    await (await fetch(`http://127.0.0.1:${server.address().port}${path}`, { method, ...content })).text();
    await closed;
    await new Promise(setImmediate);
    records[line] = await tracer.take();
  }
  process.stdout.write(JSON.stringify(records), () => process.exit());
}
main();
setTimeout(() => process.exit(1), 30_000).unref();
