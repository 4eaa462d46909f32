// What the caches cost a repository with many jobs or large entries, in bytes and compiled packages.

import { createCipheriv } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { remove, ROOT, scratch, writeFiles } from '../__tests__/support/fixtures.js';
import { V127 } from '../__tests__/support/pins.js';
import { moduleProxy, sha256 } from '../__tests__/support/releases.js';
import { goMod, Job, NO_TLS } from '../__tests__/support/runner.js';
import { serve } from '../__tests__/support/server.js';
import { measure, printTable } from './measure.js';
import { INPUTS, repositoryOf } from './repository.js';
import { storage } from './storage.js';

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));
const megabytes = (bytes) => (bytes / 1e6).toFixed(1);

/** Bytes that do not compress, and that are the same in each run. */
const noise = (seed, length) =>
  createCipheriv('aes-256-ctr', sha256(seed), Buffer.alloc(16)).update(Buffer.alloc(length));

const sidesOf = ({ setupGo, earlier }) =>
  Object.entries({ 'setup-go': setupGo, 'the earlier build': earlier, 'this action': ROOT }).filter(
    ([, action]) => action,
  );

function passed(results) {
  for (const { status, stdout, stderr, warnings } of [results].flat()) {
    if (status !== 0) throw new Error(`A step failed:\n${stdout}${stderr}`);
    for (const { message } of warnings) console.error(`Warning: ${message}`);
  }
}

/**
 * Runs one commit's jobs, all of which restore before any saves. Each has the same path, as on hosted
 * runners. `together` hides each post step's entries from the others, as if their uploads overlapped.
 */
async function runCommit(service, root, starts, together) {
  const [before, inUse] = [service.counts(), service.watch()];
  const parked = [];
  let compiled = 0;
  for (const start of starts) {
    const { job, work } = await start();
    passed(await job.uses(INPUTS));
    compiled += await work();
    parked.push({ job, dir: path.join(scratch(), 'job') });
    fs.renameSync(root, parked.at(-1).dir);
  }
  const hide = service.hider();
  for (const { job, dir } of parked) {
    fs.renameSync(dir, root);
    hide(together);
    passed(await job.finish());
    remove(root);
  }
  hide(false);
  const after = service.counts();
  return {
    compiled,
    requests: after.requests - before.requests,
    uploaded: after.uploaded - before.uploaded,
    downloaded: after.downloaded - before.downloaded,
    stored: after.stored,
    inUse: inUse(),
  };
}

function printSeries(title, series) {
  const rows = {
    'Packages compiled': ({ compiled }) => compiled,
    Requests: ({ requests }) => requests,
    'MB uploaded': ({ uploaded }) => megabytes(uploaded),
    'MB downloaded': ({ downloaded }) => megabytes(downloaded),
    'MB stored': ({ stored }) => megabytes(stored),
    'MB that the commit used or saved': ({ inUse }) => megabytes(inUse),
  };
  printTable(
    `${title}, by commit`,
    ['', ...series.map(([name]) => name)],
    Object.entries(rows).map(([name, cell]) => [
      name,
      ...series.map(([, commits]) => commits.map(cell).join(', ')),
    ]),
  );
}

const dependency = (n, version) => [
  `example.com/d${n}@${version}`,
  {
    'go.mod': goMod('go 1.22', `example.com/d${n}`),
    'x.go': `package x\n\nvar V = "${noise(`${n}${version}`, 380_000).toString('base64')}"\n`,
  },
];

/**
 * The made-up module at a commit: 20 dependencies, a package that imports 19, and ten that import that
 * one. The last leg needs the twentieth too. A commit edits one leg, and the fourth raises the twentieth.
 */
function matrixModule(modules, commit) {
  const ids = times(
    20,
    (n) => `example.com/d${n}@${n === 19 && commit >= 3 ? 'v1.1.0' : 'v1.0.0'}`,
  );
  const source = (name, imports, edit = 0) => [
    `${name}/p.go`,
    `package p\n\n${imports.map((pkg) => `import _ "example.com/${pkg}"\n`).join('')}\nvar V = ${edit}\n`,
  ];
  return Object.fromEntries([
    [
      'go.mod',
      goMod(`go ${V127}\n${ids.map((id) => `require ${id.replace('@', ' ')}\n`).join('')}`),
    ],
    ['go.sum', modules.sum(...ids)],
    source(
      'core',
      times(19, (n) => `d${n}`),
    ),
    ...times(10, (n) => source(`leg${n}`, n === 9 ? ['m/core', 'd19'] : ['m/core'], +(n < commit))),
  ]);
}

