import path from 'node:path';
import { expect, test } from '@jest/globals';
import { filesOf, listResults } from '../../src/cache/gocache.js';
import { portableActions } from '../../src/cache/portable.js';
import { linkFiles } from '../../src/cache/tree.js';
import { fixtures, scratch } from '../support/fixtures.js';
import { goJob, goMod } from '../support/runner.js';

// Its archive names the standard library's cgo files wherever inlining can bring that about.
const USES_C = `package c

// #define N 1
import "C"
import ("net"; "os/user"; "runtime/cgo")

const N = C.N

func User() (*user.User, error)         { return user.Lookup("") }
func Host() ([]string, error)           { return net.LookupHost("") }
func Handle(r *net.Resolver) cgo.Handle { return cgo.NewHandle(r) }
`;

test.concurrent.each(['go1.26.8', 'go1.27.3'])(
  "of %s's cgo packages, only the standard library's are portable, with their sources",
  async (toolchain) => {
    const { gocache, goroots } = fixtures();
    const job = await goJob({
      'go.mod': goMod('go 1.26.0'),
      'plain/p.go': 'package p\n',
      'c/c.go': USES_C,
    });
    job.paths.push(path.join(goroots[toolchain], 'bin'));
    const list = async (format, ...packages) => {
      const output = await job.sh(`go list -export -compiled -f '${format}' ${packages.join(' ')}`);
      return output
        .split('\n')
        .filter((line) => line.startsWith(gocache))
        .map((file) => path.relative(gocache, file));
    };
    const standard = ['net', 'os/user', 'runtime/cgo'];
    const FILES = '{{.Export}}{{range .CompiledGoFiles}}{{"\\n"}}{{.}}{{end}}';
    const [own] = await list('{{.Export}}', './c');
    const wanted = await list(FILES, './plain', ...standard);
    expect(wanted.length).toBeGreaterThan(10);

    // Other tests share this cache, so their packages are left out.
    const results = listResults(gocache).filter(
      ({ output, bytes }) => bytes < 2000 || [own, ...wanted].includes(output),
    );
    const copy = scratch();
    linkFiles(gocache, filesOf(gocache, results), copy);
    const portable = portableActions(copy);
    const kept = results.filter(({ action }) => portable.has(action)).map(({ output }) => output);
    expect([own, ...wanted].filter((file) => !kept.includes(file))).toEqual([own]);
  },
);
