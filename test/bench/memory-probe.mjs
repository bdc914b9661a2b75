// Preloaded into each measured process. It reports memory in MB when sentAt, and ends with the benchmark.
import { getHeapSpaceStatistics } from 'node:v8';

const MB = 1024 * 1024;

process.on('message', ({ collect }) => {
  if (collect) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_size;
  const peak = process.resourceUsage().maxRSS / 1024;
  process.send({ peak, live: (heapUsed + external) / MB, young: young / MB });
});
process.on('disconnect', () => process.exit());
