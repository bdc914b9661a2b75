export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const geometricMean = (values) => values.reduce((a, b) => a * b) ** (1 / values.length);

/** One ratio for each round, so that both sides of it ran within seconds of each other. */
export const ratios = (samples, others) => samples.map(({ rate }, round) => rate / others[round].rate);

/** The median, with the lowest and the highest. */
export function withSpread(values) {
  return `${median(values).toFixed(2)} (${Math.min(...values).toFixed(2)}–${Math.max(...values).toFixed(2)})`;
}

export const whole = (value) => Math.round(value).toLocaleString('en');

/** Prints a Markdown table to standard output. Progress goes to standard error. */
export function printTable(title, columns, rows) {
  const lines = [columns, columns.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}
