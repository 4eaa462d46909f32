// Enough of GitHub's runner to start the action as it does: the same environment, command files,
// workflow commands and order of steps. TEST_NODE names another Node to run the action with.

import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parse } from 'yaml';
import { holds, interpolate } from './expressions.js';
import { fixtures, ROOT, scratch, writeFiles } from './fixtures.js';
import { extraGo, which, WINDOWS } from './machine.js';
import { internet } from './server.js';

export const NODE = process.env.TEST_NODE ?? process.execPath;
export const JOB_TOKEN = 'ghs_jobtoken';

let nowhere;
let sharedTools;

/** Runs a program without blocking the servers in this process. */
export function start(program, args, options) {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const result = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (result.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (result.stderr += text));
  options.onStart?.(child);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ ...result, status }));
  });
}

const readText = (file) => fs.readFileSync(file, 'utf8').replaceAll(os.EOL, '\n');

function readCommandFile(file) {
  const text = readText(file);
  const entries = text.matchAll(/^([^\n=]+?)(?:<<(.+)\n([^]*?)\n\2|=(.*))$/gm);
  return Object.fromEntries(
    Array.from(entries, ([, name, , block, line]) => [name, block ?? line]),
  );
}

/** Splits a step's output into workflow commands, in both forms, and the lines that are logged. */
export function readLog(output) {
  const unescape = (text) => text.replace(/%(0A|0D|3A|2C|25)/g, (code) => decodeURIComponent(code));
  const commands = [];
  const lines = [];
  for (const line of output.split(/\r\n|\r|\n/)) {
    const match =
      /^\s*::([\w-]+) ?(.*?)::(.*)$/s.exec(line) ?? /##\[([\w-]+) ?(.*?)\](.*)$/s.exec(line);
    if (!match) {
      lines.push(line);
      continue;
    }
    const pairs = match[2]
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s));
    const properties = Object.fromEntries(
      pairs.map(([key, value]) => [key, unescape(value ?? '')]),
    );
    commands.push({ command: match[1], message: unescape(match[3]), ...properties });
  }
  const only = (name) => commands.filter(({ command }) => command === name);
  return {
    commands,
    log: lines.join('\n'),
    errors: only('error'),
    warnings: only('warning'),
    notices: only('notice'),
  };
}

/** Where Go looks for its settings, below the home directory. */
export const CONFIG_DIR =
  { win32: 'AppData/Roaming', darwin: 'Library/Application Support' }[process.platform] ??
  '.config';

/** The variables by which programs find a user's directories, and Windows its own. */
function userEnv(home, temp) {
  if (!WINDOWS) return { HOME: home, TMPDIR: temp };
  const { SystemRoot, ComSpec, PATHEXT } = process.env;
  return {
    ...{ SystemRoot, ComSpec, PATHEXT },
    HOME: home,
    USERPROFILE: home,
    APPDATA: path.join(home, CONFIG_DIR),
    LOCALAPPDATA: path.join(home, 'AppData', 'Local'),
    TEMP: temp,
    TMP: temp,
  };
}

/** For a job that talks to no https server. With a certificate, Node 20 takes twice as long to start. */
export const NO_TLS = { NODE_EXTRA_CA_CERTS: '' };

const manifests = new Map();

function manifestOf(action) {
  if (!manifests.has(action)) {
    manifests.set(action, parse(readText(path.join(action, 'action.yml'))));
  }
  return manifests.get(action);
}

/** A gate that checked nothing is clean too, so a test that expects `clean` would show nothing. */
export function requireChecked({ 'fix-result': result, targets }) {
  if (result === 'clean' && (targets === '[]' || targets.length === 0)) {
    throw new Error(
      'The gate is clean, but checked nothing. If that is meant, set job.mayCheckNothing.',
    );
  }
}

/** One job on a fresh machine with no Go on PATH. */
export class Job {
  /** With `root`, jobs follow each other at the same paths, as on hosted runners. */
  static async create(files = {}, env = {}, root = scratch()) {
    nowhere ??= internet();
    return new Job(root, files, { ...(await nowhere).env, ...env });
  }

