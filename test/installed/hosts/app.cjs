// One app with every middleware, for each host to serve.
const { once } = require('node:events');
const compression = require('compression');
const rw = require('restwell');

module.exports = function compose(app, express) {
  const note = { id: 1, text: 'café' };
  const conditional = rw.deepEtag(() => ({ version: 1 }));
  const echo = (req) => ({ method: req.method, token: req.get('x-token'), body: req.body });
  const streams = { open: 0, aborted: 0 };

  const api = rw.slashAgnosticRouter();
  api.get('/notes/:id', conditional, () => note);
  api.patch(
    '/notes/:id',
    rw.patchBody(() => note),
    echo,
  );
  api.post('/echo', echo);
  api.put('/echo', echo);
  api.post('/late', express.urlencoded({ extended: false }), echo);
  api.put('/late', express.urlencoded({ extended: false }), echo);
  api.put('/upload', rw.multipartBody(), async ({ body }) => ({ name: body.file.name, size: body.file.size }));
  api.get('/value', () => note);
  api.get('/pieces', (_req, res) => {
    res.type('text').write('a'.repeat(2000));
    res.end('b');
  });
  const lines = { produces: 'application/jsonl' };
  api.get('/items', lines, async function* () {
    yield 1;
    await new Promise((resolve) => setTimeout(resolve, 5));
    yield 2;
  });
  api.get('/broken', lines, async function* () {
    yield 1;
    await new Promise((resolve) => setTimeout(resolve, 50));
    throw new Error('broken');
  });
  api.get('/endless', lines, async function* (req) {
    streams.open++;
    yield 1;
    await once(rw.requestSignal(req), 'abort');
    streams.aborted++;
  });
  api.get('/streams', () => streams);

  return app
    .use(rw.shallowEtag({ holdMs: 600_000 }))
    .use('/zipped', compression(), api)
    .use(rw.hiddenMethod(), rw.hiddenHeader({ fields: { _token: 'X-Token' } }))
    .use(rw.jsonBody({ limit: '200kb' }), rw.formBodyForPut())
    .use(rw.contentNegotiation({ converters: [rw.jsonConverter(), rw.xmlConverter()] }))
    .get('/openapi.json', (_req, res) => res.json(rw.openApi(api, { title: 'Notes', version: '1' })))
    .use('/v1', api)
    .use(rw.notFound(), rw.problemDetails({ onError() {} }));
};
