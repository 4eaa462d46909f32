// The commands and their flags, which are the action's inputs. What a run does not use, it does not load.

import fs from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { noteOf } from '../base/error.js';
import { isFile } from '../base/files.js';
import { inert, printable } from '../base/log.js';
import { packageFile } from '../base/package.js';
import { flagOf } from '../config/names.js';
import { parseOptions } from '../config/options.js';
import type { CommandOutput } from './commands.js';
import type { FixFlags } from './fix.js';
import type { GateFlags } from './gate.js';
import { hasNothingStaged } from './hook.js';
import type { Invocation } from './invocation.js';
import { createTerminalLog, type Shell } from './terminal.js';

type Flags = FixFlags & GateFlags & Record<string, string | boolean | undefined>;
type Handler = (invocation: Invocation, flags: Flags, args: string[]) => Promise<CommandOutput>;

/** The variables that stand in for a flag, so that a token need not be on the command line. */
const VARIABLES: Record<string, string> = {
  token: 'GO_DOWNLOAD_TOKEN',
  'github-token': 'GITHUB_TOKEN',
};

/** Runs a command line, such as `['fix', '--json']`, and returns its exit status. */
export async function runCommand(args: string[], shell: Shell): Promise<number> {
  const program = new Command('gotoolchain')
    .description('Get the Go toolchain that go.mod selects, and check code with go fix.')
    .addHelpText('after', '\nExit status: 0 clean or only warned, 1 findings, 2 any other failure.')
    .version(packageVersion())
    .enablePositionalOptions() // Otherwise `fix --version 1.26` would print that and exit 0.
    .showHelpAfterError("Add --help for the flags. They have the names of the action's inputs.")
    .configureOutput({
      writeOut: (text) => shell.stdout.write(text),
      writeErr: (text) => shell.stderr.write(text),
    })
    .exitOverride();
  let status = 2;
  addCommands((name, description, handler) =>
    withCommonFlags(program.command(name).description(description)).action(async function () {
      status = await execute(this, handler, shell);
    }),
  );
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    createTerminalLog(shell.stderr, defuserFor(shell), true).note(noteOf(error));
    return 2;
  }
}

/** In a workflow, the runner reads what we print. */
function defuserFor({ env }: Shell) {
  return env.GITHUB_ACTIONS ? inert : printable;
}

function packageVersion(): string {
  const file = packageFile('package.json');
  return isFile(file)
    ? (JSON.parse(fs.readFileSync(file, 'utf8')) as { version: string }).version
    : 'unknown';
}

/** Runs a command whose flags have been parsed, prints its output, and returns its exit status. */
async function execute(command: Command, handler: Handler, shell: Shell): Promise<number> {
  const flags = command.opts<Flags>();
  const flag = (name: string) => command.options.find(({ long }) => long === name);
  const read = (input: string) => {
    // Under `fix` and `upgrade`, flags drop that prefix, unless the rest is another input's name.
    const option = flag(`--${input}`) ?? flag(flagOf(input));
    const variable = VARIABLES[input];
    return (
      option && (flags[option.attributeName()]?.toString() ?? (variable && shell.env[variable]))
    );
  };
  const options = parseOptions(read, 'command');
  if (isPlainHook(flags) && (await hasNothingStaged(options, shell))) return 0;

  const defuse = defuserFor(shell);
  // A command that has no --verbose says everything.
  const log = createTerminalLog(shell.stderr, defuse, !flag('--verbose') || !!flags.verbose);
  const { prepare } = await import('./invocation.js');
  const running = handler(await prepare(options, shell, log), flags, command.args);
  const { text, json, status = 0 } = await running.finally(() => log.progress?.());
  const output = flags.json
    ? JSON.stringify(json, null, 2).replaceAll('##[', '##\\u005b')
    : defuse(text);
  if (output) shell.stdout.write(`${output}\n`);
  return status;
}

/** Whether this is `fix --staged`, with no flag that needs a verdict even if no Go file is staged. */
function isPlainHook({ staged, base, json, verbose, write, commit, updateBaseline }: Flags) {
  return staged && ![base, json, verbose, write, commit, updateBaseline].some(Boolean);
}

const select: Handler = async (invocation) =>
  (await import('./commands.js')).selectCommand(invocation);

const install: Handler = async (invocation, flags) =>
  (await import('./commands.js')).installCommand(invocation, flags);

const fix: Handler = async (invocation, flags, args) =>
  (await import('./fix.js')).fixCommand(invocation, flags, args);

const report: Handler = async (invocation, flags) =>
  (await import('./commands.js')).reportCommand(invocation, flags);

