import { type Converter, contentNegotiation, jsonConverter } from '@restwell/content-negotiation';
import express from 'express';

const csv: Converter = { mediaTypes: ['text/csv'], write: (value) => String(value) };
export const server = express().use(contentNegotiation({ converters: [jsonConverter(), csv], formatParam: 'format' }));
server.get('/', (_req, res) => res.negotiate([1, 2]));

// @ts-expect-error: a converter names its types
export const mustNotCompile = () => contentNegotiation({ converters: [{ write: String }] });
