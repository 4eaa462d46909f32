// An upgrade of many modules, beside the shell loop that a maintainer would write.

import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { advisory, vulnerabilityDatabase } from '../__tests__/support/advisories.js';
import { fixtures, remove, ROOT, scratch, writeFiles } from '../__tests__/support/fixtures.js';
import { GO126 } from '../__tests__/support/pins.js';
import { releaseList } from '../__tests__/support/releases.js';
import { goJob, goMod, NODE } from '../__tests__/support/runner.js';
import { serve } from '../__tests__/support/server.js';
import { measure, median, printTable } from './measure.js';
import { commitAll } from './repository.js';

const CODE = `package m

import "fmt"

func Count(n int) {
\tfor i := 0; i < n; i++ {
\t\tfmt.Println(i)
\t}
}
`;
const TEST = 'package m\n\nimport "testing"\n\nfunc TestCount(*testing.T) { Count(1) }\n';

/** The go line, the target, and what `go get` takes. Crossing 1.22 adds the search for loops. */
const CASES = [
  ['1.24.0', 'toolchain', `toolchain@${GO126}`],
  ['1.24.0', '1.26', `go@1.26.0 toolchain@${GO126}`],
  ['1.21.0', '1.26', `go@1.26.0 toolchain@${GO126}`],
];

export async function upgradeModules({ runs = 3 }) {
  const database = vulnerabilityDatabase([advisory('GO-2026-1', ['0', '1.26.1'])]);
  const env = {
    GOPROXY: (await serve(releaseList(['go1.26.0', GO126]))).url,
    GOSUMDB: 'off',
    GOVULNDB: pathToFileURL(writeFiles(scratch(), database.files)).href,
  };

  /** Runs a script on new modules, so that only the standard library is in the build cache. */
  async function sample(go, count, script) {
    const files = Array.from({ length: count }, (_, i) => [
      [`m${i}/go.mod`, goMod(`go ${go}`, `example.com/m${i}`)],
      [`m${i}/a.go`, CODE],
      [`m${i}/a_test.go`, TEST],
    ]);
    const job = await goJob(Object.fromEntries(files.flat()), env);
    job.paths.push(path.join(fixtures().goroots[GO126], 'bin'));
    commitAll(job.workspace);
    let printed;
    const { seconds } = await measure(
      job,
      async () => (printed = await job.sh(`${script}; times`)),
    );
    if (!job.read(`m${count - 1}/go.mod`).includes(GO126)) throw new Error(printed);
    remove(job.root);
    // The last line of `times` has the user and system time of the shell's children.
    const times = [...printed.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
    return { seconds, cpu: times.reduce((sum, [, m, s]) => sum + 60 * m + Number(s), 0) };
  }

  const rows = [];
  for (const [go, target, wanted] of CASES) {
    const scripts = [
      `for m in m*; do go -C $m get ${wanted}; go -C $m mod tidy; go -C $m vet ./...; done`,
      `"${NODE}" "${path.join(ROOT, 'dist/cli/index.js')}" upgrade ${target}`,
    ];
    for (const script of scripts) await sample(go, 1, script);
    for (const count of [1, 10, 100]) {
      const samples = scripts.map(() => []);
      for (let turn = 0; turn < runs; turn++) {
        for (const [i, script] of scripts.entries()) {
          samples[i].push(await sample(go, count, script));
        }
      }
      const cells = ['seconds', 'cpu'].flatMap((key) => {
        const [loop, ours] = samples.map((list) => median(list.map((one) => one[key])));
        return [loop, ours, ours / loop].map((value) => value.toFixed(2));
      });
      rows.push([go, target, count, ...cells]);
    }
  }
  const columns = ['Loop, s', 'Upgrade, s', 'Ratio', 'Loop, CPU s', 'Upgrade, CPU s', 'Ratio'];
  printTable(`Upgrade (${runs} runs)`, ['go line', 'Target', 'Modules', ...columns], rows);
}