const upgrade: Handler = async (invocation, flags, [target = 'toolchain']) =>
  (await import('./upgrade.js')).upgradeCommand(invocation, target, flags);

/** A flag that may be repeated. Lines separate the items of every kind of list. */
const more = (value: string, previous?: string) => (previous ? `${previous}\n${value}` : value);

function withCommonFlags(command: Command): Command {
  return command
    .option('-C, --working-directory <dir>', 'where the module is')
    .option('--json', 'print the outputs as one JSON object')
    .option(
      '--go-version <version>',
      'a release, a range, stable, oldstable, next, minimum or module',
    )
    .option('--go-version-file <file>', 'a module file, .go-version, .tool-versions or mise.toml')
    .option('--gotoolchain <setting>', 'as GOTOOLCHAIN: auto, local, path, goX, goX+auto')
    .option('--check-latest', 'take the newest match of a range, or patch of a go line')
    .option('--outdated <level>', 'off, warn or fail when the toolchain is not current')
    .option('--architecture <name>', "the toolchain's architecture")
    .option('--go-download-base-url <url>', 'a mirror laid out as go.dev/dl')
    .option('--token <token>', "the mirror's token (env: GO_DOWNLOAD_TOKEN)");
}

function addCommands(command: (name: string, description: string, handler: Handler) => Command) {
  command('select', "print the toolchain's name, and on stderr the reason", select);

  command('install', 'fetch and verify the toolchain, and print its GOROOT', install)
    .option('--tools <package>', 'also go install this, such as pkg@version; may be repeated', more)
    .option('--download-modules', "also download the modules' dependencies, with retries");

  command('fix', 'check that go fix has nothing to change', fix)
    .addHelpText(
      'after',
      '\nSettings are also read from .github/gotoolchain.yml. A flag wins over that file.',
    )
    .argument('[packages...]', 'as --packages; a file name stands for its package')
    .option('--verbose', 'also print what was selected, checked and withheld')
    .option('--check <level>', 'fail, or warn to exit 0 whatever is found', 'fail')
    .option(
      '--packages <patterns>',
      'patterns, or changed (default: every module here and below)',
      more,
    )
    .option('--targets <list>', 'GOOS/GOARCH pairs, or auto to cover every file', more)
    .option('--tags <list>', 'build tags, besides those in GOFLAGS', more)
    .option('--analyzers <list>', 'NAME runs only those named; -NAME runs all others', more)
    .option('--exclude <glob>', 'paths to leave out; may be repeated', more)
    .option('--only-new', 'count only findings on changed lines')
    .option('--no-only-new', 'count all findings, whatever the settings file says')
    .option('--staged', 'check the staged packages, as they would be committed')
    .option('--base <rev>', 'what --only-new and changed compare with (default: origin/HEAD)')
    .option('--baseline <file>', 'a JSON file of tolerated counts')
    .option('--tool <program>', 'your own analyzers: an executable, a main package or a tool')
    .option('--fix-go-version <version>', 'the Go that runs go fix')
    .option('--suggest', "post fixes as a review, in a pull request's workflow")
    .option('--github-token <token>', "for GitHub's API (env: GITHUB_TOKEN)")
    .option('--unsafe', 'count every fix that compiles, even one that the Go team has corrected')
    .option('--no-unsafe', 'leave those out, whatever the settings file says')
    .option('--write', 'apply fixes until nothing changes')
    .option('--commit', 'with --write, make one commit for each analyzer')
    .addOption(
      new Option('--update-baseline', "write today's counts to --baseline").conflicts('write'),
    );

  command('report', 'show what the go line means, and what raising it would change', report)
    .option('--base <rev>', 'also explain changes to go, toolchain and godebug lines since <rev>')
    .option('--github-token <token>', "for GitHub's API (env: GITHUB_TOKEN)")
    .option('--fix-tags <list>', 'build tags, besides those in GOFLAGS', more)
    .option('--fix-go-version <version>', 'the Go that counts fixes');

  command('upgrade', 'move to a newer Go, and keep everything else in step', upgrade)
    .argument(
      '[target]',
      'toolchain (the default); or, for the go line too, oldstable, stable or a version',
    )
    .option('--verbose', 'also print what was selected and checked')
    .option('--toolchain <rule>', 'patch (the default), stable, or none to add no toolchain line')
    .option('--dry-run', 'check and report, but change nothing')
    .option('--fix', 'then apply the fixes of go fix')
    .option('--commit', "commit the upgrade, and then each analyzer's fixes")
    // The target chooses the Go. The flag is still parsed, so that the error can say so.
    .options.find(({ long }) => long === '--go-version')
    ?.hideHelp();
}
