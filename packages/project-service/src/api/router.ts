import { reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { loadProject } from '../http/loaders.ts';
import type { Fonts } from '../report/fonts.ts';
import type { Store } from '../store/store.ts';
import { assignmentRouter } from './assignments.ts';
import { logoRouter } from './logo.ts';
import { projectRouter } from './projects.ts';
import { reportRouter } from './report.ts';
import { taskRouter } from './tasks.ts';
import { userRouter } from './users.ts';

/** The JSON and XML API. */
export function apiRouter(store: Store, fonts: Fonts): SlashAgnosticRouter {
  const api = slashAgnosticRouter();
  api.use('/projects', projectRouter(store));
  api.use('/projects', reportRouter(store, fonts));
  api
    .resource('/projects/:project')
    .load('project', (req) => loadProject(store, req.params.project))
    .use('/tasks', taskRouter(store))
    .use('/assignments', assignmentRouter(store));
  api
    .resource('/projects/:name')
    .load('project', (req) => loadProject(store, req.params.name))
    .use('/logo', logoRouter(store));
  api.use('/users', userRouter(store));
  return api;
}

export function healthRouter(store: Store): SlashAgnosticRouter {
  return slashAgnosticRouter().get(async () => {
    await store.ping();
    return reply(200, { status: 'ok' }, { 'Cache-Control': 'no-store' });
  });
}
