import { hash } from 'node:crypto';
import etag from '@fastify/etag';

/** Declares routes with ETags in a scope of their own, so that Fastify hashes no more responses than the others do. */
export const withEtags = (app, declare) =>
  app.register(async (scope) => {
    // The one-shot hash is faster than the plug-in's default, and gives the same ETags.
    await scope.register(etag, { hashFn: (body) => hash('sha1', body, 'base64') });
    declare(scope);
  });
