import { createServer } from '@restwell/fast-server';
import express from 'express';

export const server = createServer(
  express().get('/', (req, res) => res.json({ path: req.path })),
  { keepAliveTimeout: 1000 },
);

// @ts-expect-error: it takes an app
export const mustNotCompile = () => createServer({});
