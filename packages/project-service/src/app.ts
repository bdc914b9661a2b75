import { contentNegotiation, jsonConverter } from '@restwell/content-negotiation';
import { formBodyForPut } from '@restwell/form-body-for-put';
import { hiddenHeader } from '@restwell/hidden-header';
import { hiddenMethod } from '@restwell/hidden-method';
import { jsonBody } from '@restwell/json-body';
import { notFound, problemDetails } from '@restwell/problem-details';
import { shallowEtag } from '@restwell/shallow-etag';
import { xmlConverter } from '@restwell/xml-converter';
import express, { type Express } from 'express';
import { licenceRequired } from './access/licence.ts';
import { thisMachineOnly } from './access/this-machine-only.ts';
import { errorPages } from './errors/error-pages.ts';
import { storeErrors } from './errors/store-errors.ts';
import { bodyBudget } from './http/body-budget.ts';
import { postedForms } from './pages/pages.ts';
import type { Fonts } from './report/fonts.ts';
import { requestLog } from './request-log.ts';
import { routes } from './routes.ts';
import type { Store } from './store/store.ts';

export interface Logs {
  /** Gets a line for each request. */
  onRequest(line: string): void;
  /** Gets the cause of each 5xx. */
  onError(error: unknown): void;
}

/** The whole service, in the order in which a request meets it. */
export function createApp(store: Store, fonts: Fonts, licence: string | undefined, logs: Logs): Express {
  const app = express().disable('x-powered-by').disable('etag');

  app.use(requestLog(logs.onRequest));
  app.use((_req, res, next) => {
    // Caches may keep an answer for its reader, but must ask with its ETag before each use.
    res.setHeader('Cache-Control', 'private, no-cache');
    res.setHeader('X-Content-Type-Options', 'nosniff');
    next();
  });
  if (!licence) app.use(thisMachineOnly());
  app.use(bodyBudget());

  // A plain form can send neither headers nor PUT and DELETE. These two only peek at the body.
  app.use(hiddenHeader({ fields: { _header: 'licence', _if_match: 'If-Match' } }));
  if (licence) app.use(licenceRequired(licence));
  app.use(hiddenMethod());

  // Forms, JSON and XML all end up in `req.body`.
  app.use(formBodyForPut());
  app.use(jsonBody());
  app.use(contentNegotiation({ converters: [jsonConverter(), xmlConverter()], formatParam: 'format' }));

  // Collections and pages are tagged by their bytes. Items set deep ETags in their routes, which this keeps.
  app.use(shallowEtag());

  // A form that a browser has posted leads on to a page. All else goes to the API, or to the page at the same address.
  app.use(postedForms(store));
  app.use(routes(store, fonts, licence));

  app.use(notFound());
  app.use(storeErrors);
  app.use(errorPages(licence, logs.onError));
  app.use(problemDetails({ onError: logs.onError }));
  return app;
}
