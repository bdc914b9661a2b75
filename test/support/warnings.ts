import { onTestFinished, vi } from 'vitest';

/** Collects the process's warnings until the running test ends, as `code: message`, and keeps them off the console. */
export function warnings() {
  const heard = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((message, { code }) => {
    heard.push(`${code}: ${message}`);
  });
  onTestFinished(() => spy.mockRestore());
  return heard;
}
