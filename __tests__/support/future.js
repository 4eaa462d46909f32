// Stand-ins for a Go that is newer than the table of releases. Each is Go 1.26 with some changes.

import fs from 'node:fs';
import path from 'node:path';
import { fixtures, writeFiles } from './fixtures.js';
import { wrapGo } from './gate.js';
import { which } from './machine.js';
import { GO126 } from './pins.js';

export const FUTURE = 'go1.28.0';

/** What is known to change in Go 1.28. */
export const GO_1_28 = { bareExports: true, suite: true };

/**
 * Puts a stand-in in a job's tool cache.
 *
 * - `bareExports`: `go list -export` does not compile, and names files that go/importer cannot read.
 * - `suite`: the path of a tool that `go fix` runs in place of its own.
 * - `stdout`, `stderr`: sed scripts for what every command prints.
 * - `table`: a word in the table of GODEBUG settings, and its replacement.
 * - `noTables`: the tables of ports and experiments say nothing.
 */
export function standIn(job, { bareExports, suite, stdout = '', stderr = '', table, noTables }) {
  const real = fixtures().goroots[GO126];
  const [sed, bare] = [which('sed'), path.join(job.root, 'bare')];
  fs.writeFileSync(bare, 'export data in another format');
  const script = `
    ${suite ? `[ "$1 $2" = 'tool fix' ] && shift 2 && exec "${suite}" "$@"` : ''}
    ${suite ? `[ "$1" = fix ] && shift && set -- fix "-fixtool=${suite}" "$@"` : ''}
    out='${stdout}'
    for arg; do
      shift
      if [ "$arg" = -export ] && ${Boolean(bareExports)}; then out='s|^\\t"ImportPath":|\\t"Export": "${bare}",\\n&|'
      else set -- "$@" "$(printf %s "$arg" | ${sed} '${bareExports ? '/^-json=/s/,Export//' : ''}')"; fi
    done
    if [ "$1" != version ]; then
      GOROOT= "${real}/bin/go" "$@" >"${job.root}/out$$" 2>"${job.root}/err$$"; status=$?
      ${sed} "$out" "${job.root}/out$$"; ${sed} '${stderr}' "${job.root}/err$$" >&2; exit $status
    fi`;
  wrapGo(job, ':', script, FUTURE);

  const internal = path.join(job.toolCacheEntry(FUTURE.slice(2)), 'src', 'internal');
  const read = (name) => fs.readFileSync(path.join(real, 'src', 'internal', name), 'utf8');
  const tables = ['platform/zosarch.go', 'goexperiment/flags.go'];
  fs.unlinkSync(internal);
  writeFiles(internal, {
    ...Object.fromEntries(tables.map((name) => [name, noTables ? 'package p\n' : read(name)])),
    'godebugs/table.go': read('godebugs/table.go').replaceAll(...(table ?? ['', ''])),
  });
}
