// The commands of `gotoolchain`. Each loads its code with import(), so that the others start quickly.

import fs from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import { noteOf } from '../base/error.js';
import { isFile } from '../base/files.js';
import { escapeForRunner, printable } from '../base/log.js';
import { packageFile } from '../base/package.js';
import { parseOptions } from '../config/options.js';
import type { CommandName } from '../config/table.js';
import type { CommandOutput } from './commands.js';
import type { FixFlags } from './fix.js';
import { addInputFlags, type ReadInput } from './flags.js';
import type { GateFlags } from './gate.js';
import { nothingStagedMatters } from './hook.js';
import type { Invocation } from './invocation.js';
import { createTerminalLog, type Shell } from './terminal.js';

type Flags = FixFlags & GateFlags & Record<string, string | boolean | undefined>;
type Handler = (invocation: Invocation, flags: Flags, args: string[]) => Promise<CommandOutput>;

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
  addCommands((name, description, handler) => {
    const command = program.command(name).description(description);
    const read = addInputFlags(command, name, shell.env);
    return command.option('--json', 'print the outputs as one JSON object').action(async () => {
      status = await execute(command, read, handler, shell);
    });
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    createTerminalLog(shell.stderr, defuserFor(shell), true).note(noteOf(error));
    return 2;
  }
}

/** In a workflow, the runner would take a printed "::error::" for a command, so that is escaped. */
function defuserFor({ env }: Shell) {
  return env.GITHUB_ACTIONS ? escapeForRunner : printable;
}

function packageVersion(): string {
  const file = packageFile('package.json');
  return isFile(file)
    ? (JSON.parse(fs.readFileSync(file, 'utf8')) as { version: string }).version
    : 'unknown';
}

/** Runs a command whose flags have been parsed, prints its output, and returns its exit status. */
async function execute(
  command: Command,
  read: ReadInput,
  handler: Handler,
  shell: Shell,
): Promise<number> {
  const flags = command.opts<Flags>();
  const options = parseOptions(read, 'command');
  if (isPlainHook(flags) && (await nothingStagedMatters(options, shell))) return 0;

  const defuse = defuserFor(shell);
  // A command that has no --verbose says everything.
  const hasVerbose = command.options.some(({ long }) => long === '--verbose');
  const log = createTerminalLog(shell.stderr, defuse, !hasVerbose || !!flags.verbose);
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

/** Adds each command, with the flags that are no input of the action. */
function addCommands(add: (name: CommandName, description: string, handler: Handler) => Command) {
  add('select', "print the toolchain's name, and on stderr the reason", select);

  add('install', 'fetch and verify the toolchain, and print its GOROOT', install);

  add('fix', 'check that go fix has nothing to change', fix)
    .addHelpText(
      'after',
      '\nSettings are also read from .github/gotoolchain.yml. A flag wins over that file.',
    )
    .argument('[packages...]', 'as --packages; a file name stands for its package')
    .option('--verbose', 'also print what was selected, checked and withheld')
    .option('--staged', 'check the staged packages, as they would be committed')
    .option('--base <rev>', 'what --only-new and changed compare with (default: origin/HEAD)')
    .option('--commit', 'with --write, make one commit for each analyzer')
    .addOption(
      new Option('--update-baseline', "write today's counts to --baseline").conflicts('write'),
    );

  add('report', 'show what the go line means, and what raising it would change', report).option(
    '--base <rev>',
    'also explain changes to go, toolchain and godebug lines since <rev>',
  );

  add('upgrade', 'move to a newer Go, and keep everything else in step', upgrade)
    .argument(
      '[target]',
      'toolchain (the default); or, for the go line too, oldstable, stable or a version',
    )
    .option('--verbose', 'also print what was selected and checked')
    .option('--dry-run', 'check and report, but change nothing')
    .option('--fix', 'then apply the fixes of go fix')
    .option('--commit', "commit the upgrade, and then each analyzer's fixes");
}
