// Reads a request's body within a byte limit, decompresses it, and gives it to a parser.
import { AsyncResource } from 'node:async_hooks';
import { Buffer } from 'node:buffer';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { finished, Readable } from 'node:stream';
import bodyParser from 'body-parser';
import type { NextFunction, Request, Response } from 'express';
import { ByteCollector, chunkToBytes } from '../byte-collector.ts';
import { useDictionaryMode } from '../hosts/layout.ts';
import { getBodyStream } from '../hosts/mocks.ts';
import { getContentEncoding, getHttp2Stream, hasBody, isAborted, markBodyRead } from '../hosts/request.ts';
import { getBufferedBody, shouldWaitForBody } from '../hosts/unread-body.ts';
import { type ByteLimit, toBytes } from '../options.ts';
import {
  abortedError,
  bodyParseError,
  invalidEncodingError,
  tooLargeError,
  unsupportedEncodingError,
} from './errors.ts';

/** Returns the value for `req.body`. What it throws becomes a client error. */
export type BodyParser = (bytes: Buffer, req: Request) => unknown;

export type ReadBody = (req: Request, res: Response, next: NextFunction) => void;

/** Gets all the bytes that have arrived so far, and throws to reject the body before its end. */
type OnProgress = (arrived: Buffer) => void;

/** Called once, with the body or with an error. */
type Done = (result: Buffer | Error) => void;

interface ReaderOptions {
  readonly limit?: ByteLimit | undefined;
  readonly keepRaw?: boolean | undefined;
}

/** Returns a function that reads an unread body within the limit, parses it into `req.body`, and calls `next`. */
export function bodyReader(
  { limit, keepRaw = false }: ReaderOptions,
  parse: BodyParser,
  watch?: (req: Request) => OnProgress,
): ReadBody {
  const maxBytes = toBytes(limit);
  const readCompressed = compressedReader(maxBytes);

  function parseAndContinue(req: Request & { rawBody?: Buffer }, result: Buffer | Error, next: NextFunction): void {
    // An HTTP/2 body that was cut off ends as if it were complete.
    const outcome = getHttp2Stream(req)?.aborted ? abortedError() : result;
    if (!Buffer.isBuffer(outcome)) {
      next(outcome);
      return;
    }
    if (keepRaw) req.rawBody = outcome;
    try {
      req.body = parse(outcome, req);
    } catch (thrown) {
      next(bodyParseError(thrown, outcome));
      return;
    }
    next();
  }

  return function readBody(req, res, next) {
    useDictionaryMode(req, res);
    markBodyRead(req);
    // Stream events run in the connection's async context. `AsyncResource.bind` would do, but is slow on Node 20.
    const context = new AsyncResource('restwell.body');
    const done: Done = (result) => context.runInAsyncScope(parseAndContinue, undefined, req, result, next);
    const encoding = getContentEncoding(req);
    const stream = getBodyStream(req);
    if (encoding !== undefined && hasBody(req)) readCompressed(stream, res, encoding, done);
    else if (shouldWaitForBody(stream)) process.nextTick(readPlain, stream, maxBytes, done, watch?.(req));
    else readPlain(stream, maxBytes, done, watch?.(req));
  };
}

/**
 * Reads a body that is not compressed. body-parser is not used for this: it reports an oversized upload only when the
 * upload has ended, and keeps every chunk as an object of its own.
 */
function readPlain(req: IncomingMessage, limit: number, done: Done, onProgress?: OnProgress): void {
  const buffered = getBufferedBody(req);
  if (isAborted(req)) {
    done(abortedError());
  } else if ((buffered?.length ?? Number(req.headers['content-length'])) > limit) {
    done(tooLargeError(limit));
  } else if (buffered) {
    // Later parsers skip a request only once its stream has ended, so this still waits for `end`.
    req.read();
    req.on('end', () => done(buffered)).resume();
  } else {
    readChunks(req, limit, done, onProgress);
  }
}

function readChunks(req: IncomingMessage, limit: number, done: Done, onProgress?: OnProgress): void {
  const body = new ByteCollector();

  function onData(chunk: Buffer | string): void {
    body.add(chunkToBytes(chunk, req));
    if (body.length > limit) {
      finish(tooLargeError(limit));
      return;
    }
    try {
      onProgress?.(body.bytes());
    } catch (thrown) {
      finish(bodyParseError(thrown, body.bytes()));
    }
  }
  const onEnd = (): void => finish(body.bytes());
  const onClose = (): void => finish(abortedError());
  // The stream keeps flowing, so the rest of a rejected body is discarded and the connection's next request is read.
  function finish(result: Buffer | Error): void {
    req.off('data', onData).off('end', onEnd).off('close', onClose);
    done(result);
  }
  req.on('data', onData).on('end', onEnd).on('close', onClose).resume();
}

const ENCODINGS = ['gzip', 'deflate', 'br'];

type ReadCompressed = (req: IncomingMessage, res: ServerResponse, encoding: string, done: Done) => void;

/** Returns a function that reads a compressed body, which may decompress to at most `limit` bytes. */
function compressedReader(limit: number): ReadCompressed {
  const decompress = bodyParser.raw({ type: () => true, limit });
  // A compressed stream can go on for ever and decompress to nothing. The margin is for bytes that do not compress.
  const compressedLimit = limit * 1.01 + 1024;

  return function readCompressed(req, res, label, done) {
    const encoding = label === 'x-gzip' ? 'gzip' : label;
    if (!ENCODINGS.includes(encoding)) return done(unsupportedEncodingError(encoding, ENCODINGS));
    if (Number(req.headers['content-length']) > compressedLimit) return done(tooLargeError(limit));

    // body-parser gets a copy of the stream. Given the request, it would wait for its end before reporting an error.
    const headers = { 'content-encoding': encoding, 'transfer-encoding': 'chunked' };
    const copy: Readable & { body?: Buffer } = Object.assign(new Readable({ read: () => req.resume() }), { headers });
    let received = 0;
    let openStreams = 2; // The request and the decompressor.

    function onData(chunk: Buffer): void {
      received += chunk.length;
      if (received > compressedLimit) finish(tooLargeError(limit));
      else if (!copy.push(chunk)) req.pause();
    }
    function onStreamEnd(error: Error | undefined): void {
      if (error || openStreams === 1) finish(error ?? copy.body ?? Buffer.alloc(0));
      else openStreams--;
    }
    function finish(result: Buffer | Error): void {
      if (openStreams <= 0) return;
      openStreams = 0;
      stopWatching();
      req.off('data', onData).resume();
      copy.push(null); // The decompressor then ends too, and frees its memory.
      done(result);
    }

    const stopWatching = finished(req, (error) => {
      copy.push(null);
      onStreamEnd(error ? abortedError() : undefined);
    });
    decompress(copy as unknown as IncomingMessage, res, (error?: Error & { type?: string }) => {
      copy.resume(); // Padding may follow the compressed stream.
      if (!error || received === 0) onStreamEnd(undefined);
      else
        onStreamEnd(error.type === 'entity.too.large' ? tooLargeError(limit) : invalidEncodingError(encoding, error));
    });
    req.on('data', onData).resume();
  };
}
