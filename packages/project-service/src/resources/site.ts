import { reply, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import type { RequestHandler } from 'express';
import { loginRoutes } from '../access/login.ts';
import { BASE, PROJECTS } from '../addresses.ts';
import type { Store } from '../store/store.ts';

/** The addresses outside the API. */
export function siteRouter(store: Store, licence: string | undefined): RequestHandler {
  const site = slashAgnosticRouter();
  for (const path of ['/', BASE]) site.get(path, () => reply(302, undefined, { Location: PROJECTS }));
  site.get('/health', async () => {
    await store.ping();
    return reply(200, { status: 'ok' }, { 'Cache-Control': 'no-store' });
  });
  loginRoutes(site, licence);
  return site;
}
