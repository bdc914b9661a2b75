import { restClient } from '@restwell/rest-client';
import express from 'express';

export const server = express();
server.get('/names/:name', (req, res) => res.json({ name: req.params.name }));
server.get('/', async (req, res) => {
  const api = restClient({ baseUrl: `http://127.0.0.1:${req.socket.localPort}`, fetch });
  const { name } = await api.getForObject<{ name: string }>('/names/{name}', { name: 'a/b' });
  res.json({ name });
});

// @ts-expect-error: a body is unknown until the caller names its type
export const mustNotCompile = async () => (await restClient().getForObject('/')).name;
