import { openApi } from '@restwell/openapi';
import { slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import type { RequestHandler } from 'express';
import manifest from '../../package.json' with { type: 'json' };
import { BASE } from '../addresses.ts';
import type { Fonts } from '../report/fonts.ts';
import type { Store } from '../store/store.ts';
import { assignmentRoutes } from './assignments.ts';
import { logoRoutes } from './logo.ts';
import { projectRoutes } from './projects.ts';
import { taskRoutes } from './tasks.ts';
import { userRoutes } from './users.ts';

/** All that stands under `BASE`. */
export function apiRouter(store: Store, fonts: Fonts): RequestHandler {
  const api = slashAgnosticRouter();
  projectRoutes(api, store, fonts);
  logoRoutes(api, store);
  taskRoutes(api, store);
  assignmentRoutes(api, store);
  userRoutes(api, store);

  const document = openApi(api, { title: 'Restwell project service', version: manifest.version, basePath: BASE });
  api.get('/openapi.json', { produces: 'application/json' }, () => document);
  return api;
}
