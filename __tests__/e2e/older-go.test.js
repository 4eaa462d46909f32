// Most users build with an older Go than the gate's, and Go's caches and tables differ by release.

import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { create } from 'tar';
import { cacheService } from '../support/cache-service.js';
import { loop, old } from '../support/code.js';
import { fixtures, GOARCH, GOOS, remove, scratch } from '../support/fixtures.js';
import { extraGo, needs } from '../support/needs.js';
import { GO126 } from '../support/pins.js';
import { moduleProxy, sha256 } from '../support/releases.js';
import { goMod, Job } from '../support/runner.js';
import { internet, serve } from '../support/server.js';

/** All that a job needs of a release, if its code imports nothing from the standard library. */
const PARTS = [
  ...['VERSION', 'go.env', 'bin/go', `pkg/tool/${GOOS}_${GOARCH}/compile`, 'src/go.mod'],
  ...['godebugs', 'goexperiment', 'platform'].map((name) => `src/internal/${name}`),
];

/** go.dev/dl with those parts of one real release. */
async function downloadSite({ name, goroot }) {
  const file = path.join(scratch(), 'go.tar.gz');
  create({ file, cwd: goroot, prefix: 'go', follow: true, gzip: { level: 0 }, sync: true }, PARTS);
  const data = fs.readFileSync(file);
  const filename = `${name}.${GOOS}-${GOARCH}.tar.gz`;
  const sum = sha256(data).toString('hex');
  const files = [{ filename, os: GOOS, arch: GOARCH, version: name, sha256: sum, kind: 'archive' }];
  const served = {
    '/dl/': JSON.stringify([{ version: name, stable: true, files }]),
    [`/dl/${filename}`]: data,
  };
  return internet({ 'go.dev': (request) => served[request.path] });
}

const LIBRARY = 'example.com/lib@v1.0.0';
const modules = moduleProxy({
  [LIBRARY]: { 'go.mod': goMod('go 1.21', 'example.com/lib'), 'lib.go': old('lib') },
});

// Ranging over an integer needs Go 1.22, so only the newer module is offered that fix.
for (const [release, findings] of [
  ['go1.21', ['a.go']],
  ['go1.24', ['a.go', 'loop.go']],
]) {
  needs('posix', release).test.concurrent(
    `a whole job on ${release}, and a warm one after it`,
    async () => {
      const go = extraGo(release);
      const [site, proxy] = [await downloadSite(go), await serve(modules.handler)];
      const service = await cacheService();
      const root = scratch();
      const files = {
        'go.mod': goMod(`go ${go.version}\nrequire example.com/lib v1.0.0`),
        'go.sum': modules.sum(LIBRARY),
        'a.go': 'package m\n\nimport "example.com/lib"\n\nvar X interface{} = lib.X\n',
        'loop.go': loop('m'),
      };
      async function run() {
        remove(root);
        const env = { ...site.env, ...service.env(), GOPROXY: proxy.url, GOSUMDB: 'off' };
        const job = (await Job.create(files, env, root)).withRealGo();
        const { outputs, warnings } = await job.uses();
        const goroot = path.join(job.tools, 'go', go.version, process.arch);
        expect([outputs.toolchain, outputs.goroot, warnings]).toEqual([go.name, goroot, []]);
        const compiled = await job.sh('go build -v ./...');
        const [post] = await job.finish();
        expect([post.status, post.warnings]).toEqual([0, []]);
        return { job, compiled: compiled.match(/^example\.com\S+/gm), hit: outputs['cache-hit'] };
      }

      expect(await run()).toMatchObject({
        compiled: ['example.com/lib', 'example.com/m'],
        hit: 'false',
      });
      site.requests.length = proxy.requests.length = 0;
      const { job, ...warm } = await run();
      expect(warm).toEqual({ compiled: null, hit: 'true' });
      const paths = [...site.requests, ...proxy.requests].map((request) => request.path);
      expect(paths.filter((name) => /lib\/@v|\.tar\.gz$/.test(name))).toEqual([]);

      // The shared build cache has the gate's own programs, which take long to build.
      const inputs = { cache: false, report: true, 'fix-check': 'warn' };
      const gate = await job.uses(inputs, { env: { GOCACHE: fixtures().gocache } });
      expect(gate.outputs).toMatchObject({
        'fix-result': 'findings',
        'fix-files': JSON.stringify(findings),
      });
      expect(gate.log).toContain(`with ${GO126}`);
      expect(gate.summary).toContain(`go ${go.version}`);
      expect(gate.warnings.filter(({ message }) => !/go fix|\.go:\d/.test(message))).toEqual([]);
      expect(await job.sh('go version')).toContain(` ${go.name} `);
    },
  );
}
