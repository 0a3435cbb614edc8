// Shared by the benchmarks inside and outside the editor.
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ms = (value) => `${value < 10 ? value.toFixed(2) : value.toFixed(0)} ms`;
const report = (work, ...figures) => console.log(`  ${work.padEnd(52)} ${figures.join(', ')}`);

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

module.exports = { median, ms, report, timed };
