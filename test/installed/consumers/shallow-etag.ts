import { shallowEtag } from '@restwell/shallow-etag';
import express from 'express';

export const server = express().use(shallowEtag({ isEligible: (req) => req.path === '/' }));
server.get('/', (_req, res) => res.end('A body'));

// @ts-expect-error: an ETag is a string
export const mustNotCompile = () => shallowEtag({ generate: (body) => body.length });