  constructor(root, files, env) {
    this.root = root;
    for (const name of ['workspace', 'temp', 'tools', 'home']) {
      this[name] = path.join(root, name);
      fs.mkdirSync(this[name], { recursive: true });
    }
    // Otherwise the go command leaves a process behind that writes to the home directory.
    writeFiles(this.home, { [`${CONFIG_DIR}/go/telemetry/mode`]: 'off' });
    this.write(files);
    this.action = ROOT;
    this.node = NODE;
    this.prefix = [];
    this.paths = [];
    this.posts = [];
    this.mayCheckNothing = false;
    /** The values of this leg of a matrix. */
    this.matrix = null;
    /** success, failure or cancelled. A step's own exit status does not change it. */
    this.status = 'success';
    this.env = {
      PATH: fixtures().path,
      ...userEnv(this.home, this.temp),
      // These two only save time.
      GOGC: '400',
      NODE_COMPILE_CACHE: path.join(fixtures().scratch, 'node'),
      GITHUB_WORKSPACE: this.workspace,
      GITHUB_EVENT_NAME: 'push',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_WORKFLOW: 'ci',
      GITHUB_JOB: 'test',
      RUNNER_TEMP: this.temp,
      RUNNER_TOOL_CACHE: this.tools,
      ...env,
    };
  }

  write(files) {
    writeFiles(this.workspace, files);
  }

  read(name) {
    return fs.readFileSync(path.resolve(this.workspace, name), 'utf8');
  }

  /** Where the job's own tool cache has a version, with its marker written. */
  toolCacheEntry(version) {
    if (this.env.RUNNER_TOOL_CACHE === sharedTools) this.env.RUNNER_TOOL_CACHE = this.tools;
    const goroot = path.join(this.tools, 'go', version, process.arch);
    writeFiles(path.dirname(goroot), { [`${process.arch}.complete`]: '' });
    return goroot;
  }

  /** Puts the pinned toolchains in the tool cache, and any others that `extraGo` knows. */
  withRealGo(...extras) {
    const more = extras.map(extraGo).map(({ name, goroot }) => [name, goroot]);
    for (const [name, goroot] of [...Object.entries(fixtures().goroots), ...more]) {
      const entry = this.toolCacheEntry(name.slice(2).replace(/rc/, '.0-rc.'));
      if (!fs.existsSync(entry)) fs.symlinkSync(goroot, entry, 'junction');
    }
    return this;
  }

  event(name, payload) {
    writeFiles(this.temp, { 'event.json': JSON.stringify(payload) });
    this.env.GITHUB_EVENT_NAME = name;
    this.env.GITHUB_EVENT_PATH = path.join(this.temp, 'event.json');
  }

  /** A `run:` step. */
  exec(program, args, { env, cwd, ...options } = {}) {
    const [first, ...rest] = [...this.prefix, program, ...args];
    return start(first, rest, { ...options, ...this.shell({ env, cwd }) });
  }

  /** The directory and the environment in which a step starts. */
  shell({ env, cwd = '.' } = {}) {
    const merged = { ...this.env, ...env };
    merged.PATH = [...this.paths, merged.PATH].join(path.delimiter);
    return { cwd: path.resolve(this.workspace, cwd), env: merged };
  }

  /** A shell script that has to succeed. Returns all that it printed. */
  async sh(script, options) {
    const { status, stdout, stderr } = await this.exec(which('sh'), ['-ec', script], options);
    if (status !== 0) throw new Error(`${script}: exit ${status}\n${stdout}${stderr}`);
    return stdout + stderr;
  }

  async cli(args, options) {
    const script = path.join(this.action, 'dist', 'cli', 'index.js');
    const result = await this.exec(NODE, [script, ...args], options);
    const isVerdict = args[0] === 'fix' && args.includes('--json') && result.stdout;
    if (isVerdict && !this.mayCheckNothing) requireChecked(JSON.parse(result.stdout));
    return result;
  }

