import express from 'express';
import * as restwell from 'restwell';

/** The middlewares that stand ahead of the router, in the usual order. */
export const frontMiddleware = () => [
  restwell.hiddenHeader({ fields: { _header: 'licence', _if_match: 'If-Match' } }),
  restwell.hiddenMethod(),
  restwell.formBodyForPut({ nested: true }),
  restwell.jsonBody(),
  restwell.shallowEtag(),
  restwell.contentNegotiation({
    converters: [restwell.jsonConverter(), restwell.xmlConverter()],
    formatParam: 'format',
  }),
];

/** An app of all ten packages, with the routes that `declare` adds. `errors` collects what would be a 500. */
export function fullStack(declare, before = []) {
  const errors = [];
  const api = restwell.slashAgnosticRouter();
  declare(api);
  const last = [restwell.notFound(), restwell.problemDetails({ onError: (error) => errors.push(error) })];
  return { errors, app: express().use(...before, ...frontMiddleware(), api, ...last) };
}
