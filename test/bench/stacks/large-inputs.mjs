// All the middlewares with their limits raised, so that inputs are large enough for a quadratic cost to show.
import express from 'express';
import * as restwell from '../../../dist/index.js';

export function listen() {
  const done = () => ({});
  const api = restwell.slashAgnosticRouter();
  api.all('/', { produces: ['application/json', 'application/xml'] }, done);
  api.get('/files/*path/versions/:id', done);
  api.put(
    '/versioned',
    restwell.deepEtag(() => ({ version: 1 })),
    done,
  );
  const app = express().use(
    restwell.hiddenHeader(),
    restwell.hiddenMethod(),
    restwell.formBodyForPut({ nested: true, depth: 1000 }),
    restwell.jsonBody({ depth: 1000 }),
    restwell.shallowEtag(),
    restwell.contentNegotiation({ converters: [restwell.jsonConverter(), restwell.xmlConverter()] }),
    api,
  );
  return restwell.createServer(app, { maxHeaderSize: 1024 * 1024 }).listen(0, '127.0.0.1');
}
