import { openApi } from '@restwell/openapi';
import express from 'express';

// It needs only a list of routes, so it works without the router's package.
const router = { routes: () => [{ method: 'GET' as const, path: '/orders/:id', mapping: {} }] };
export const server = express().get('/', (_req, res) => res.json(openApi(router, { title: 'Orders' })));

// @ts-expect-error: the router comes first
export const mustNotCompile = () => openApi({ title: 'Orders' });
