import type { RequestHandler } from 'express';

/** Logs a line a request. The query, the headers and the body are left out, as any of them may hold the licence. */
export function requestLog(log: (line: string) => void): RequestHandler {
  return function requestLog(req, res, next) {
    const started = performance.now();
    res.on('close', () => {
      const [path] = req.originalUrl.split('?', 1);
      const status = res.writableEnded ? res.statusCode : 'aborted';
      log(`${new Date().toISOString()} ${req.method} ${path} ${status} ${(performance.now() - started).toFixed(1)}ms`);
    });
    next();
  };
}
