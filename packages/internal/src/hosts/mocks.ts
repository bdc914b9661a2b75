// Mock requests and responses, such as those of `node-mocks-http`. A mock request is no stream and only emits its
// body, and a mock response only records what it is sent. Other modules call these adapters, and never `isMock`.
import { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { Request, Response } from 'express';

/** A mock's methods do not identify it: an Express app gives it a stream's prototype, whose members mostly throw. */
export function isMock(req: IncomingMessage): boolean {
  return !((req.readable || req.readableEnded || req.destroyed) && typeof req.read === 'function');
}

/** Whether a mock was created with a `body`. Without one it has `{}`. */
export function hasMockBody({ body }: { body?: unknown }): boolean {
  if (typeof body !== 'object' || body === null) return body !== undefined;
  return Array.isArray(body) || Buffer.isBuffer(body) || Object.keys(body).length > 0;
}

/** Adds the members that a mock response lacks. */
export function completeMockResponse(req: Request, res: Response): void {
  res.req ??= req;
  // In an Express app a mock inherits Node's `flushHeaders`, which throws on it.
  if (isMock(req) && !Object.hasOwn(res, 'flushHeaders')) res.flushHeaders = doNothing;
}

function doNothing(): void {}

/** The stream to read a request's body from: the request itself, or for a mock a stream of what it emits. */
export function getBodyStream(req: IncomingMessage): IncomingMessage {
  return isMock(req) ? streamMockBody(req) : req;
}

function streamMockBody(mock: IncomingMessage): IncomingMessage {
  const stream = new Readable({ read() {} });
  // In an Express app the mock inherits a stream's `on`, which throws.
  const { on } = EventEmitter.prototype;
  on.call(mock, 'data', (chunk) => stream.push(chunk));
  on.call(mock, 'end', () => stream.push(null));
  return Object.assign(stream, { headers: mock.headers }) as IncomingMessage;
}

/** `divertBody` for a mock, which emits `data` and `end` where a real host calls `push`. */
export function divertMockBody(mock: IncomingMessage, onChunk: (chunk: Buffer | null) => void): () => void {
  const { emit } = mock;
  mock.emit = ((event: string, chunk: Buffer | string): boolean => {
    if (event !== 'data' && event !== 'end') return emit.call(mock, event, chunk);
    onChunk(event === 'data' ? Buffer.from(chunk) : null);
    return true;
  }) as IncomingMessage['emit'];
  return () => {
    mock.emit = emit;
  };
}

/** Whether text may be written to a response as bytes. A mock records the two apart, and tests read only the text. */
export function acceptsTextAsBytes(res: ServerResponse): boolean {
  return !isMock(res.req);
}

/** Whether a body that is given to `res.send` goes on to `res.end`. A mock's `send` records the body itself. */
export function sendsThroughEnd(res: Response): boolean {
  return !(Object.hasOwn(res, 'send') && isMock(res.req));
}

const NO_SETTINGS = {};

/** The settings of the Express app that is handling a request or a response. A mock may have no app. */
export function getAppSettings({ app }: Pick<Request, 'app'>): Request['app']['settings'] {
  return app?.settings ?? NO_SETTINGS;
}

/** Whether the app has `case sensitive routing` on. */
export function isCaseSensitive(req: Request): boolean {
  return Boolean(getAppSettings(req)['case sensitive routing']);
}
