import fc from 'fast-check';
import { test } from 'vitest';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

/**
 * A test of the fast-check property that `build` returns or resolves. It is seeded and quick, but under
 * `npm run fuzz` it takes a new seed and goes on for FUZZ_SECONDS.
 */
export function property(title, build, numRuns = 100) {
  const runs = seconds
    ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
    : { numRuns, seed: 9110 };
  test(`property: ${title}`, { timeout: (seconds + 60) * 1000 }, async () => {
    // A case that hangs fails, where the time limit alone would pass over it.
    await fc.assert(await build(), { ...runs, timeout: 10_000 });
  });
}
