import { patchBody } from '@restwell/patch-body';
import express from 'express';

export const server = express();
server.patch(
  '/:id',
  patchBody((req) => ({ id: req.params.id, tags: ['a'] })),
  (req, res) => res.json(req.body),
);

// @ts-expect-error: it needs a function that gives the resource
export const mustNotCompile = () => patchBody({ tags: [] });
