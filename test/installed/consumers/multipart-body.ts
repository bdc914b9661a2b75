import { multipartBody } from '@restwell/multipart-body';
import express from 'express';

export const server = express().use(multipartBody({ limit: '1kb', fileLimit: 1 }));
server.post('/', async (req, res) => {
  const file: File = req.body.file;
  res.json({ title: req.body.title, name: file.name, text: await file.text() });
});

// @ts-expect-error: a count is a number
export const mustNotCompile = () => multipartBody({ fileLimit: '1' });
