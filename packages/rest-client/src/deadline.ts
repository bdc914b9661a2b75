import { TimeoutError } from './errors.ts';

/**
 * Runs `work` with a signal that aborts at the timeout, or with the caller's. Either rejects at once, even while an
 * interceptor ignores the signal. No timer or listener outlives the call.
 */
export async function withDeadline<Result>(
  name: string,
  timeout: number,
  caller: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
  controller: AbortController = new AbortController(),
): Promise<Result> {
  caller?.throwIfAborted();
  const { signal } = controller;
  const aborted = new Promise<never>((_resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
  });
  const abort = (): void => controller.abort(caller?.reason);
  const expire = (): void =>
    controller.abort(new TimeoutError(`${name} was not answered in full within ${timeout} ms`));
  const timer = Number.isFinite(timeout) ? setTimeout(expire, timeout) : undefined;
  caller?.addEventListener('abort', abort);
  try {
    return await Promise.race([aborted, work(signal)]);
  } finally {
    clearTimeout(timer);
    caller?.removeEventListener('abort', abort);
  }
}
