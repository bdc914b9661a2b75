import { int, slashAgnosticRouter } from '@restwell/slash-agnostic-router';
import express from 'express';

const api = slashAgnosticRouter();
api.resource('/orders').get('/:id', { params: { id: int() } }, (req) => ({ next: req.input.params.id + 1 }));
api.get('/', { produces: 'text/csv' }, (req, res) => res.send(`${req.get('host')},${res.mediaType}`));
export const server = express().use(api);

// @ts-expect-error: the path has no such parameter
export const mustNotCompile = () => api.get('/:name', (req) => req.params.id);
