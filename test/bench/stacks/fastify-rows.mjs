// Fastify's routes for the validated workloads, with either kind of schema.
import { withEtags } from './fastify-etag.mjs';
import { findProject, findRow, listRows, saveRows } from './rows.mjs';

function found(value) {
  if (value === undefined) throw Object.assign(new Error('Not found'), { statusCode: 404 });
  return value;
}

const projectOf = (req) => found(findProject(req.params.project));

export async function serve(app, resources, { page, params, row, rows }) {
  await withEtags(app, (reads) => {
    for (const name of resources) {
      const path = `/${name}/:project/rows`;
      reads.get(path, { schema: { querystring: page, response: { 200: rows } } }, (req) =>
        listRows(projectOf(req), req.query),
      );
      reads.get(`${path}/:id`, { schema: { params, response: { 200: row } } }, (req) =>
        found(findRow(projectOf(req), req.params.id)),
      );
    }
  });
  for (const name of resources) {
    app.put(`/${name}/:project/rows`, { schema: { body: rows, response: { 200: rows } } }, (req) =>
      saveRows(projectOf(req), req.body),
    );
  }
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
