// Timing steps, and printing the results as Markdown tables.

import fs from 'node:fs';
import path from 'node:path';

/** Times a step of a job. For an action's step it adds the process's CPU time and peak memory. */
export async function measure(job, step) {
  const file = path.join(job.root, 'usage.json');
  const preload = JSON.stringify(path.join(import.meta.dirname, 'usage.cjs'));
  Object.assign(job.env, { BENCH_USAGE: file, NODE_OPTIONS: `--require ${preload}` });
  // The tests' certificate is not needed here, and with one Node takes twice as long to start.
  delete job.env.NODE_EXTRA_CA_CERTS;
  for (const shortcut of ['GOGC', 'NODE_COMPILE_CACHE']) delete job.env[shortcut];
  fs.rmSync(file, { force: true });
  const start = performance.now();
  const results = [await step()].flat();
  const seconds = (performance.now() - start) / 1000;
  for (const { status, stdout, stderr } of results.filter((result) => result.status)) {
    throw new Error(`A step failed with status ${status}:\n${stdout}${stderr}`);
  }
  if (!fs.existsSync(file)) return { seconds };
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(fs.readFileSync(file));
  return { seconds, megabytes: (maxRSS * 1024) / 1e6, cpu: (userCPUTime + systemCPUTime) / 1e6 };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function printTable(title, columns, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(
    ['', title, '', line(columns), line(columns.map(() => '---')), ...rows.map(line)].join('\n'),
  );
}

/** Runs contenders in turns, so that all meet the same noise. Ratios are to the first that is there. */
export async function compare(title, runs, contenders) {
  const present = Object.entries(contenders).filter(([, run]) => run);
  const samples = present.map(() => []);
  for (let turn = 0; turn < runs; turn++) {
    for (const [i, [, run]] of present.entries()) samples[i].push(await run());
  }
  const times = samples.map((list) => list.map(({ seconds }) => seconds));
  const rows = present.map(([name], i) => [
    name,
    median(times[i]).toFixed(2),
    `${Math.min(...times[i]).toFixed(2)}–${Math.max(...times[i]).toFixed(2)}`,
    samples[i][0].megabytes ? Math.max(...samples[i].map((s) => s.megabytes)).toFixed(0) : '',
    (median(times[i]) / median(times[0])).toFixed(2),
  ]);
  printTable(`${title} (${runs} runs)`, ['', 'Median, s', 'Range, s', 'Peak MB', 'Ratio'], rows);
}
