import { hiddenHeader } from '@restwell/hidden-header';
import express from 'express';

export const server = express().use(hiddenHeader({ fields: { _key: 'X-Key' } }));
server.post('/', (req, res) => res.json({ key: req.get('X-Key') }));

// @ts-expect-error: an option of the wrong type
export const mustNotCompile = () => hiddenHeader({ fields: ['_key'] });
