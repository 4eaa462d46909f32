// Every option has one row here. The row gives the option its input, its flag, its place in the
// settings file, its place in the commands that we print, and its typed field in `Options`.
//
// To add an option, add a row, use the field, and describe the option in action.yml and
// docs/reference.md. A setting also goes in gotoolchain.schema.json and docs/settings.md, and has
// no default in action.yml, which would always win over the settings file. Tests check all this.

import {
  boolean,
  keyword,
  level,
  lines,
  list,
  text,
  type ValueType,
  withoutDashes,
} from './values.js';

const COMMANDS = ['select', 'install', 'fix', 'report', 'upgrade'] as const;

/** A command of `gotoolchain`. */
export type CommandName = (typeof COMMANDS)[number];

/** One option. */
export interface Row {
  /** The name of the action's input. names.ts makes the flag's name from it. */
  input: string;
  type: ValueType<string | boolean | string[]>;
  /** Without this, the command line does not have the option. */
  flag?: Flag;
  /** Present if the settings file may hold the option. It lists the commands that read it there. */
  setting?: readonly CommandName[];
  /**
   * The option only says what to do with the gate's findings, and does not change them. So a
   * command that we print, for a reader to repeat a run, leaves it out.
   */
  notPrinted?: true;
}

/** How an option appears on the command line. */
export interface Flag {
  commands: readonly CommandName[];
  /** What --help calls the value. A flag that takes no value stands for the text "true". */
  value?: string;
  help: string;
  short?: string;
  /** Set if the flag's default is not the input's. */
  default?: string;
  /** A variable to read if the flag is absent, so that a token can stay off the command line. */
  env?: string;
}

/** Some rows, by the names of their fields. */
export type Rows = Record<string, Row>;

/** The parsed values of some rows. */
export type ValuesOf<R extends Rows> = {
  -readonly [K in keyof R]: ReturnType<R[K]['type']['parse']>;
};

/** The options that belong to no group below. */
export const GENERAL = {
  workingDirectory: {
    input: 'working-directory',
    type: text((dir) => dir || '.'),
    flag: { commands: COMMANDS, value: 'dir', help: 'where the module is', short: 'C' },
  },
  githubToken: {
    input: 'github-token',
    type: text(),
    flag: {
      commands: ['fix', 'report'],
      value: 'token',
      help: "for GitHub's API",
      env: 'GITHUB_TOKEN',
    },
  },
  problemMatcher: { input: 'problem-matcher', type: boolean(true) },
  report: { input: 'report', type: boolean() },
  /** What to upgrade to. Empty if there is to be no upgrade. */
  upgrade: {
    input: 'upgrade',
    type: text((to) => to.replace(/^true$/i, 'toolchain').replace(/^(false|off)$/i, '')),
  },
  upgradeToolchain: {
    input: 'upgrade-toolchain',
    type: keyword('patch', 'stable', 'none'),
    flag: {
      commands: ['upgrade'],
      value: 'rule',
      help: 'patch (the default), stable, or none to add no toolchain line',
    },
  },
  /** Each line has the arguments of one `go install`. */
  tools: {
    input: 'tools',
    type: lines(),
    flag: {
      commands: ['install'],
      value: 'package',
      help: 'also go install this, such as pkg@version; may be repeated',
    },
  },
  downloadModules: {
    input: 'download-modules',
    type: boolean(),
    flag: { commands: ['install'], help: "also download the modules' dependencies, with retries" },
  },
  modulesToken: { input: 'modules-token', type: text() },
} as const satisfies Rows;

/** Which toolchain to select. */
export const SELECT = {
  goVersion: {
    input: 'go-version',
    type: text(),
    flag: {
      commands: COMMANDS,
      value: 'version',
      help: 'a release, a range, stable, oldstable, next, minimum or module',
    },
  },
  goVersionFile: {
    input: 'go-version-file',
    type: text(),
    flag: {
      commands: COMMANDS,
      value: 'file',
      help: 'a module file, .go-version, .tool-versions or mise.toml',
    },
  },
  gotoolchain: {
    input: 'gotoolchain',
    type: text(),
    flag: {
      commands: COMMANDS,
      value: 'setting',
      help: 'as GOTOOLCHAIN: auto, local, path, goX, goX+auto',
    },
  },
  checkLatest: {
    input: 'check-latest',
    type: boolean(),
    flag: { commands: COMMANDS, help: 'take the newest match of a range, or patch of a go line' },
  },
  outdated: {
    input: 'outdated',
    type: level(),
    flag: {
      commands: COMMANDS,
      value: 'level',
      help: 'off, warn or fail when the toolchain is not current',
    },
  },
} as const satisfies Rows;

