// A repository whose workflows act runs on this machine. Its origin is a bare repository, and
// its cache service lasts from one run to the next. Each job gets a fresh home directory.

import fs from 'node:fs';
import path from 'node:path';
import { ACTION, WORKFLOW } from '../support/docs.js';
import { fixtures, ROOT, scratch, writeFiles } from '../support/fixtures.js';
import { githubApi } from '../support/github-api.js';
import { pathWith } from '../support/prepare.js';
import { goJob, JOB_TOKEN, NODE, requireChecked, start } from '../support/runner.js';
import { internet, serve } from '../support/server.js';

/** Settings that check as little as they can. A workflow has to do its job beside them. */
const NARROW_SETTINGS = {
  '.github/gotoolchain.yml': `fix-packages: changed
fix-only-new: true
fix-targets: linux/amd64
fix-baseline: .github/go-fix.json
`,
  '.github/go-fix.json': JSON.stringify({ version: 1, findings: { 'a.go': { any: 1 } } }),
};

/** For a workflow that has some of those settings as inputs, so that the file would hide their loss. */
export const EITHER_WAY = [{ settings: true }, { settings: false }];

let action;

/** This action as a runner would download it. act copies the whole folder for each step. */
function actionFolder() {
  if (action) return action;
  action = scratch();
  for (const name of ['action.yml', 'dist', 'programs']) {
    fs.cpSync(path.join(ROOT, name), path.join(action, name), { recursive: true });
  }
  return action;
}

/** Sorts act's log into jobs, with the outputs and annotations of all their steps. */
function readJobs(stdout) {
  const jobs = new Map();
  for (const line of stdout.split('\n').filter((text) => text.startsWith('{'))) {
    const { job: name, jobID: id, matrix, jobResult, msg, command, ...rest } = JSON.parse(line);
    if (!jobs.has(name)) {
      jobs.set(name, {
        name: name.trim(),
        id,
        matrix,
        log: '',
        outputs: {},
        errors: [],
        warnings: [],
      });
    }
    const job = jobs.get(name);
    if (msg.startsWith('LocalRepositoryCache')) continue;
    job.log += msg.endsWith('\n') ? msg : `${msg}\n`;
    if (command === 'set-output') job.outputs[rest.name] = rest.arg;
    if (command === 'error') job.errors.push({ ...rest.kvPairs, message: rest.arg });
    if (command === 'warning') job.warnings.push({ ...rest.kvPairs, message: rest.arg });
    if (jobResult) job.result = jobResult;
  }
  return [...jobs.values()];
}

export class Repository {
  /** `files` are committed to main, with those settings by default. `env` is given to every job. */
  static async create(files, env = {}, { settings = true } = {}) {
    const repository = new Repository(await goJob(), env);
    await repository.git('init -q -b main');
    await repository.git(`init -q --bare -b main "${repository.origin}"`);
    await repository.commit({ ...(settings && NARROW_SETTINGS), ...files });
    return repository;
  }

  constructor(author, env) {
    this.author = author;
    this.env = env;
    this.origin = scratch();
    this.state = scratch();
    fs.mkdirSync(path.join(this.state, 'jobs'));
    fs.symlinkSync(author.tools, path.join(this.state, 'jobs', 'tool_cache'));
  }

  async git(command) {
    const identity = '-c user.name=test -c user.email=test@example.com';
    return (await this.author.sh(`git ${identity} ${command}`)).trim();
  }

  /** Runs git in the origin. */
  remote(command) {
    return this.git(`-C "${this.origin}" ${command}`);
  }

  /** Commits to the current branch and pushes it. Returns the commit. */
  async commit(files) {
    this.author.write(files);
    await this.git('add -A');
    await this.git('commit -qm change');
    await this.git(`push -q "${this.origin}" HEAD`);
    return this.git('rev-parse HEAD');
  }

