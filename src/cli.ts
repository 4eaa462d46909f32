#!/usr/bin/env node
// The entry point of the gotoolchain command.

import { exitWhenFlushed } from './base/exit.js';
import { realPath } from './base/files.js';
import { runCommand } from './cli/program.js';

const { argv, env, stdout, stderr } = process;
// Ignore a closed pipe, as in `gotoolchain fix | head`.
stdout.on('error', () => undefined);
// The exit code if Node ends while `runCommand` is still pending.
process.exitCode = 2;
process.exitCode = await runCommand(argv.slice(2), { cwd: realPath('.'), env, stdout, stderr });
exitWhenFlushed();