/** Where to get the toolchain. */
export const SOURCE = {
  architecture: {
    input: 'architecture',
    type: text(),
    flag: { commands: COMMANDS, value: 'name', help: "the toolchain's architecture" },
  },
  mirror: {
    input: 'go-download-base-url',
    type: text(),
    flag: { commands: COMMANDS, value: 'url', help: 'a mirror laid out as go.dev/dl' },
  },
  mirrorToken: {
    input: 'token',
    type: text(),
    flag: {
      commands: COMMANDS,
      value: 'token',
      help: "the mirror's token",
      env: 'GO_DOWNLOAD_TOKEN',
    },
  },
} as const satisfies Rows;

/** What the Actions cache is used for. */
export const CACHE = {
  mode: { input: 'cache', type: keyword('auto', 'true', 'read-only', 'false') },
  dependencyPaths: { input: 'cache-dependency-path', type: lines() },
  scope: { input: 'cache-scope', type: text() },
  tests: { input: 'cache-tests', type: boolean() },
} as const satisfies Rows;

/** The gate. A command that we print has its flags in this order. */
export const GATE = {
  check: {
    input: 'fix-check',
    type: level(),
    flag: {
      commands: ['fix'],
      value: 'level',
      help: 'fail, or warn to exit 0 whatever is found',
      default: 'fail',
    },
    notPrinted: true,
  },
  packages: {
    input: 'fix-packages',
    type: list(),
    flag: {
      commands: ['fix'],
      value: 'patterns',
      help: 'patterns, or changed (default: every module here and below)',
    },
    setting: ['fix'],
  },
  tool: {
    input: 'fix-tool',
    type: text(),
    flag: {
      commands: ['fix'],
      value: 'program',
      help: 'your own analyzers: an executable, a main package or a tool',
    },
  },
  onlyNew: {
    input: 'fix-only-new',
    type: boolean(),
    flag: { commands: ['fix'], help: 'count only findings on changed lines' },
    setting: ['fix'],
  },
  targets: {
    input: 'fix-targets',
    type: list((targets) => withoutDashes(targets).toLowerCase()),
    flag: {
      commands: ['fix'],
      value: 'list',
      help: 'GOOS/GOARCH pairs, or auto to cover every file',
    },
    setting: ['fix', 'upgrade'],
  },
  tags: {
    input: 'fix-tags',
    type: list(),
    flag: {
      commands: ['fix', 'report'],
      value: 'list',
      help: 'build tags, besides those in GOFLAGS',
    },
    setting: ['fix', 'report', 'upgrade'],
  },
  analyzers: {
    input: 'fix-analyzers',
    // Dashes stay, since "-any" turns that analyzer off.
    type: list((names) => names.toLowerCase()),
    flag: {
      commands: ['fix'],
      value: 'list',
      help: 'NAME runs only those named; -NAME runs all others',
    },
    setting: ['fix'],
  },
  exclude: {
    input: 'fix-exclude',
    type: lines(),
    flag: { commands: ['fix'], value: 'glob', help: 'paths to leave out; may be repeated' },
    setting: ['fix', 'upgrade'],
  },
  baseline: {
    input: 'fix-baseline',
    // "false" means no baseline. An empty input cannot say that, since the settings file then wins.
    type: text((file) => file.replace(/^false$/i, '')),
    flag: { commands: ['fix'], value: 'file', help: 'a JSON file of tolerated counts' },
    setting: ['fix'],
  },
  goVersion: {
    input: 'fix-go-version',
    type: text(),
    flag: { commands: ['fix', 'report'], value: 'version', help: 'the Go that runs go fix' },
    setting: ['fix', 'report', 'upgrade'],
  },
  unsafe: {
    input: 'fix-unsafe',
    type: boolean(),
    flag: {
      commands: ['fix'],
      help: 'count every fix that compiles, even one that the Go team has corrected',
    },
    setting: ['fix'],
  },
  suggest: {
    input: 'fix-suggest',
    type: boolean(),
    flag: { commands: ['fix'], help: "post fixes as a review, in a pull request's workflow" },
    notPrinted: true,
  },
  write: {
    input: 'fix-write',
    type: keyword('false', 'true', 'commit'),
    flag: { commands: ['fix'], help: 'apply fixes until nothing changes' },
    notPrinted: true,
  },
} as const satisfies Rows;

/** Every row. */
export const ROWS = [GENERAL, SELECT, SOURCE, CACHE, GATE].flatMap((rows) =>
  Object.values<Row>(rows),
);

/** The gate's rows, each with the name of its field. */
export const GATE_ROWS = Object.entries<Row>(GATE).map(([field, row]) => ({
  ...row,
  field: field as keyof typeof GATE,
}));

/** The name of an input that the settings file may hold. */
export type Setting = Extract<(typeof GATE)[keyof typeof GATE], { setting: unknown }>['input'];

/** The rows of those inputs. */
export const SETTINGS = GATE_ROWS.filter(({ setting }) => setting).map((row) => ({
  ...row,
  input: row.input as Setting,
}));

/** The settings that a command, or the same feature of the action, reads from the file. */
export function settingsOf(command: CommandName): Setting[] {
  return SETTINGS.filter(({ setting }) => setting?.includes(command)).map(({ input }) => input);
}
