// The most specific route wins, a trailing slash makes no difference, and path parameters are validated.
//
//   node slash-agnostic-router.mjs
//   curl -i localhost:3000/tasks/1/            # 200
//   curl -i localhost:3000/tasks/count         # 200: although /:id is declared first
//   curl -i localhost:3000/tasks/2             # 404: the handler returned undefined
//   curl -i localhost:3000/tasks/two           # 400: an id is an integer
//   curl -i localhost:3000/tasks/1 -X DELETE   # 405
import express from 'express';
import { int, slashAgnosticRouter } from 'restwell';

const rows = new Map([[1, { id: 1, title: 'Paint' }]]);

const api = slashAgnosticRouter({ autoRespond: true });
const tasks = api.resource('/tasks');
tasks.get('/:id', { params: { id: int() } }, (req) => rows.get(req.input.params.id));
tasks.get('/count', () => ({ count: rows.size }));

express().use(api).listen(3000);
