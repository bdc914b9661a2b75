import { xmlConverter } from '@restwell/xml-converter';
import express from 'express';

const xml = xmlConverter({ root: 'echo' });
export const server = express().use(express.raw({ type: 'text/xml' }));
server.put('/', (req, res) => res.send(xml.write?.(xml.read?.(req.body, 'text/xml'), 'text/xml')));

// @ts-expect-error: an option of the wrong type
export const mustNotCompile = () => xmlConverter({ root: false });
