// The least that node:http needs for the small workloads, with no validation: the ceiling for the others.
import { hash } from 'node:crypto';
import http from 'node:http';
import { parse } from 'node:querystring';
import { list, remove, save, show } from './handlers.mjs';

function sendJson(res, value) {
  res.setHeader('Content-Type', 'application/json; charset=utf-8');
  res.end(JSON.stringify(value));
}

function read(req, res, id) {
  const body = JSON.stringify(show(id));
  const etag = `"${hash('sha1', body, 'base64')}"`;
  res.setHeader('ETag', etag);
  if (req.headers['if-none-match'] === etag) return res.writeHead(304).end();
  res.setHeader('Content-Type', 'application/json; charset=utf-8');
  res.end(body);
}

function write(req, res, id) {
  const chunks = [];
  req.on('data', (chunk) => chunks.push(chunk));
  req.on('end', () => {
    const text = Buffer.concat(chunks).toString();
    const fields = req.headers['content-type'] === 'application/json' ? JSON.parse(text) : parse(text);
    sendJson(res, (fields._method ?? req.method) === 'DELETE' ? remove(id) : save(id, fields));
  });
}

export function handlerFor(resources) {
  const known = new Set(resources);
  return (req, res) => {
    const [, resource, id] = req.url.split('/');
    if (!known.has(resource)) res.writeHead(404).end();
    else if (id === undefined) sendJson(res, list());
    else if (req.method === 'GET') read(req, res, id);
    else write(req, res, id);
  };
}

export const listen = (resources) => http.createServer(handlerFor(resources)).listen(0, '127.0.0.1');
