import { contentNegotiation, jsonConverter } from '@restwell/content-negotiation';
import { formBodyForPut } from '@restwell/form-body-for-put';
import { hiddenHeader } from '@restwell/hidden-header';
import { hiddenMethod } from '@restwell/hidden-method';
import { jsonBody } from '@restwell/json-body';
import { notFound, problemDetails } from '@restwell/problem-details';
import { shallowEtag } from '@restwell/shallow-etag';
import { type SlashAgnosticRouter, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import { xmlConverter } from '@restwell/xml-converter';
import express, { type Express, type RequestHandler } from 'express';
import { buildOpenApiDocument, completeOperation } from './api/openapi.ts';
import { apiRouter, healthRouter } from './api/router.ts';
import { requireLicence } from './auth/licence.ts';
import { localOnly } from './auth/local-only.ts';
import { errorPages } from './errors/error-pages.ts';
import { storeErrors } from './errors/store-errors.ts';
import { limitConcurrentBodies } from './http/body-limits.ts';
import { formRoutes, pageRouter, siteRouter } from './pages/router.ts';
import type { Fonts } from './report/fonts.ts';
import type { Store } from './store/store.ts';
import { BASE, OPENAPI_URL } from './urls.ts';

export interface Logs {
  /** Called with one log line for each request. */
  onRequest(line: string): void;
  /** Called with the cause of each 5xx response. */
  onError(error: unknown): void;
}

/** Builds the Express app. The middlewares are listed in the order in which they run. */
export function createApp(store: Store, fonts: Fonts, licence: string | undefined, logs: Logs): Express {
  const app = express().disable('x-powered-by').disable('etag');

  app.use(requestLog(logs.onRequest));
  app.use((_req, res, next) => {
    // A browser may cache a response, but must revalidate it with its ETag before each use.
    res.setHeader('Cache-Control', 'private, no-cache');
    res.setHeader('X-Content-Type-Options', 'nosniff');
    next();
  });
  if (!licence) app.use(localOnly());
  app.use(limitConcurrentBodies());

  // An HTML form cannot send headers, PUT or DELETE, so it names them in hidden fields.
  app.use(hiddenHeader({ fields: { _header: 'licence', _if_match: 'If-Match' } }));
  if (licence) app.use(requireLicence(licence));
  app.use(hiddenMethod());

  // Forms, JSON and XML all end up in `req.body`.
  app.use(formBodyForPut());
  app.use(jsonBody());
  app.use(contentNegotiation({ converters: [jsonConverter(), xmlConverter()], formatParam: 'format' }));

  // Collections and HTML pages get an ETag from their bytes. An item's route sets a deep ETag, which shallowEtag keeps.
  app.use(shallowEtag());

  // A browser's form gets a redirect to a page. Every other request goes to the API, or to the page at the same URL.
  app.use(formRoutes(store));
  app.use(routes(store, fonts, licence));

  app.use(notFound());
  app.use(storeErrors);
  app.use(errorPages(licence, logs.onError));
  app.use(problemDetails({ onError: logs.onError }));
  return app;
}

/**
 * The API and the pages share their URLs, so they are mounted in one router, which chooses between them by `Accept`.
 */
function routes(store: Store, fonts: Fonts, licence: string | undefined): SlashAgnosticRouter {
  const resources = slashAgnosticRouter();
  resources
    .resource('/', { security: licence ? ['licence'] : [], openapi: completeOperation })
    .use(apiRouter(store, fonts))
    .use(pageRouter(store, licence));
  let document: object | undefined;

  return slashAgnosticRouter()
    .use(BASE, resources)
    .get(OPENAPI_URL, { produces: 'application/json' }, () => (document ??= buildOpenApiDocument(resources)))
    .use('/health', healthRouter(store))
    .use(siteRouter(licence));
}

/** Logs one line for each request. It leaves out the query, the headers and the body, which may hold the licence. */
function requestLog(log: (line: string) => void): RequestHandler {
  return function requestLog(req, res, next) {
    const started = performance.now();
    res.on('close', () => {
      const [path] = req.originalUrl.split('?', 1);
      const status = res.writableEnded ? res.statusCode : 'aborted';
      log(`${new Date().toISOString()} ${req.method} ${path} ${status} ${(performance.now() - started).toFixed(1)}ms`);
    });
    next();
  };
}
