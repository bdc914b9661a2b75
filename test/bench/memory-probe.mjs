// Preloaded into each measured process. It reports memory in MB when asked, and ends with the benchmark.
const MB = 1024 * 1024;

process.on('message', ({ collect }) => {
  if (collect) globalThis.gc();
  const { rss, heapUsed, external } = process.memoryUsage();
  process.send({ peak: process.resourceUsage().maxRSS / 1024, rss: rss / MB, live: (heapUsed + external) / MB });
});
process.on('disconnect', () => process.exit());
