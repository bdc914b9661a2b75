import { slashAgnosticRouter } from '../../../dist/index.js';
import { serve } from './restwell.mjs';
import { findProject, findRow, Id, listRows, Page, Row, Rows, saveRows } from './rows.mjs';

export function listen(resources, options) {
  const rows = slashAgnosticRouter({ autoRespond: true });
  rows.get({ query: Page, returns: Rows }, (req) => listRows(req.input.project, req.input.query));
  rows.put({ body: Rows, returns: Rows }, (req) => saveRows(req.input.project, req.input.body));
  rows
    .resource('/:id', { params: { id: Id } })
    .load('row', (req) => findRow(req.input.project, req.input.params.id))
    .get({ returns: Row }, (req) => req.input.row);

  const api = slashAgnosticRouter({ autoRespond: true });
  for (const name of resources) {
    api
      .resource(`/${name}/:project`)
      .load('project', (req) => findProject(req.params.project))
      .use('/rows', rows);
  }
  return serve(api, options);
}
