// What later steps of the job see.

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
    // Only `go install` needs it, and will say so.
  }
  // The directory added last comes first.
  for (const dir of [gobin, path.join(goroot, 'bin')]) {
    jobState.path[dir] ??= (env.PATH ?? '').split(path.delimiter).includes(dir);
    core.addPath(dir);
  }
  const inherited = settings.chosen('GOROOT');
  if (inherited ? inherited !== goroot : older(toolchain.version, FINDS_GOROOT)) {
    core.exportVariable('GOROOT', goroot);
  }
  // A variable cannot be unset. To undo an earlier use's export, empty it: Go treats that as unset.
  const exported = settingToExport(toolchain, selection) ?? (jobState.gotoolchain && '');
  if (exported !== undefined) {
    core.exportVariable('GOTOOLCHAIN', exported);
    jobState.gotoolchain = { exported, replaced: env.GOTOOLCHAIN ?? '' };
  }
}

/** Whether this step has no id, so that nothing can read its outputs. The runner then makes one up. */
export function isAnonymous({ GITHUB_ACTION: id, GITHUB_ACTION_REPOSITORY: action }: Env): boolean {
  return id?.replace(/_\d+$/, '') === `__${action?.replace('/', '_') ?? ''}`;
}

/** Sets outputs. */
export function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

/**
 * Turns compiler and vet errors into annotations. The owner is that of setup-go's matcher, which
 * golangci-lint-action relies on; unlike that one, it wants a line and a column.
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
