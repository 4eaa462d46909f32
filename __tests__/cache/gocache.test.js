import path from 'node:path';
import { expect, test } from '@jest/globals';
import { isPortable, listResults } from '../../src/cache/gocache.js';
import { fixtures, writeFiles, scratch } from '../support/fixtures.js';
import { goJob, goMod } from '../support/runner.js';

test.concurrent.each(['go1.26.8', 'go1.27.3'])(
  "of %s's results, those of tests and cgo packages are not portable",
  async (toolchain) => {
    const { gocache, goroots } = fixtures();
    const job = await goJob(
      {
        'go.mod': goMod('go 1.26.0'),
        'plain/p.go': 'package p\n',
        'plain/p_test.go': 'package p\n\nimport "testing"\n\nfunc Test(*testing.T) {}\n',
        'c/c.go': 'package c\n\n// #define N 1\nimport "C"\n\nconst N = C.N\n',
      },
      { GOFLAGS: '-trimpath' },
    );
    job.paths.push(path.join(goroots[toolchain], 'bin'));
    const portable = async (pkg) => {
      const file = (await job.sh(`go list -export -f '{{.Export}}' ${pkg}`)).trim();
      return isPortable(gocache, { output: path.relative(gocache, file) });
    };
    expect([await portable('./plain'), await portable('./c')]).toEqual([true, false]);

    const said = await job.sh('GODEBUG=gocachetest=1 go test -vet=off ./plain');
    const [, id] = /test ID (\w{64}) => input ID/.exec(said);
    const name = `${id.slice(0, 2)}/${id}-a`;
    const [result] = listResults(
      writeFiles(scratch(), { [name]: job.read(path.join(gocache, name)) }),
    );
    expect(isPortable(gocache, result)).toBe(false);
  },
);
