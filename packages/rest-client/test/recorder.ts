import express from 'express';
import { serve } from '#support/http';

/** Serves `respond`, and keeps what each request held in `seen`. */
export async function recorder(respond = (_req, res) => res.json({ ok: true })) {
  const seen = [];
  const { origin, close } = await serve(express.raw({ type: () => true }), (req, res, next) => {
    const bytes = Buffer.isBuffer(req.body) ? req.body : Buffer.alloc(0);
    seen.push({ line: `${req.method} ${req.url}`, headers: req.headers, bytes, text: bytes.toString() });
    respond(req, res, next);
  });
  return { origin, seen, close };
}

/** A handler that responds with exactly these headers and bytes. */
export const responding = (status, headers, body) => (_req, res) => res.writeHead(status, headers).end(body);

/** What a call rejects with. */
export const failureOf = (call) =>
  call.then(
    () => Promise.reject(new Error('The call succeeded.')),
    (error) => error,
  );
