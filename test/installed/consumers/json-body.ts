import { jsonBody } from '@restwell/json-body';
import express from 'express';

export const server = express().use(jsonBody({ keepRaw: true, limit: '1kb' }));
server.put('/', (req, res) => res.json({ body: req.body, bytes: req.rawBody?.length }));

// @ts-expect-error: not one of the choices
export const mustNotCompile = () => jsonBody({ bigIntegers: 'float' });
