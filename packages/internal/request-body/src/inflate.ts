import type { IncomingMessage, ServerResponse } from 'node:http';
import { finished, Readable } from 'node:stream';
import bodyParser from 'body-parser';
import createError from 'http-errors';
import type { Outcome } from './collect.ts';
import { tooLarge } from './errors.ts';
import { abortedError } from './request-state.ts';

const CODINGS = ['gzip', 'deflate', 'br'];

type Inflate = (req: IncomingMessage, res: ServerResponse, coding: string, done: Outcome) => void;

/** Returns a function that reads and inflates a body of at most `limit` inflated bytes. */
export function inflater(limit: number): Inflate {
  const raw = bodyParser.raw({ type: () => true, limit });
  // A stream can go on for ever and inflate to nothing. The margin is for bytes that do not compress.
  const wireLimit = limit * 1.01 + 1024;

  return function inflate(req, res, label, done) {
    const coding = label === 'x-gzip' ? 'gzip' : label;
    if (!CODINGS.includes(coding)) return done(unsupported(coding));
    if (Number(req.headers['content-length']) > wireLimit) return done(tooLarge(limit));

    // Given the request itself, body-parser would wait for its end before it reported a failure.
    const headers = { 'content-encoding': coding, 'transfer-encoding': 'chunked' };
    const standIn: Readable & { body?: Buffer } = Object.assign(new Readable({ read: () => req.resume() }), {
      headers,
    });
    let received = 0;
    let awaited = 2; // The request's end, and the inflater's.

    function forward(chunk: Buffer): void {
      received += chunk.length;
      if (received > wireLimit) finish(tooLarge(limit));
      else if (!standIn.push(chunk)) req.pause();
    }
    function arrive(error: Error | undefined): void {
      if (error || awaited === 1) finish(error ?? standIn.body ?? Buffer.alloc(0));
      else awaited--;
    }
    function finish(result: Buffer | Error): void {
      if (awaited <= 0) return;
      awaited = 0;
      stopWatching();
      req.off('data', forward).resume();
      standIn.push(null); // The inflater then ends too, and frees its memory.
      done(result);
    }

    const stopWatching = finished(req, (error) => {
      standIn.push(null);
      arrive(error ? abortedError() : undefined);
    });
    raw(standIn as unknown as IncomingMessage, res, (error?: Error & { type?: string }) => {
      standIn.resume(); // Bytes may follow the compressed stream.
      if (!error || received === 0) arrive(undefined);
      else arrive(error.type === 'entity.too.large' ? tooLarge(limit) : broken(coding, error));
    });
    req.on('data', forward).resume();
  };
}

function unsupported(coding: string): Error {
  const message = `The content coding ${JSON.stringify(coding.slice(0, 40))} is not supported. Use gzip, deflate, br or none.`;
  return createError(415, message, {
    type: 'encoding.unsupported',
    headers: { 'Accept-Encoding': CODINGS.join(', ') },
  });
}

function broken(coding: string, cause: Error): Error {
  const message = `The body is not valid ${coding} (${cause.message}). Check it against Content-Encoding.`;
  return createError(400, message, { type: 'encoding.invalid', cause });
}
