import path from 'node:path';
import { expect } from '@jest/globals';
import { fileName, filesOf, listResults } from '../../src/cache/gocache.js';
import { portableActions } from '../../src/cache/portable.js';
import { linkFiles } from '../../src/cache/tree.js';
import { fixtures, scratch } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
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

needs('cc').test.concurrent.each(['go1.26.8', 'go1.27.3'])(
  "with only its portable results, %s redoes a user's cgo package and no other",
  async (toolchain) => {
    const { gocache, goroots } = fixtures();
    const job = await goJob({ 'go.mod': goMod('go 1.26.0'), 'c.go': USES_C });
    job.paths.push(path.join(goroots[toolchain], 'bin'));
    const LIST = 'go list -export -compiled -deps';

    // Other tests share the cache, so copy only the results whose IDs this command names.
    const ids = new Set((await job.sh(`GODEBUG=gocachehash=1 ${LIST}`)).match(/[\da-f]{64}/g));
    const used = new Set(Array.from(ids, (id) => fileName(id, 'a')));
    const results = listResults(gocache).filter(({ action }) => used.has(action));
    const portable = portableActions(gocache, results);
    const kept = results.filter(({ action }) => portable.has(action));
    const borrowed = scratch();
    linkFiles(gocache, filesOf(gocache, kept), borrowed);
    const trace = await job.sh(`${LIST} -x`, { env: { GOCACHE: borrowed } });
    const redone = Array.from(trace.matchAll(/ -(?:importpath|p) ([a-z]\S*)/g), ([, pkg]) => pkg);
    expect(redone).toEqual(['example.com/m', 'example.com/m']); // By cgo, and by the compiler.
  },
);
