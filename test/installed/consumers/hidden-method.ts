import { hiddenMethod } from '@restwell/hidden-method';
import express from 'express';

export const server = express().use(hiddenMethod({ methods: ['DELETE'] }));
server.delete('/', (req, res) => res.json({ sent: req.originalMethod?.toLowerCase() }));

// @ts-expect-error: an option of the wrong type
export const mustNotCompile = () => hiddenMethod({ query: 'yes' });
