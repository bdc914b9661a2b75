import { shallowEtag } from '@restwell/shallow-etag';
import express from 'express';

export const server = express().use(shallowEtag({ isEligible: (req) => req.path === '/' }));
server.get('/', (_req, res) => res.end('A body'));

// @ts-expect-error: a tag is text
export const misuse = () => shallowEtag({ generate: (body) => body.length });
