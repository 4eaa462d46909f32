// Sets what later steps of the job see: PATH, variables, outputs and the problem matcher.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import type { Env } from '../base/process.js';
import type { Context } from '../config/context.js';
import type { Go } from '../go/goroot.js';
import { older, version } from '../go/version.js';
import type { Outputs } from '../config/outputs.js';
import type { Selection } from '../select/select.js';
import { settingToExport } from '../select/setting.js';
import type { JobState } from './jobstate.js';

/** Before this release, the go command could not find its own GOROOT. */
const FINDS_GOROOT = version('1.9');

/** Makes `go` mean this toolchain from now on, and records the changes in `jobState`. */
export function exportToolchain(
  { toolchain, goroot }: Go,
  selection: Selection,
  gobin: string,
  { env, settings }: Context,
  jobState: JobState,
): void {
  try {
    fs.mkdirSync(gobin, { recursive: true });
  } catch {
    // Only `go install` needs this directory, and it reports the error itself.
  }
  // addPath prepends, so GOROOT/bin ends up before GOBIN on PATH.
  for (const dir of [gobin, path.join(goroot, 'bin')]) {
    jobState.path[dir] ??= (env.PATH ?? '').split(path.delimiter).includes(dir);
    core.addPath(dir);
  }
  const inherited = settings.chosen('GOROOT');
  if (inherited ? inherited !== goroot : older(toolchain.version, FINDS_GOROOT)) {
    core.exportVariable('GOROOT', goroot);
  }
  // A step cannot unset a variable. If an earlier use of this action exported GOTOOLCHAIN and this
  // use has no value for it, export an empty value, which Go treats as unset.
  const exported = settingToExport(toolchain, selection) ?? (jobState.gotoolchain && '');
  if (exported !== undefined) {
    core.exportVariable('GOTOOLCHAIN', exported);
    jobState.gotoolchain = { exported, replaced: env.GOTOOLCHAIN ?? '' };
  }
}

/**
 * Whether this step has no `id`, so that nothing can read its outputs. The runner then makes up an
 * id, such as __owner_repo or __owner_repo_2.
 */
export function stepHasNoId({ GITHUB_ACTION: id, GITHUB_ACTION_REPOSITORY: action }: Env): boolean {
  return id?.replace(/_\d+$/, '') === `__${action?.replace('/', '_') ?? ''}`;
}

export function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

/**
 * Turns compiler and vet errors into annotations. The matcher has the same owner as setup-go's,
 * "go", since golangci-lint-action relies on that name. Unlike setup-go's matcher, it requires a
 * line and a column.
 */
export function addProblemMatcher({ dir, workspace }: Context, temp: string): void {
  const regexp = String.raw`^\s*(?:vet(?:\.exe)?: )?(\S.*?\.go):(\d+):(\d+): (.*)`;
  const matcher = {
    owner: 'go',
    // The runner resolves relative paths from the directory of this file name.
    ...(dir !== workspace && { fromPath: path.join(dir, 'go.mod') }),
    pattern: [{ regexp, file: 1, line: 2, column: 3, message: 4 }],
  };
  const file = path.join(temp, `go-matcher-${randomUUID()}.json`);
  fs.writeFileSync(file, JSON.stringify({ problemMatcher: [matcher] }));
  core.info(`::add-matcher::${file.replaceAll('%', '%25')}`);
}
