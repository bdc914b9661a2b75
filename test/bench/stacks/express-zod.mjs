import express from 'express';
import { findProject, findRow, Id, listRows, Page, Row, Rows, saveRows } from './rows.mjs';

function validate(schema, value) {
  const { success, data, error } = schema.safeParse(value);
  if (!success) throw Object.assign(error, { status: 400 });
  return data;
}

function found(value) {
  if (value === undefined) throw Object.assign(new Error('Not found'), { status: 404 });
  return value;
}

const projectOf = (req) => found(findProject(req.params.project));

export function listen(resources) {
  const rows = express.Router({ mergeParams: true });
  rows.get('/', (req, res) => res.json(Rows.parse(listRows(projectOf(req), validate(Page, req.query)))));
  rows.get('/:id', (req, res) => res.json(Row.parse(found(findRow(projectOf(req), validate(Id, req.params.id))))));
  rows.put('/', (req, res) => res.json(Rows.parse(saveRows(projectOf(req), validate(Rows, req.body)))));
  const app = express().disable('x-powered-by').use(express.json());
  for (const name of resources) app.use(`/${name}/:project/rows`, rows);
  return app.use((error, _req, res, _next) => res.sendStatus(error.status ?? 500)).listen(0, '127.0.0.1');
}