  /** Opens pull request 7 from the branch `topic`. Returns what `run` takes to run it. */
  async pullRequest(files) {
    const base = await this.git('rev-parse main');
    await this.git('checkout -q -b topic');
    const head = await this.commit(files);
    await this.git('checkout -q --detach main');
    await this.git('merge -q --no-ff -m merge topic');
    await this.git(`push -q "${this.origin}" HEAD:refs/pull/7/merge`);
    await this.git('checkout -q main');
    const listed = [];
    for (const filename of Object.keys(files)) {
      const diff = await this.git(`diff main topic -- "${filename}"`);
      const status = diff.includes('\nnew file') ? 'added' : 'modified';
      listed.push({ filename, status, patch: diff.slice(diff.indexOf('@@')) });
    }
    const contents = (commit, name) =>
      this.author.sh(`git show "${commit}:${name}"`).catch(() => undefined);
    const api = await githubApi({ files: listed, head, base, contents });
    const repo = { full_name: 'octo/repo' };
    const pull = {
      base: { ref: 'main', sha: base, repo },
      head: { ref: 'topic', sha: head, repo },
    };
    return {
      event: 'pull_request',
      env: api.env,
      ref: 'refs/pull/7/merge',
      payload: { number: 7, pull_request: { number: 7, ...pull } },
    };
  }

  /**
   * Runs a workflow. `programs` are more shell scripts for PATH, and `hosts` are handlers that stand in
   * for outside hosts. Asking for any other is an error.
   */
  async run({ workflow = WORKFLOW, event = 'push', ref = 'refs/heads/main', ...more } = {}) {
    const { payload = {}, env = {}, secrets = {}, programs = {}, hosts = {} } = more;
    const home = writeFiles(scratch(), {
      '.config/go/telemetry/mode': 'off',
      'event.json': JSON.stringify({ repository: { default_branch: 'main' }, ...payload }),
    });
    const bin = pathWith(['chmod', 'cp', 'mkdir', 'rm'], path.join(home, 'bin'));
    fs.symlinkSync(NODE, path.join(bin, 'node'));
    for (const [name, script] of Object.entries(programs)) {
      fs.writeFileSync(path.join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    }
    const outside = await internet(hosts);
    const request = {
      repository: this.author.workspace,
      workflow,
      event,
      payload: path.join(home, 'event.json'),
      state: this.state,
      labels: ['ubuntu-latest', 'self-hosted'],
      actions: {
        [ACTION]: actionFolder(),
        'actions/checkout@v7': path.join(import.meta.dirname, 'checkout'),
        'github/codeql-action@v4': path.join(import.meta.dirname, 'codeql-action'),
        'golangci/golangci-lint-action@v9': path.join(import.meta.dirname, 'golangci-lint-action'),
        'goreleaser/goreleaser-action@v7': path.join(import.meta.dirname, 'goreleaser-action'),
      },
      secrets: { GITHUB_TOKEN: JOB_TOKEN, ...secrets },
      env: {
        GITHUB_API_URL: (await serve(() => 404)).url,
        GITHUB_REPOSITORY: 'octo/repo',
        GITHUB_REF: ref,
        SHA_REF: await this.remote(`rev-parse ${ref}`),
        TEST_ORIGIN: `file://${this.origin}`,
        // Otherwise act's jobs share one, which no two hosted runners do.
        HOME: '${{ runner.temp }}',
        XDG_CONFIG_HOME: path.join(home, '.config'),
        GOPROXY: 'off',
        // act gives each job another directory, which Go's cache keys would otherwise include.
        GOFLAGS: '-trimpath',
        ...this.env,
        ...env,
      },
    };
    const { status, stdout, stderr } = await start(fixtures().act, [JSON.stringify(request)], {
      cwd: home,
      env: { ...outside.env, HOME: home, PATH: [bin, fixtures().path].join(path.delimiter) },
    });
    const jobs = readJobs(stdout);
    for (const { outputs } of jobs) requireChecked(outputs);
    const log = jobs.map((job) => `--- ${job.name}\n${job.log}`).join('') + stderr;
    const stray = outside.requests.find(({ url }) => !(url.host in hosts));
    if (stray) throw new Error(`The run asked for ${stray.url}.\n${log}`);
    return { ok: status === 0, jobs, log };
  }

  /** Runs a workflow that has to succeed. */
  async pass(options) {
    const result = await this.run(options);
    if (!result.ok) throw new Error(`The workflow failed.\n${result.log}`);
    return result;
  }
}