/** Ten legs of a matrix, side by side, over five commits. */
export async function matrix(options) {
  const versions = [...times(20, (n) => dependency(n, 'v1.0.0')), dependency(19, 'v1.1.0')];
  const modules = moduleProxy(Object.fromEntries(versions));
  const [proxy, root] = [await serve(modules.handler), path.join(scratch(), 'job')];
  async function series(action, { quota, together } = {}) {
    const service = await storage({ quota });
    const commits = [];
    for (let commit = 0; commit < 5; commit++) {
      const env = { ...service.env, ...NO_TLS, GOPROXY: proxy.url, GOSUMDB: 'off' };
      const starts = times(10, (leg) => async () => {
        const files = matrixModule(modules, commit);
        const job = await Job.create(files, { ...env, GITHUB_RUN_ID: `${commit}` }, root);
        Object.assign(job.withRealGo(), { action, matrix: { leg } });
        const work = async () =>
          (await job.sh(`go build -v ./leg${leg}`)).match(/^example\.com\//gm)?.length ?? 0;
        return { job, work };
      });
      commits.push(await runCommit(service, root, starts, together));
      console.error(action, { quota, together }, JSON.stringify(commits.at(-1)));
    }
    remove(service.dir);
    return commits;
  }

  const plain = [];
  for (const [name, action] of sidesOf(options)) plain.push([name, await series(action)]);
  printSeries('Ten legs whose post steps run in turn', plain);
  const quota = 86e6; // Four times setup-go's entry.
  printSeries(`This action, with a quota of ${megabytes(quota)} MB`, [
    ['In turn', await series(ROOT, { quota })],
    ['All at once', await series(ROOT, { quota, together: true })],
  ]);
}

/** This `-exec` builds and links the tests, and runs none. */
const JOBS = {
  test: 'go test -exec=/usr/bin/true ./...',
  race: 'go test -race -exec=/usr/bin/true ./...',
  windows: 'go vet ./...',
  darwin: 'go vet ./...',
};
const TARGETS = { windows: { GOOS: 'windows' }, darwin: { GOOS: 'darwin', GOARCH: 'arm64' } };

/**
 * Runs a job's command on a GOCACHE that lasts, so that no package is compiled twice. What it used there
 * is copied to the job's own, or marked as used, as Go would. Returns how many packages the job lacked.
 */
async function runWithResults(job, script, results) {
  const list = () =>
    fs.readdirSync(results, { recursive: true }).filter((file) => /-[ad]$/.test(file));
  fs.mkdirSync(results, { recursive: true });
  const aged = new Date(Date.now() - 2 * 3600_000);
  for (const file of list()) fs.utimesSync(path.join(results, file), aged, aged);
  await job.sh(script, { env: { GOCACHE: results } });
  const gocache = (await job.sh('go env GOCACHE')).trim();
  let compiled = 0;
  for (const file of list()) {
    const [from, to] = [path.join(results, file), path.join(gocache, file)];
    if (fs.statSync(from).mtimeMs < Date.now() - 3600_000) continue;
    if (fs.existsSync(to)) {
      fs.utimesSync(to, new Date(), new Date());
    } else {
      fs.cpSync(from, to, { recursive: true });
      if (fs.statSync(to).isFile() && fs.readFileSync(to).indexOf('!<arch>\n') === 0) compiled++;
    }
  }
  return compiled;
}

/** A real module with a test job, a race job and two that cross-compile. Each commit edits its top package. */
export async function fourJobs({ module, results = scratch(), runs = 3, ...options }) {
  if (!module) return console.log('\njobs: skipped, since it needs --module');
  const [repository, root] = [await repositoryOf(module), path.join(scratch(), 'job')];
  const sides = [];
  for (const [name, action] of sidesOf(options)) {
    sides.push({ name, action, service: await storage(), commits: [] });
  }
  for (let commit = 0; commit < runs; commit++) {
    if (commit > 0) repository.edit('.', `var commit${commit} = ${commit}`);
    for (const { name, action, service, commits } of sides) {
      const starts = Object.entries(JOBS).map(([GITHUB_JOB, script]) => async () => {
        const job = await repository.checkOut(root, {
          ...service.env,
          ...TARGETS[GITHUB_JOB],
          GITHUB_JOB,
          GITHUB_RUN_ID: `${commit}`,
          GOFLAGS: '-trimpath -buildvcs=false',
        });
        job.action = action;
        return { job, work: () => runWithResults(job, script, path.join(results, GITHUB_JOB)) };
      });
      commits.push(await runCommit(service, root, starts));
      console.error(name, JSON.stringify(commits.at(-1)));
    }
  }
  printSeries(
    'A test job, a race job and two that cross-compile',
    sides.map(({ name, commits }) => [name, commits]),
  );
}

/** Saves a build cache of 6 GB that does not compress over a link of 20 MB/s, and restores it. */
export async function slowLink() {
  const service = await storage({ bytesPerSecond: 20e6 });
  const root = scratch();
  const begin = async () =>
    (await Job.create({ 'go.mod': goMod(`go ${V127}`) }, service.env, root)).withRealGo();
  const rows = [];
  async function timed(name, job, step) {
    let log;
    const { seconds, megabytes } = await measure(job, async () => {
      const [result] = [await step()].flat();
      passed(result);
      log = result.log;
      return result;
    });
    const lines = log.match(/^(Build cache:|This job's) .+/gm)?.join('<br>');
    rows.push([name, seconds.toFixed(0), megabytes.toFixed(0), lines]);
  }

  const first = await begin();
  const { gocache } = (await first.uses()).outputs;
  for (let i = 0; i < 600; i++) {
    const [action, output] = ['a', 'd'].map((kind) => sha256(`${kind}${i}`).toString('hex'));
    const header = Buffer.from(`!<arch>\ngo object linux amd64 go${V127} \n`);
    writeFiles(gocache, {
      [`${action.slice(0, 2)}/${action}-a`]: `v1 ${action} ${output} 10000000 0\n`,
      [`${output.slice(0, 2)}/${output}-d`]: Buffer.concat([header, noise(action, 1e7)], 1e7),
    });
  }
  await timed('Save', first, () => first.finish());
  remove(root);
  const second = await begin();
  await timed('Restore', second, () => second.uses());
  for (const dir of [root, service.dir]) remove(dir);
  printTable('6 GB at 20 MB/s', ['', 'Seconds', 'Peak MB', 'The log'], rows);
}
