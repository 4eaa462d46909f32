// The Go that builds a tool: the job's, unless the tool needs a newer one.

import { UserError } from '../../base/error.js';
import type { RunResult } from '../../base/process.js';
import type { Go } from '../../go/goroot.js';
import { downloadFault, explainFailure } from '../../go/retry.js';
import type { GoVersion } from '../../go/version.js';
import { neededVersion, newerToolchain } from '../../select/newer.js';
import { whatExists } from '../../select/resolve.js';
import type { GoSetup } from '../setup.js';
import { badLine } from './tool.js';

/** Runs the go commands for one line of `tools`. */
export interface Builder {
  /**
   * Runs a command and returns its stdout. If it fails for want of a newer Go, it runs with one.
   */
  run(command: (go: Go) => Promise<RunResult>): Promise<string>;
  /** Which Go ran the last command, and why. */
  describe(): string;
}

/** Starts with the job's Go. A command that fails is an error that names `line`. */
export function createBuilder(line: string, setup: GoSetup): Builder {
  let { go } = setup;
  let why = "the job's Go";
  return {
    describe: () => `${go.toolchain.name}, ${why}`,
    async run(command) {
      for (;;) {
        const result = await command(go);
        if (result.status === 0) return result.stdout;
        const needed = neededVersion(result.stderr, go.toolchain.version);
        if (!needed || downloadFault(result)) {
          throw badLine(setup.context, line, explainFailure(result));
        }
        go = await installNewer(line, needed, setup);
        why = `since it needs go >= ${needed.text} and the job has ${setup.go.toolchain.name}`;
      }
    },
  };
}

async function installNewer(
  line: string,
  needed: GoVersion,
  { context, installer, pathOnly }: GoSetup,
): Promise<Go> {
  try {
    const releases = await installer.releases((list) => Boolean(newerToolchain(needed, list)));
    const toolchain = newerToolchain(needed, releases);
    if (!toolchain) throw new UserError(`No such release is listed. ${whatExists(releases)}`);
    return await installer.install({ toolchain, pathOnly });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw badLine(context, line, `it needs go >= ${needed.text}. ${error.message}`);
  }
}
