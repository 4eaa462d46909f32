// The inputs, typed. The action and the command line both come through here.

import { UserError } from '../base/error.js';
import { plural, quote } from '../base/words.js';
import { type Frontend, optionName } from './names.js';

/** Which toolchain to select. */
export interface SelectOptions {
  goVersion: string;
  goVersionFile: string;
  gotoolchain: string;
  checkLatest: boolean;
  outdated: 'off' | 'warn' | 'fail';
}

/** Where to get it. */
export interface SourceOptions {
  architecture: string;
  mirror: string;
  mirrorToken: string;
}

/** The inputs that the settings file may hold, and the option that each one sets. */
export const SETTINGS = {
  'fix-packages': 'packages',
  'fix-targets': 'targets',
  'fix-tags': 'tags',
  'fix-analyzers': 'analyzers',
  'fix-exclude': 'exclude',
  'fix-baseline': 'baseline',
  'fix-only-new': 'onlyNew',
  'fix-go-version': 'goVersion',
  'fix-unsafe': 'unsafe',
} as const;

/** One of those inputs. */
export type Setting = keyof typeof SETTINGS;

/** A settings file, parsed. */
export interface SettingsFile {
  path: string;
  /** What messages call it: its path from the root of the repository. */
  name: string;
  /** With the default for what it does not set. */
  values: Pick<FixOptions, (typeof SETTINGS)[Setting]>;
  /** The line of each setting. */
  lines: Map<Setting, number>;
}

/** What the gate checks. */
export interface FixOptions {
  check: 'off' | 'warn' | 'fail';
  packages: string[];
  targets: string[];
  tags: string[];
  analyzers: string[];
  exclude: string[];
  onlyNew: boolean;
  baseline: string;
  suggest: boolean;
  write: 'false' | 'true' | 'commit';
  unsafe: boolean;
  tool: string;
  goVersion: string;
  /** The settings that an input or a flag gave, which the file therefore cannot. */
  given: string[];
  /** The settings file, once it is applied. Its `lines` are those of the settings that were taken. */
  file?: SettingsFile;
}

/** What the Actions cache is used for. */
export interface CacheOptions {
  mode: 'auto' | 'true' | 'read-only' | 'false';
  dependencyPaths: string[];
  scope: string;
  tests: boolean;
}

/** The toolchain line after an upgrade: the newest patch, the newest Go, or no line that was not there. */
export type ToolchainRule = 'patch' | 'stable' | 'none';

/** Every input. */
export interface Options {
  workingDirectory: string;
  githubToken: string;
  problemMatcher: boolean;
  report: boolean;
  /** What to upgrade to; empty if that is off. */
  upgrade: string;
  upgradeToolchain: ToolchainRule;
  /** The lines of `tools`, as `go install` takes them. */
  tools: string[];
  downloadModules: boolean;
  /** For private modules; empty if there is none. */
  modulesToken: string;
  select: SelectOptions;
  source: SourceOptions;
  cache: CacheOptions;
  fix: FixOptions;
  /** The inputs that were given but do nothing, because fix-check is not set. */
  unusedInputs: string[];
}

const MAX_INPUT = 64 << 10;

/** The inputs that only the gate reads. */
const GATE_ONLY = 'packages targets analyzers exclude only-new baseline suggest write tool unsafe'
  .split(' ')
  .map((name) => `fix-${name}`);

/** Parses and checks the inputs. `read` gives an input's text by name; empty means the default. */
export function parseOptions(
  read: (name: string) => string | undefined,
  frontend: Frontend = 'action',
): Options {
  const named = (name: string) => optionName({ frontend }, name);
  const text = (name: string) => {
    const value = (read(name) ?? '').trim();
    if (value.length <= MAX_INPUT) return value;
    throw new UserError(
      `${named(name)} has ${plural(value.length, 'character')}; the limit is 65,536.`,
    );
  };
  const split = (value: string, separator: RegExp) =>
    value
      .split(separator)
      .map((item) => item.trim())
      .filter(Boolean);
  // An input is text, but people write YAML lists in it.
  const undashed = (name: string) => text(name).replace(/^[ \t]*- +/gm, '');
  const list = (name: string) => split(undashed(name), /[\s,]/);
  const lines = (name: string) => split(undashed(name), /[\r\n]/);
  /** The first choice is the default. */
  const keyword = <T extends string>(name: string, choices: [T, ...T[]], value = text(name)): T => {
    const choice = value ? choices.find((c) => c === value.toLowerCase()) : choices[0];
    if (choice) return choice;
    throw new UserError(`${named(name)} is ${quote(value)}. Use one of: ${choices.join(', ')}.`);
  };
  const flag = (name: string, fallback = false) =>
    text(name) ? keyword(name, ['true', 'false']) === 'true' : fallback;
  const level = (name: string) => {
    const value = text(name)
      .replace(/^true$/i, 'fail')
      .replace(/^false$/i, 'off');
    return keyword(name, ['off', 'warn', 'fail'], value);
  };

  const githubToken = text('github-token');
  const modulesToken = text('modules-token');
  return {
    workingDirectory: text('working-directory') || '.',
    githubToken,
    problemMatcher: flag('problem-matcher', true),
    report: flag('report'),
    upgrade: text('upgrade')
      .replace(/^true$/i, 'toolchain')
      .replace(/^(false|off)$/i, ''),
    upgradeToolchain: keyword('upgrade-toolchain', ['patch', 'stable', 'none']),
    tools: lines('tools'),
    downloadModules: flag('download-modules') || modulesToken !== '',
    modulesToken,
    select: {
      goVersion: text('go-version'),
      goVersionFile: text('go-version-file'),
      gotoolchain: text('gotoolchain'),
      checkLatest: flag('check-latest'),
      outdated: level('outdated'),
    },
    source: {
      architecture: text('architecture'),
      mirror: text('go-download-base-url'),
      // Workflows written for setup-go pass the job's token here. No mirror should see it.
      mirrorToken: text('token') === githubToken ? '' : text('token'),
    },
    cache: {
      mode: keyword('cache', ['auto', 'true', 'read-only', 'false']),
      dependencyPaths: lines('cache-dependency-path'),
      scope: text('cache-scope'),
      tests: flag('cache-tests'),
    },
    fix: {
      check: level('fix-check'),
      packages: list('fix-packages'),
      targets: list('fix-targets').map((target) => target.toLowerCase()),
      tags: list('fix-tags'),
      // Here a dash has a meaning of its own.
      analyzers: split(text('fix-analyzers').toLowerCase(), /[\s,]/),
      exclude: lines('fix-exclude'),
      onlyNew: flag('fix-only-new'),
      // `false` overrides the settings file, which an empty input does not.
      baseline: text('fix-baseline').replace(/^false$/i, ''),
      suggest: flag('fix-suggest'),
      write: keyword('fix-write', ['false', 'true', 'commit']),
      unsafe: flag('fix-unsafe'),
      tool: text('fix-tool'),
      goVersion: text('fix-go-version'),
      given: Object.keys(SETTINGS).filter(text),
    },
    unusedInputs: text('fix-check')
      ? []
      : GATE_ONLY.filter((name) => !/^(false)?$/i.test(text(name))),
  };
}
