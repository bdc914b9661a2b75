import { reply, type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import type { Store } from '../store/store.ts';

export function healthRouter(store: Store): SlashAgnosticRouter {
  return slashAgnosticRouter().get(async () => {
    await store.ping();
    return reply(200, { status: 'ok' }, { 'Cache-Control': 'no-store' });
  });
}