  /** A `uses:` step. */
  async uses(inputs = {}, options = {}) {
    const manifest = manifestOf(this.action);
    for (const name of Object.keys(inputs)) {
      if (!(name in manifest.inputs)) throw new Error(`action.yml has no input ${name}`);
    }
    // The runner evaluates the defaults again for the post step.
    const env = () => {
      const values = Object.entries(manifest.inputs).map(([name, input]) => [
        `INPUT_${name.toUpperCase()}`,
        `${inputs[name] ?? interpolate(`${input.default ?? ''}`, this.#contexts())}`,
      ]);
      return { ...options.env, ...Object.fromEntries(values) };
    };
    const { main, post, 'post-if': condition = 'always()' } = manifest.runs;
    const result = await this.#node(path.join(this.action, main), { ...options, env: env() });
    if (!this.mayCheckNothing) requireChecked(result.outputs);
    const state = Object.entries(result.state).map(([name, value]) => [`STATE_${name}`, value]);
    const script = path.join(this.action, post);
    this.posts.unshift({
      condition,
      run: () => this.#node(script, { env: { ...env(), ...Object.fromEntries(state) } }),
    });
    return result;
  }

  /** Ends the job with a status, and runs those post steps whose `post-if` holds, last first. */
  async finish(status = this.status) {
    this.status = status;
    const results = [];
    for (const { condition, run } of this.posts.splice(0)) {
      if (holds(condition, this.#contexts())) results.push(await run());
    }
    return results;
  }

  /** What the expressions in action.yml can see. */
  #contexts() {
    const named = (prefix) =>
      Object.fromEntries(
        Object.entries(this.env)
          .filter(([name]) => name.startsWith(prefix))
          .map(([name, value]) => [name.slice(prefix.length).toLowerCase(), value]),
      );
    return {
      github: { ...named('GITHUB_'), token: JOB_TOKEN },
      runner: named('RUNNER_'),
      job: { status: this.status },
      matrix: this.matrix,
    };
  }

  async #node(script, options) {
    const dir = fs.mkdtempSync(path.join(this.root, 'step'));
    fs.chmodSync(dir, 0o755);
    const names = ['OUTPUT', 'ENV', 'STATE', 'PATH', 'STEP_SUMMARY'];
    const files = Object.fromEntries(names.map((name) => [`GITHUB_${name}`, path.join(dir, name)]));
    for (const file of Object.values(files)) {
      fs.writeFileSync(file, '');
      fs.chmodSync(file, 0o666);
    }
    const result = await this.exec(this.node, [script], {
      ...options,
      env: { ...options.env, ...files },
    });
    // The action itself exits with 0 or 1. A program that cannot be started gives 126 or 127.
    if (/^Node\.js v/m.test(result.stderr) || [126, 127].includes(result.status)) {
      throw new Error(`The step crashed:\n${result.stderr}`);
    }
    const exported = readCommandFile(files.GITHUB_ENV);
    Object.assign(this.env, exported);
    for (const added of readText(files.GITHUB_PATH).split('\n').filter(Boolean)) {
      this.paths = [added, ...this.paths.filter((other) => other !== added)];
    }
    return {
      ...result,
      // On Windows, the toolkit ends its lines with CRLF.
      stdout: result.stdout.replaceAll(os.EOL, '\n'),
      ...readLog(result.stdout + result.stderr),
      exported,
      outputs: readCommandFile(files.GITHUB_OUTPUT),
      state: readCommandFile(files.GITHUB_STATE),
      summary: fs.readFileSync(files.GITHUB_STEP_SUMMARY, 'utf8'),
    };
  }
}

/** A job with the pinned toolchains at hand and a GOCACHE that tests share. */
export async function goJob(files, env) {
  const shared = { GOCACHE: fixtures().gocache, GOPROXY: 'off', GOFLAGS: '-buildvcs=false' };
  const job = (await Job.create(files, { ...NO_TLS, ...shared, ...env })).withRealGo();
  // Go indexes its standard library again for each path of a GOROOT. So jobs that can download
  // nothing share a tool cache, until a test adds to it.
  if (job.env.GOPROXY === 'off') {
    const root = path.join(fixtures().scratch, `shared-${process.pid}`);
    sharedTools ??= new Job(root, {}, {}).withRealGo().tools;
    job.env.RUNNER_TOOL_CACHE = sharedTools;
  }
  return job;
}

export const goMod = (lines, name = 'example.com/m') => `module ${name}\n\n${lines}\n`;

/** The text of some annotations. */
export const said = (annotations) => annotations.map(({ message }) => message).join('\n');

/** Git as a test's author. */
export const GIT = 'git -c user.name=test -c user.email=test@example.com -c core.autocrlf=false';
