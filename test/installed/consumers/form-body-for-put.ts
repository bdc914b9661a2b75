import { formBodyForPut, parameters } from '@restwell/form-body-for-put';
import express from 'express';

export const server = express().use(formBodyForPut({ keepRaw: true }));
server.put('/', (req, res) => res.json({ all: parameters(req).getAll('a'), bytes: req.rawBody?.length }));

// @ts-expect-error: an option of the wrong type
export const mustNotCompile = () => formBodyForPut({ nested: 1 });
