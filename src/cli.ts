#!/usr/bin/env node
// The gotoolchain command. Its flags are the action's inputs. What a run does not use, it does not load.

import fs from 'node:fs';
import path from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import type { CommandOutput } from './cli/commands.js';
import type { FixFlags } from './cli/fix.js';
import type { GateFlags } from './cli/gate.js';
import { hasNothingStaged } from './cli/hook.js';
import type { Invocation } from './cli/invocation.js';
import { createTerminalLog } from './cli/terminal.js';
import type { UpgradeFlags } from './cli/upgrade.js';
import { noteOf } from './base/error.js';
import { exitWhenFlushed } from './base/exit.js';
import { isFile } from './base/files.js';
import { inert, printable } from './base/log.js';
import { flagOf } from './config/names.js';
import { parseOptions } from './config/options.js';

// In a workflow, the runner reads what we print.
const defuse = process.env.GITHUB_ACTIONS ? inert : printable;
const program = new Command('gotoolchain')
  .description('Get the Go toolchain that go.mod selects, and check code with go fix.')
  .addHelpText('after', '\nExit status: 0 clean or only warned, 1 findings, 2 any other failure.')
  .version(packageVersion())
  .enablePositionalOptions() // Otherwise `fix --version 1.26` would print that and exit 0.
  .showHelpAfterError("Add --help for the flags. They have the names of the action's inputs.")
  .exitOverride();

function packageVersion(): string {
  const file = path.join(import.meta.dirname, '..', '..', 'package.json');
  return isFile(file)
    ? (JSON.parse(fs.readFileSync(file, 'utf8')) as { version: string }).version
    : 'unknown';
}

/** A flag that may be repeated. Lines separate the items of every kind of list. */
const more = (value: string, previous?: string) => (previous ? `${previous}\n${value}` : value);

function command(
  name: string,
  description: string,
  run: (
    invocation: Invocation,
    flags: FixFlags & GateFlags,
    args: string[],
  ) => Promise<CommandOutput>,
): Command {
  return program
    .command(name)
    .description(description)
    .option('-C, --working-directory <dir>', 'where the module is')
    .option('--json', 'print the outputs as one JSON object')
    .option('--go-version <version>', 'a release, a range, stable, oldstable, minimum or module')
    .option('--go-version-file <file>', 'a module file, .go-version, .tool-versions or mise.toml')
    .option('--gotoolchain <setting>', 'as GOTOOLCHAIN: auto, local, path, goX, goX+auto')
    .option('--check-latest', 'take the newest match of a range, or patch of a go line')
    .option('--outdated <level>', 'off, warn or fail when the toolchain is not current')
    .option('--architecture <name>', "the toolchain's architecture")
    .option('--go-download-base-url <url>', 'a mirror laid out as go.dev/dl')
    .addOption(new Option('--token <token>', "the mirror's token").env('GO_DOWNLOAD_TOKEN'))
    .action(async function (this: Command) {
      const flags = this.opts<
        FixFlags & GateFlags & Record<string, string | boolean | undefined>
      >();
      const flag = (name: string) => this.options.find(({ long }) => long === name);
      const read = (input: string) => {
        // Under `fix`, flags drop that prefix, unless the rest is another input's name.
        const option = flag(`--${input}`) ?? flag(flagOf(input));
        return option && flags[option.attributeName()]?.toString();
      };
      const options = parseOptions(read, 'command');
      // A command that has no --verbose says everything.
      const log = createTerminalLog(process.stderr, defuse, !flag('--verbose') || !!flags.verbose);
      if (isPlainHook(flags) && (await hasNothingStaged(options))) {
        process.exitCode = 0;
        return;
      }
      const { prepare } = await import('./cli/invocation.js');
      const running = run(await prepare(options, log), flags, this.args);
      const { text, json, status = 0 } = await running.finally(() => log.progress?.());
      const output = flags.json
        ? JSON.stringify(json, null, 2).replaceAll('##[', '##\\u005b')
        : defuse(text);
      if (output) process.stdout.write(`${output}\n`);
      process.exitCode = status;
    });
}

/** Whether this is `fix --staged`, with no flag that needs a verdict even if no Go file is staged. */
function isPlainHook({
  staged,
  base,
  json,
  verbose,
  write,
  commit,
  updateBaseline,
}: FixFlags & GateFlags) {
  return staged && ![base, json, verbose, write, commit, updateBaseline].some(Boolean);
}

async function fix(
  invocation: Invocation,
  flags: FixFlags & GateFlags,
  args: string[],
): Promise<CommandOutput> {
  return (await import('./cli/fix.js')).fixCommand(invocation, flags, args);
}

async function report(invocation: Invocation, flags: GateFlags): Promise<CommandOutput> {
  return (await import('./cli/commands.js')).reportCommand(invocation, flags);
}

async function upgrade(
  invocation: Invocation,
  flags: UpgradeFlags,
  [target = 'toolchain']: string[],
) {
  const { upgradeCommand } = await import('./cli/upgrade.js');
  return upgradeCommand(invocation, target, flags);
}

command('select', "print the toolchain's name, and on stderr the reason", async (invocation) =>
  (await import('./cli/commands.js')).selectCommand(invocation),
);

command(
  'install',
  'fetch and verify the toolchain, and print its GOROOT',
  async (invocation, flags) =>
    (await import('./cli/commands.js')).installCommand(invocation, flags),
)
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
  .addOption(new Option('--github-token <token>', "for GitHub's API").env('GITHUB_TOKEN'))
  .option('--unsafe', 'count every fix that compiles, even one that the Go team has corrected')
  .option('--no-unsafe', 'leave those out, whatever the settings file says')
  .option('--write', 'apply fixes until nothing changes')
  .option('--commit', 'with --write, make one commit for each analyzer')
  .addOption(
    new Option('--update-baseline', "write today's counts to --baseline").conflicts('write'),
  );

command('report', 'show what the go line means, and what raising it would change', report)
  .option('--base <rev>', 'also explain changes to go, toolchain and godebug lines since <rev>')
  .addOption(new Option('--github-token <token>', "for GitHub's API").env('GITHUB_TOKEN'))
  .option('--fix-tags <list>', 'build tags, besides those in GOFLAGS', more)
  .option('--fix-go-version <version>', 'the Go that counts fixes');

command('upgrade', 'move to a newer Go, and keep everything else in step', upgrade)
  .argument(
    '[target]',
    'toolchain (the default); or, for the go line too, oldstable, stable or a version',
  )
  .option('--verbose', 'also print what was selected and checked')
  .option('--fix', 'then apply the fixes of go fix')
  .option('--commit', "commit the upgrade, and then each analyzer's fixes");

// A reader such as `head` may leave early.
process.stdout.on('error', () => undefined);
process.exitCode = 2;
try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) {
    createTerminalLog(process.stderr, defuse, true).note(noteOf(error));
  } else if (error.exitCode === 0) process.exitCode = 0;
}
exitWhenFlushed();
