// Preloaded into an action, to record what its own process used.
const fs = require('node:fs');

if (require('node:worker_threads').isMainThread && !process.send) {
  process.on('exit', () => {
    // On Linux, getrusage would report the benchmark's own peak, which survives fork and exec.
    const status = process.platform === 'linux' ? fs.readFileSync('/proc/self/status', 'utf8') : '';
    const usage = process.resourceUsage();
    const maxRSS = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? usage.maxRSS);
    fs.writeFileSync(process.env.BENCH_USAGE, JSON.stringify({ ...usage, maxRSS }));
  });
}
