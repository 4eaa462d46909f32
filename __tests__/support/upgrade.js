// What the tests of upgrade share.

import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@jest/globals';
import { advisory, vulnerabilityDatabase } from './advisories.js';
import { fixtures, scratch, writeFiles } from './fixtures.js';
import { GO126, GO127 } from './pins.js';
import { repository } from './pull-request.js';
import { moduleProxy, releaseList } from './releases.js';
import { goJob, goMod } from './runner.js';
import { serve } from './server.js';

export const go = (pkg, code, imports = '') =>
  `package ${pkg}\n\n${imports && `import ${imports}\n\n`}${code}`.replace(/\n*$/, '\n');
const dependency = (name, lines, imports) => ({
  'go.mod': goMod(`go 1.16\n${lines}`, `example.com/${name}`),
  'd.go': go(name, '', imports),
});
export const DEPENDENCIES = moduleProxy({
  'example.com/dep@v1.0.0': dependency(
    'dep',
    'require example.com/deep v1.0.0',
    '_ "example.com/deep"',
  ),
  'example.com/deep@v1.0.0': dependency('deep', ''),
  'example.com/deep@v1.1.0': dependency('deep', ''),
  'example.com/eager@v1.0.0': dependency(
    'eager',
    'require example.com/deep v1.1.0',
    '_ "example.com/deep"',
  ),
  'example.com/ptr@v1.0.0': {
    'go.mod': goMod('go 1.26.0', 'example.com/ptr'),
    'p.go': go('ptr', '//go:fix inline\nfunc Int(i int) *int { return new(i) }'),
  },
  'example.com/gen@v1.0.0': {
    'go.mod': goMod('go 1.22', 'example.com/gen'),
    'main.go': go('main', 'func main() { run() }'),
    'run.go': `//go:build !go1.27\n\n${go('main', 'func run() {}')}`,
  },
});
export const SUMS = DEPENDENCIES.sum('example.com/deep@v1.0.0', 'example.com/dep@v1.0.0');
export const USES_DEP = {
  'go.mod': goMod('go 1.16\n\nrequire example.com/dep v1.0.0'),
  'go.sum': SUMS,
  'dep.go': go('m', '', '_ "example.com/dep"'),
};
/** `go test` refuses this from go 1.24 on. */
export const errorf = (pkg) => go(pkg, 'func F(s string) error { return fmt.Errorf(s) }', '"fmt"');
export const CI = '.github/workflows/ci.yml';
export const workflow = (version) =>
  `jobs:\n  a:\n    steps:\n      - with: { go-version: '${version}' }\n`;

export async function arrange(files, listed = ['go1.24.0', 'go1.26.0', GO126, GO127]) {
  const releases = releaseList(listed);
  const proxy = await serve((request) => releases(request) ?? DEPENDENCIES.handler(request));
  const database = vulnerabilityDatabase([advisory('GO-2026-1', ['0', '1.26.1'])]);
  const job = await goJob(
    {},
    {
      GOPROXY: proxy.url,
      GOSUMDB: 'off',
      GOVULNDB: pathToFileURL(writeFiles(scratch(), database.files)).href,
    },
  );
  const repo = repository(job.workspace);
  repo.git('config', 'user.name', 'test');
  repo.git('config', 'user.email', 'test@example.com');
  repo.commit(files);
  const goCommand = async (...args) => {
    const program = path.join(fixtures().goroots[GO126], 'bin', 'go');
    const { status, stdout, stderr } = await job.exec(program, args);
    expect([status, stdout, stderr.replace(/^go: downloading .*\n/gm, '')]).toEqual([0, '', '']);
  };
  return { job, repo, proxy, goCommand };
}
