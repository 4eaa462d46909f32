import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { portableActions } from '../../src/cache/gocache.js';
import { fixtures, writeFiles, scratch } from '../support/fixtures.js';
import { goJob, goMod } from '../support/runner.js';

test.concurrent.each(['go1.26.8', 'go1.27.3'])(
  "of %s's results, a cgo package's is not portable",
  async (toolchain) => {
    const { gocache, goroots } = fixtures();
    const job = await goJob(
      {
        'go.mod': goMod('go 1.26.0'),
        'plain/p.go': 'package p\n',
        'c/c.go': 'package c\n\n// #define N 1\nimport "C"\n\nconst N = C.N\n',
      },
      { GOFLAGS: '-trimpath' },
    );
    job.paths.push(path.join(goroots[toolchain], 'bin'));
    const isPortable = async (pkg) => {
      const file = (await job.sh(`go list -export -f '{{.Export}}' ${pkg}`)).trim();
      const id = path.basename(file, '-d');
      const copy = writeFiles(scratch(), {
        [path.relative(gocache, file)]: fs.readFileSync(file),
        [`00/${id}-a`]: `v1 ${id} ${id} 1 0\n`,
      });
      return portableActions(copy).has(`00/${id}-a`);
    };
    expect([await isPortable('./plain'), await isPortable('./c')]).toEqual([true, false]);
  },
);
