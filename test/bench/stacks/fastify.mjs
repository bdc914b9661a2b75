import formbody from '@fastify/formbody';
import Fastify from 'fastify';
import { withEtags } from './fastify-etag.mjs';
import { list, remove, save, show } from './handlers.mjs';

export async function listen(resources) {
  const app = Fastify();
  await app.register(formbody);
  await withEtags(app, (reads) => {
    for (const name of resources) {
      reads.get(`/${name}`, list);
      reads.get(`/${name}/:id`, (req) => show(req.params.id));
    }
  });
  for (const name of resources) {
    app.put(`/${name}/:id`, (req) => save(req.params.id, req.body));
    app.delete(`/${name}/:id`, (req) => remove(req.params.id));
  }
  // Fastify routes before it reads the body, so a route has to stand in for the override.
  app.post('/:resource/:id', (req, reply) =>
    req.body._method === 'DELETE' ? remove(req.params.id) : reply.callNotFound(),
  );
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
