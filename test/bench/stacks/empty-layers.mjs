// Six layers that do nothing, then the bare handler: the ceiling for any seven middlewares on Express.
import express from 'express';
import { createServer } from '../../../dist/index.js';
import { handlerFor } from './node.mjs';

export function listen(resources) {
  const layers = Array.from({ length: 6 }, () => (_req, _res, next) => next());
  return createServer(express().use(layers, handlerFor(resources))).listen(0, '127.0.0.1');
}
