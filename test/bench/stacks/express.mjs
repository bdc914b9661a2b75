import express from 'express';
import methodOverride from 'method-override';
import { list, remove, save, show } from './handlers.mjs';

export function listen(resources) {
  const app = express().disable('x-powered-by');
  app.use(express.json(), express.urlencoded());
  app.use(methodOverride((req) => req.body?._method));
  for (const name of resources) {
    app.get(`/${name}`, (_req, res) => res.json(list()));
    app.get(`/${name}/:id`, (req, res) => res.json(show(req.params.id)));
    app.put(`/${name}/:id`, (req, res) => res.json(save(req.params.id, req.body)));
    app.delete(`/${name}/:id`, (req, res) => res.json(remove(req.params.id)));
  }
  return app.listen(0, '127.0.0.1');
}
