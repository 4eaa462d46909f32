#!/usr/bin/env node
// The entry point of the gotoolchain command.

import { exitWhenFlushed } from './base/exit.js';
import { realPath } from './base/files.js';
import { runCommand } from './cli/program.js';

const { argv, env, stdout, stderr } = process;
// A reader such as `head` may leave early.
stdout.on('error', () => undefined);
process.exitCode = 2; // Stands if the command never ends.
process.exitCode = await runCommand(argv.slice(2), { cwd: realPath('.'), env, stdout, stderr });
exitWhenFlushed();
