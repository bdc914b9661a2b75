import { deepEtag } from '@restwell/deep-etag';
import express from 'express';

export const server = express();
server.use(deepEtag(() => undefined));
server.get(
  '/:id',
  deepEtag(async (req) => ({ version: `v${req.params.id}` })),
  (req, res) => res.json({ id: req.params.id }),
);

// @ts-expect-error: a state needs a version
export const mustNotCompile = () => deepEtag(() => ({ variant: 'json' }));
