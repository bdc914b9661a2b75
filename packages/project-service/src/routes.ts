import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { BASE, DOCUMENT } from './addresses.ts';
import { apiRouter } from './api/api.ts';
import { documentOf } from './api/document.ts';
import { healthRouter } from './api/health.ts';
import { pageRouter, siteRouter } from './pages/pages.ts';
import type { Fonts } from './report/fonts.ts';
import type { Store } from './store/store.ts';

/** The API and the pages share their addresses, so they are mounted in one router, where `Accept` chooses. */
export function routes(store: Store, fonts: Fonts, licence: string | undefined): SlashAgnosticRouter {
  const resources = slashAgnosticRouter();
  resources
    .resource('/', { security: licence ? ['licence'] : [] })
    .use(apiRouter(store, fonts))
    .use(pageRouter(store, licence));
  let document: object | undefined;

  return slashAgnosticRouter()
    .use(BASE, resources)
    .get(DOCUMENT, { produces: 'application/json' }, () => (document ??= documentOf(resources)))
    .use('/health', healthRouter(store))
    .use(siteRouter(licence));
}
