import type { Application } from 'express';
import { USE_PRIVATE_FIELDS } from './private-fields.ts';

/** Where Express keeps what it made of the `etag` setting. Writing there spares `app.set`'s work on every answer. */
const COMPILED = 'etag fn';

/** Gives an app another tagger, or none with `undefined`. Returns what to pass to put its own back. */
export function swapEtagGenerator(app: Application, tagger: unknown): unknown {
  const { settings } = app;
  if (USE_PRIVATE_FIELDS && COMPILED in settings) {
    const own: unknown = settings[COMPILED];
    settings[COMPILED] = tagger;
    return own;
  }
  const own: unknown = app.get('etag');
  app.set('etag', tagger ?? false);
  return own;
}
