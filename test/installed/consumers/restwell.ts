import express from 'express';
import {
  contentNegotiation,
  deepEtag,
  formBodyForPut,
  hiddenMethod,
  int,
  openApi,
  problemDetails,
  slashAgnosticRouter,
  xmlConverter,
} from 'restwell';

const api = slashAgnosticRouter();
api.put(
  '/orders/:id',
  { params: { id: int() } },
  deepEtag((req, res) => ({ version: req.params.id, variant: res.mediaType })),
  (req, res) => res.negotiate({ next: req.input.params.id + 1, sent: req.originalMethod }),
);
api.get('/openapi.json', () => openApi(api));
export const server = express();
server.use(hiddenMethod(), formBodyForPut(), contentNegotiation({ converters: [xmlConverter()] }), api);
server.use(problemDetails());

// @ts-expect-error: the path has no such parameter
export const mustNotCompile = () => api.get('/:name', (req) => req.params.id);
