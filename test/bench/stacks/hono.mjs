import { hash } from 'node:crypto';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { methodOverride } from 'hono/method-override';
import { list, remove, save, show } from './handlers.mjs';

const fieldsOf = (req) => (req.header('content-type') === 'application/json' ? req.json() : req.parseBody());

export function listen(resources) {
  const app = new Hono();
  app.post('*', methodOverride({ app }));
  // The default digest is Web Crypto's, which waits for a thread.
  app.get('*', etag({ generateDigest: (body) => hash('sha1', body, 'buffer') }));
  for (const name of resources) {
    app.get(`/${name}`, (c) => c.json(list()));
    app.get(`/${name}/:id`, (c) => c.json(show(c.req.param('id'))));
    app.put(`/${name}/:id`, async (c) => c.json(save(c.req.param('id'), await fieldsOf(c.req))));
    app.delete(`/${name}/:id`, (c) => c.json(remove(c.req.param('id'))));
  }
  return serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
}
