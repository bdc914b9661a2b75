import express from 'express';
import * as restwell from '../../../dist/index.js';
import { list, remove, save, show } from './handlers.mjs';

export function listen(resources, options) {
  const api = restwell.slashAgnosticRouter({ autoRespond: true });
  for (const name of resources) {
    const resource = api.resource(`/${name}`);
    resource.get(list);
    resource.get('/:id', (req) => show(req.params.id));
    resource.put('/:id', (req) => save(req.params.id, req.body));
    resource.delete('/:id', (req) => remove(req.params.id));
  }
  return serve(api, options);
}

/** Serves a router behind the other six core middlewares, which are one layer unless `separate`. */
export function serve(api, { separate, appListen }) {
  const app = express().disable('x-powered-by');
  if (separate) {
    app.use(restwell.hiddenHeader(), restwell.hiddenMethod(), restwell.formBodyForPut(), restwell.jsonBody());
    app.use(restwell.shallowEtag(), restwell.contentNegotiation());
  } else {
    app.use(restwell.restwell({ hiddenHeader: true }));
  }
  app.use(api, restwell.problemDetails());
  return (appListen ? app : restwell.createServer(app)).listen(0, '127.0.0.1');
}
