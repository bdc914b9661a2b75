import express from 'express';
import * as restwell from '../../../dist/index.js';
import { list, remove, save, show } from './handlers.mjs';

export function listen(resources, onCreateServer) {
  const api = restwell.slashAgnosticRouter();
  for (const name of resources) {
    const resource = api.resource(`/${name}`);
    resource.get(list);
    resource.get('/:id', (req) => show(req.params.id));
    resource.put('/:id', (req) => save(req.params.id, req.body));
    resource.delete('/:id', (req) => remove(req.params.id));
  }
  return serve(api, onCreateServer);
}

/** Serves a router behind the other six. */
export function serve(api, onCreateServer) {
  const app = express();
  app.use(restwell.hiddenHeader(), restwell.hiddenMethod(), restwell.formBodyForPut(), restwell.jsonBody());
  app.use(restwell.shallowEtag(), restwell.contentNegotiation(), api);
  app.use(restwell.problemDetails()); // No timed request reaches it.
  return (onCreateServer ? restwell.createServer(app) : app).listen(0, '127.0.0.1');
}
